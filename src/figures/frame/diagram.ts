import type { ModelOf, Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { analyseFrame } from '../../mechanics/structure/frame.ts';
import { type BaseUnits, unitOf } from '../../quantities/units.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Figure, Painter } from '../figure.ts';
import { between, boundsOf, DOWN, distance, toward } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { area, disc, label, line, type Mark } from '../marks.ts';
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

const ROOM: Point = [225, 165];
/** The greatest ordinate on the page. */
const HEIGHT = 34;

function drawFrameDiagram({ field, unit, joints, plots }: FrameDiagram, { momentDiagram }: Lettering): Mark[] {
  const greatest = Math.max(...plots.flatMap(({ curve }) => curve.map(({ value }) => Math.abs(value)))) || 1;
  // Seen with its dashed line below, a member has the diagram that a beam would have.
  const up = field === 'M' && momentDiagram === 'tension-side' ? -90 : 90;
  const place = (bar: Bar, { share, value }: Ordinate): Point =>
    toward(between(bar.from.at, bar.to.at, share), headingOf(bar) + up, (value * HEIGHT) / greatest);
  const bars = plots.map(({ bar }) => bar);
  const outlines = plots.map(({ bar, curve }) => [bar.from.at, ...curve.map((it) => place(bar, it)), bar.to.at]);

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
  const values = once.flatMap(({ bar, share, value, at }) => {
    const turn = Math.sign(value) * up;
    const inward = Math.sign(turn) * (share < 0.5 ? -1 : 1);
    const spots = [0, 45, -45, 90, -90].map((lean) => ({ at, angle: headingOf(bar) + turn + inward * lean }));
    return [disc(at, 1.4, 'ink'), label({ value }, ...spots)];
  });

  const { left, right, bottom } = boundsOf(outlines.flat());
  return [
    // All the shading goes first, so that where two diagrams overlap at a corner both outlines show.
    ...outlines.map((points) => area(points, 'none', 'material')),
    ...outlines.map((points) => line(points, 'medium')),
    ...bars.flatMap(({ from, to }) => [...drawMember(from.at, to.at), drawFibre(from.at, to.at)]),
    ...drawJoints(joints, bars),
    ...values,
    ...joints.map((joint) => nameLabel(joint, branchesAt(joint, bars))),
    label(
      { symbol: field, unit },
      ...[16, 28, 40].map((gap) => ({ at: toward([(left + right) / 2, bottom], DOWN, gap), angle: DOWN })),
    ),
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
  const { joints, named } = skeletonOf(model, ROOM);
  const plots = analyseFrame(model).members.map((member): Plot => {
    const { from, to, length } = member;
    // The solver's last figures are noise, which would make equal values differ.
    const at = (share: number): Ordinate => ({ share, value: roundTo(member[field](share * length), 9) });
    const curve = spaced(0, 1, field === 'M' ? 24 : 1).map(at);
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
