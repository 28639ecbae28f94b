import type { Point } from '../mechanics/model.ts';
import { around, type Box, boundsOf, closed, enters, grown, overlap, toward } from './geometry.ts';
import { type Extent, type Lettering, lettered, type Run } from './lettering.ts';
import { type Label, line, type Mark, type Spot, type Stroke } from './marks.ts';

export interface PlacedLabel {
  runs: Run[];
  box: Box;
  baseline: number;
}

interface Placed {
  strokes: Stroke[];
  labels: PlacedLabel[];
}

type Segment = [Point, Point];

const CLEARANCE = 2;
const GAPS = [2.5, 5.5, 8];
const LEADER_TURNS = [0, 25, -25, 50, -50, 75, -75, 100, -100, 130, -130, 155, -155, 180];

/** A line with its bounds, which spare most labels a look at each of its segments. */
interface Obstacle {
  points: readonly Point[];
  bounds: Box;
}

function obstaclesOf({ lines, fill }: Stroke): Obstacle[] {
  return lines.map((points) => ({
    points: fill ? closed(points) : points,
    bounds: boundsOf(points),
  }));
}

function obstructs({ points, bounds }: Obstacle, room: Box): boolean {
  if (bounds.right <= room.left || bounds.left >= room.right) return false;
  if (bounds.top <= room.bottom || bounds.bottom >= room.top) return false;
  return points.some((point, index) => {
    const next = points[index + 1];
    return next !== undefined && enters(point, next, room);
  });
}

/** The box whose nearest edge or corner is `gap` beyond the spot. */
function boxAt({ at, angle }: Spot, gap: number, { width, ascent, descent }: Extent): Box {
  const [x, y] = toward(at, angle, gap);
  const [dx, dy] = toward([0, 0], angle, 1);
  const reach = Math.max(Math.abs(dx), Math.abs(dy));
  const left = x + ((dx / reach - 1) * width) / 2;
  const bottom = y + ((dy / reach - 1) * (ascent + descent)) / 2;
  return { left, right: left + width, bottom, top: bottom + ascent + descent };
}

/** Every place for a label, best first, without end: far enough out, the page is always empty. */
function* placesFor({ spots }: Label, extent: Extent): Generator<{ box: Box; leader?: Segment }> {
  for (const spot of spots) {
    for (const gap of GAPS) yield { box: boxAt(spot, gap, extent) };
  }
  const { at, angle }: Spot = spots[0] ?? { at: [0, 0], angle: 0 };
  for (let length = 14; ; length += 7) {
    for (const turn of LEADER_TURNS) {
      const end = { at: toward(at, angle + turn, length), angle: angle + turn };
      yield { box: boxAt(end, 3, extent), leader: [at, end.at] };
    }
  }
}

/** Puts each label, in order, at the first of its places that no line and no earlier label touches. */
export function placeLabels(marks: readonly Mark[], lettering: Lettering): Placed {
  const strokes = marks.filter((mark) => mark.type === 'stroke');
  const obstacles = strokes.flatMap(obstaclesOf);
  const labels: PlacedLabel[] = [];
  for (const mark of marks) {
    if (mark.type !== 'label') continue;
    const { runs, extent } = lettered(mark.caption, lettering);
    let tries = 0;
    for (const { box, leader } of placesFor(mark, extent)) {
      const room = grown(box, CLEARANCE);
      if (labels.some((other) => overlap(room, other.box)) || obstacles.some((it) => obstructs(it, room))) continue;
      // A leader that starts among labels may find no way out. In the end one that crosses a label beats none.
      if (leader && tries++ < 500 && labels.some((other) => enters(...leader, grown(other.box, 1)))) continue;
      if (leader) {
        strokes.push(line(leader, 'thin'));
        obstacles.push({ points: leader, bounds: boundsOf(leader) });
      }
      labels.push({ runs, box, baseline: box.bottom + extent.descent });
      break;
    }
  }
  return { strokes, labels };
}

/** The bounds of all that is drawn, labels included. */
export function extentOf({ strokes, labels }: Placed): Box {
  const boxes = labels.map(({ box }) => box);
  for (const { lines } of strokes) for (const points of lines) boxes.push(boundsOf(points));
  return boxes.reduce(around, boundsOf([]));
}
