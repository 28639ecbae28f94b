import type { Point } from '../../mechanics/model.ts';
import { neighbours, sum } from '../../mechanics/numeric.ts';
import { type Dimension, drawDimensions, isAcross, OUTWARD, type Side } from '../dimensions.ts';
import { between, boundsOf, DOWN, distance, grown, toward, UP } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { line, type Mark } from '../marks.ts';
import { extentOf, placeLabels } from '../placement.ts';
import type { FrameFigure } from './figure.ts';
import { type Joint, levelsOf } from './skeleton.ts';

/** An extension line that is longer is dotted within the figure, or it would look like a member. */
const LONGEST_SOLID = 30;

type Station = Pick<Joint, 'place' | 'at'>;

/** The joints, and the resultants whose arms lie along `axis`. */
function stationsOf({ joints, spreads, dimensions }: FrameFigure, axis: 0 | 1): Station[] {
  const resultants = spreads.filter(
    ({ resultant, angle }) => resultant && (angle === UP || angle === DOWN) === (axis === 0),
  );
  const middles = resultants.map(({ bar: { from, to } }) => ({
    place: between(from.place, to.place),
    at: between(from.at, to.at),
  }));
  return dimensions === 'plain' ? [...joints, ...middles] : joints;
}

/** A chain of dimensions across and one upward, each on the side where its extension lines are shorter. */
export function drawChains(figure: FrameFigure, drawn: readonly Mark[], lettering: Lettering): Mark[] {
  const placed = placeLabels(drawn, lettering);
  const all = extentOf(placed);
  const strokes = placed.strokes.flatMap(({ lines }) => lines.flat());
  const boxes = placed.labels.map(({ box }) => grown(box, 2.5));

  function chain(side: Side): { dimensions: Dimension[]; guides: Mark[]; length: number } {
    const axis = isAcross(side) ? 0 : 1;
    const pointAt = (position: number, reach: number): Point => (axis === 0 ? [position, reach] : [reach, position]);
    const stations = stationsOf(figure, axis);
    const places = stations.map(({ place }) => place);
    const ends = levelsOf(places, axis).map((level) => {
      const own = stations.filter(({ place }) => place[axis] === level).map(({ at }) => at);
      const position = own[0]?.[axis] ?? 0;
      // An extension line starts beyond any support, arrow or label that lies on it.
      const labels = boxes
        .filter((box) =>
          axis === 0 ? box.left < position && position < box.right : box.bottom < position && position < box.top,
        )
        .map((box) => pointAt(position, grown(box, -3)[side]));
      const onLine = strokes.filter((point) => Math.abs(point[axis] - position) < 4);
      const start = pointAt(position, boundsOf([...own, ...onLine, ...labels])[side]);
      const edge = pointAt(position, all[side]);
      const length = distance(start, edge);
      return { level, start, length, solid: length > LONGEST_SOLID ? edge : start };
    });
    const dimensions = neighbours(ends).map(([first, second], index) => {
      const symbol = figure.dimensions === 'lettered' ? `${axis === 0 ? 'L' : 'h'}${index + 1}` : undefined;
      const caption = { symbol, value: second.level - first.level, unit: figure.unit };
      return { side, from: first.solid, to: second.solid, caption };
    });
    const guides = ends
      .filter(({ start, solid }) => dimensions.length > 0 && start !== solid)
      .map(({ start, solid }) => line([toward(start, OUTWARD[side], 3), solid], 'dotted'));
    return { dimensions, guides, length: sum(ends.map(({ length }) => length)) };
  }

  const shorter = (usual: Side, other: Side): ReturnType<typeof chain> => {
    const [first, second] = [chain(usual), chain(other)];
    return second.length < first.length - 1 ? second : first;
  };
  const chains = [shorter('bottom', 'top'), shorter('left', 'right')];
  const dimensions = chains.flatMap((it) => it.dimensions);
  return [...chains.flatMap(({ guides }) => guides), ...drawDimensions(dimensions, grown(all, -6), lettering).marks];
}
