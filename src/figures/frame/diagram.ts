import type { ModelOf, Point } from '../../mechanics/model.ts';
import { neighbours, spaced } from '../../mechanics/numeric.ts';
import { analyseFrame } from '../../mechanics/structure/frame.ts';
import { type BaseUnits, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Figure, Painter } from '../figure.ts';
import { between, boundsOf, DOWN, distance, enters, grown, heading, toward, UP } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { area, disc, label, labelNear, line, type Mark, shifted } from '../marks.ts';
import { extentOf, placeLabels } from '../placement.ts';
import { isStraight, type Piece, pullApart, straightRuns } from './apart.ts';
import {
  type Bar,
  branchesAt,
  drawFibre,
  drawJoints,
  drawMember,
  headingOf,
  type Joint,
  nameLabel,
  skeletonOf,
} from './skeleton.ts';
import { nameOfBar } from './text.ts';

type Field = 'N' | 'V' | 'M';

/** A value at a share of the way along a member. */
interface Ordinate {
  share: number;
  value: number;
}

interface Plot {
  bar: Bar;
  curve: Ordinate[];
  /** The values that are written on it. */
  keys: Ordinate[];
  peak?: Ordinate;
  isLevel: boolean;
}

interface FrameDiagram extends Figure {
  field: Field;
  unit: string;
  along: string;
  joints: Joint[];
  plots: Plot[];
}

const ROOM: Point = [165, 100];
/** A frame with joints close together is drawn larger, to keep them this far apart. */
const LEAST_GAP: Record<Field, number> = { N: 36, V: 40, M: 48 };
/** The greatest ordinate on the page. */
const HEIGHT = 24;
/** A value keeps further from other members than from its own. */
const MARGIN = { diagram: 3, label: 8 };
/** Upright boxes fit a straight diagram on a level or upright member in few slices. */
const SLICES = { many: 12, few: 3 };

type Place = (bar: Bar, ordinate: Ordinate) => Point;

/** Each value leans toward the middle of its own member. */
function valueMarks(plots: readonly Plot[], place: Place, up: number): Mark[] {
  const written = plots.flatMap(({ bar, curve, keys, isLevel }) =>
    keys.map((key) => {
      const covers = (isLevel ? curve : [key]).map((it) => place(bar, it));
      return { bar, ...key, at: place(bar, key), covers };
    }),
  );
  // Members in line may share a value at their joint, or all along them.
  const meet = (a: readonly Point[], b: readonly Point[]): boolean =>
    a.some((p) => b.some((q) => distance(p, q) < 0.5));
  const once = written.filter(({ value, covers }, index) =>
    written.slice(0, index).every((other) => other.value !== value || !meet(covers, other.covers)),
  );
  // A peak has first choice, since a value that stood over it would be read as the peak's.
  const isEnd = ({ share }: Ordinate): boolean => share === 0 || share === 1;
  return [...once.filter((it) => !isEnd(it)), ...once.filter(isEnd)].flatMap(({ bar, share, value, at }) => {
    const turn = Math.sign(value) * up;
    const inward = Math.sign(turn) * (share < 0.5 ? -1 : 1);
    const leans = isEnd({ share, value }) ? [45, 0] : [0, 45];
    const away = headingOf(bar) + turn;
    const foot = toward(place(bar, { share, value: 0 }), away, -5);
    const spots = [
      ...[at, toward(at, away, 5)].flatMap((from) => leans.map((lean) => ({ at: from, angle: away + inward * lean }))),
      ...leans.map((lean) => ({ at: foot, angle: away + 180 - inward * lean })),
      { at, angle: away - inward * 45 },
    ];
    return [disc(at, 1.4, 'ink'), label({ value }, ...spots)];
  });
}

/** The members of a straight run with their diagrams, and the names of the joints along it. */
function pieceOf(
  plots: readonly Plot[],
  along: readonly Joint[],
  place: Place,
  up: number,
  lettering: Lettering,
): Piece {
  const bars = plots.map(({ bar }) => bar);
  const marks = [
    ...plots.map(({ bar, curve }) =>
      area([bar.from.at, ...curve.map((it) => place(bar, it)), bar.to.at], 'medium', 'material'),
    ),
    ...bars.flatMap(({ from, to }) => [...drawMember(from.at, to.at), drawFibre(from.at, to.at)]),
    ...drawJoints([...along, ...bars.flatMap(({ from, to }) => [from, to]).filter(({ hinge }) => hinge)], bars),
    ...valueMarks(plots, place, up),
    ...along.map((joint) => nameLabel(joint, branchesAt(joint, bars))),
  ];
  const slices = plots.flatMap(({ bar, curve }) =>
    neighbours(curve).map((ends) => boundsOf(ends.flatMap((it) => [place(bar, it), place(bar, { ...it, value: 0 })]))),
  );
  const labels = placeLabels(marks, lettering).labels.map(({ box }) => box);
  const { left, right, bottom, top } = boundsOf(bars.flatMap(({ from, to }) => [from.at, to.at]));
  const boxes = [...slices.map((box) => grown(box, MARGIN.diagram)), ...labels.map((box) => grown(box, MARGIN.label))];
  return { marks, anchor: between([left, bottom], [right, top]), boxes };
}

/** A corner's name stands in the gap, where its members would meet. */
function cornerOf({ name, at }: Joint, lettering: Lettering): Piece {
  const marks = [labelNear({ symbol: name }, toward(at, DOWN, 11), UP)];
  return { marks, anchor: at, boxes: [grown(extentOf(placeLabels(marks, lettering)), -1)] };
}

function drawFrameDiagram({ field, unit, joints, plots }: FrameDiagram, lettering: Lettering): Mark[] {
  const greatest = Math.max(...plots.flatMap(({ curve }) => curve.map(({ value }) => Math.abs(value)))) || 1;
  // Seen with its dashed line below, a member has the diagram that a beam would have.
  const up = field === 'M' && lettering.momentDiagram === 'tension-side' ? -90 : 90;
  const place: Place = (bar, { share, value }) =>
    toward(between(bar.from.at, bar.to.at, share), headingOf(bar) + up, (value * HEIGHT) / greatest);
  const bars = plots.map(({ bar }) => bar);
  const corners = joints.filter((joint) => branchesAt(joint, bars).length > 1 && !isStraight(joint, bars));
  const runs = straightRuns(bars).map((run) => {
    const along = joints.filter((joint) => !corners.includes(joint) && branchesAt(joint, run).length > 0);
    return {
      run,
      ...pieceOf(
        plots.filter(({ bar }) => run.includes(bar)),
        along,
        place,
        up,
        lettering,
      ),
    };
  });
  const pieces = [...runs, ...corners.map((joint) => cornerOf(joint, lettering))];
  const shift = pullApart(pieces);
  const marks = pieces.flatMap((piece) => shifted(piece.marks, shift(piece.anchor)));
  const placed = placeLabels(marks, lettering);
  const movedWith = ([x, y]: Point, anchor: Point): Point => [x + shift(anchor)[0], y + shift(anchor)[1]];
  // Across a wide gap a dotted line shows where a member belongs.
  const links = runs.flatMap(({ run, anchor }) =>
    corners
      .filter((joint) => branchesAt(joint, run).length > 0)
      .flatMap(({ at }) => {
        const [end, corner] = [movedWith(at, anchor), movedWith(at, at)];
        const near = toward(corner, heading(corner, end), 16);
        const isClear = placed.labels.every(({ box }) => !enters(end, near, grown(box, 2.5)));
        return distance(end, corner) > 20 && isClear ? [line([end, near], 'dotted')] : [];
      }),
  );
  const { left, right, bottom } = extentOf(placed);
  const at: Point = [(left + right) / 2, bottom];
  const isRoomy = right - left > 170 && corners.length > 0;
  return [
    ...marks,
    ...links,
    label({ symbol: field, unit }, ...(isRoomy ? [{ at: toward(at, DOWN, 6), angle: UP }] : []), { at, angle: DOWN }),
  ];
}

const FRAME_DIAGRAM: Painter<FrameDiagram> = {
  wide: true,
  draw: drawFrameDiagram,
  describe: ({ field, unit, along, plots }, { say, caption }) => [
    say('diagram', { symbol: caption({ symbol: field }) }),
    ...plots.map(({ bar, curve, peak }) => {
      const [start, end] = [curve[0], curve.at(-1)].map((it) => caption({ value: it?.value, unit }));
      const ends = say('frameEnds', { member: nameOfBar(bar), start, end });
      if (!peak) return ends;
      const x = caption({ value: peak.share * distance(bar.from.place, bar.to.place), unit: along });
      return `${ends} ${say('framePeak', { value: caption({ value: peak.value, unit }), x, name: bar.from.name })}`;
    }),
  ],
  notes: ({ field }, { momentDiagram }) =>
    field === 'M' ? [{ key: momentDiagram === 'tension-side' ? 'notes.tension-side' : 'frame.compressionSide' }] : [],
};

/** N, V or M drawn on the frame, with its values at the ends of every member and at every peak. */
export function frameDiagram(model: ModelOf<'frame'>, field: Field, units: BaseUnits): Figure {
  const { joints, named } = skeletonOf(model, ROOM, LEAST_GAP[field]);
  const plots = analyseFrame(model).members.map((member): Plot => {
    const { from, to, length } = member;
    // The solver's last figures are noise, which would make equal values differ.
    const at = (share: number): Ordinate => ({ share, value: roundTo(member[field](share * length), 9) });
    const curve = spaced(0, 1, field === 'M' || (from.x !== to.x && from.y !== to.y) ? SLICES.many : SLICES.few).map(
      at,
    );
    const isLevel = curve.every(({ value }) => value === at(0).value);
    const peak = field === 'M' && member.peak ? at(member.peak / length) : undefined;
    const keys = isLevel ? [at(0.5)] : [at(0), at(1), ...(peak ? [peak] : [])];
    const bar = { from: named(from.name), to: named(to.name) };
    return { bar, curve, peak, isLevel, keys: keys.filter(({ value }) => value !== 0) };
  });
  const unit = unitOf(field === 'M' ? 'moment' : 'force', units);
  const diagram: FrameDiagram = { kind: FRAME_DIAGRAM, field, unit, along: units.length, joints, plots };
  return diagram;
}
