import type { Point } from '../../mechanics/model.ts';
import { sum } from '../../mechanics/numeric.ts';
import { DEGREE, zeroIfNoise } from '../../quantities/evaluate.ts';
import { writeNumber } from '../../quantities/write-number.ts';
import { arcPoints, type Box, clearance, DOWN, grown, heading, LEFT, RIGHT, toward, UP } from '../geometry.ts';
import { type Caption, type Lettering, widthOf } from '../lettering.ts';
import {
  angleLabel,
  area,
  arrow,
  disc,
  label,
  labelNear,
  line,
  type Mark,
  type Pen,
  type Spot,
  turningArrow,
} from '../marks.ts';
import { extentOf, placeLabels } from '../placement.ts';

// The drawing of a Mohr's circle, whatever it is a circle of.

export interface Circle {
  /** The abscissas of X and Y, and the height of X on the page. */
  values: [first: number, second: number, rise: number];
  angle?: number;
  axes: [abscissa: string, ordinate: string];
  unit: string;
  ordinateDirection: number;
  names: Record<'centre' | 'greatest' | 'least' | 'principalAngle', string>;
}

const LARGEST_RADIUS = 68;
const SMALLEST_RADIUS = 56;
/** The radius of the dot that a dial is dragged by. */
export const KNOB = 5;
const LONGEST_AXIS = 215;

/** In pixels from O. A circle that would be too small to label is drawn larger, on a broken axis. */
function fit(middle: number, radius: number): { offset: number; reach: number; broken: boolean } {
  if (radius === 0) return { offset: (Math.sign(middle) * LONGEST_AXIS) / 2, reach: 0, broken: false };
  const span = Math.max(Math.abs(middle), radius) + radius;
  const reach = Math.min(LARGEST_RADIUS, (LONGEST_AXIS * radius) / span);
  if (reach >= SMALLEST_RADIUS) return { offset: (middle / radius) * reach, reach, broken: false };
  return { offset: Math.sign(middle) * (LONGEST_AXIS - LARGEST_RADIUS), reach: LARGEST_RADIUS, broken: true };
}

/** The values on axes turned counterclockwise by `angle`, read off the circle. */
export function valuesAt(circle: Circle, angle: number): [u: number, v: number, uv: number] {
  const [first, second, rise] = circle.values;
  const [middle, half] = [(first + second) / 2, (first - second) / 2];
  const [cos, sin] = [Math.cos(2 * angle * DEGREE), Math.sin(2 * angle * DEGREE)];
  const clean = (value: number): number => zeroIfNoise(value, Math.abs(middle) + Math.hypot(half, rise)) + 0;
  const [across, up] = [half * cos - rise * sin, half * sin + rise * cos];
  return [clean(middle + across), clean(middle - across), clean(circle.ordinateDirection === UP ? up : -up)];
}

/** `sweep` is the doubled angle: to U, or with no turned axes to the greatest value. */
export function measuresOf(circle: Circle): { middle: number; radius: number; sweep: number } {
  const [first, second, rise] = circle.values;
  const middle = (first + second) / 2;
  const sweep = circle.angle === undefined ? 0 - placeOf(circle).start : 2 * circle.angle;
  return { middle, radius: zeroIfNoise(Math.hypot(first - middle, rise), middle), sweep };
}

/** The ordinate's axis gives way to the labels that lie across it. */
function drawOrdinate(direction: number, length: number, labels: readonly Box[]): Mark[] {
  const sense = direction === UP ? 1 : -1;
  const gaps = labels
    .filter(({ left, right }) => left < 3 && right > -3)
    .map((box) => grown(box, 2.5))
    .map(({ bottom, top }): [number, number] => (sense > 0 ? [bottom, top] : [-top, -bottom]))
    .sort((a, b) => a[0] - b[0]);
  const at = (distance: number): Point => [0, sense * distance];
  const marks: Mark[] = [];
  let from = -length;
  for (const [start, end] of gaps) {
    if (start > from) marks.push(line([at(from), at(start)], 'thin'));
    from = Math.max(from, end);
  }
  return [...marks, ...arrow(at(from), at(Math.max(length + 8, from + 12)), 'thin')];
}

function drawBreak(x: number): Mark[] {
  return [x - 2, x + 2].map((at) => line([toward([at, 0], 70, -4), toward([at, 0], 70, 4)], 'medium'));
}

/**
 * The diameter whose first end lies in the direction `angle`. Its labels stand at `standOff` from the rim.
 * The one that a dial moves is labelled inside, where it pushes no other label about.
 */
function drawDiameter(
  centre: Point,
  reach: number,
  angle: number,
  captions: readonly Caption[],
  pen: Pen,
  standOff: number,
): Mark[] {
  return captions.flatMap((caption, i) => {
    const outward = angle + 180 * i;
    const end = toward(centre, outward, reach);
    const at = toward(end, outward, standOff);
    const diagonal = 45 + 90 * Math.floor(outward / 90);
    const outside = [outward, diagonal, outward + 25, outward - 25, diagonal + 90, diagonal - 90];
    const sides = standOff < 0 ? [120, -120, 90, -90].map((turn) => outward + turn) : outside;
    return [
      line([centre, end], pen),
      disc(end, 2, 'ink'),
      label(caption, ...sides.map((side) => ({ at, angle: side }))),
    ];
  });
}

function drawSweep(symbol: string, centre: Point, reach: number, from: number, to: number): Mark[] {
  if (Math.abs(to - from) < 1e-6) return [];
  const radius = (Math.abs(to - from) < 45 ? 0.5 : 0.28) * reach;
  return [...turningArrow(centre, radius, from, to, 'medium'), angleLabel({ symbol }, centre, radius, from, to)];
}

/** Where the circle is on the page, and `start`, the direction of X from its centre. */
export function placeOf({ values: [first, second, rise] }: Circle): ReturnType<typeof fit> & { start: number } {
  const middle = (first + second) / 2;
  // With X at the far left the principal angle is +90°, so its arc must run counterclockwise.
  const start = rise === 0 && first < second ? -180 : heading([middle, 0], [first, rise]);
  return { ...fit(middle, zeroIfNoise(Math.hypot(first - middle, rise), middle)), start };
}

/** Captions side by side, centred under a point. */
function drawRow(captions: readonly Caption[], [x, y]: Point, lettering: Lettering): Mark[] {
  const widths = captions.map((caption) => widthOf(caption, lettering) + 10);
  return captions.map((caption, i) => {
    const middle = x - sum(widths) / 2 + sum(widths.slice(0, i)) + (widths[i] ?? 0) / 2;
    return label(caption, { at: [middle, y], angle: DOWN });
  });
}

/**
 * The points of the rim have their values beside them, and those that have no room inside it are listed below.
 * On a dial the turned points move, and the page shows their values.
 */
export function drawCircle(circle: Circle, lettering: Lettering, isDial = false): Mark[] {
  const { angle, names, axes, unit, ordinateDirection } = circle;
  const [first, second, rise] = circle.values;
  const { offset, reach, broken, start } = placeOf(circle);
  const { middle, radius, sweep } = measuresOf(circle);
  // The axes carry the power of ten, which every value would otherwise repeat.
  const power = writeNumber(Math.abs(middle) + radius).exponent;
  const valued = (symbol: string, value: number): Caption => ({ symbol, value, power });
  function ends(turn: number, symbols: [string, string]): Caption[] {
    const [u, v, uv] = valuesAt(circle, turn);
    const point = (symbol: string, x: number, y: number): Caption => ({
      symbol,
      coordinates: [x, y],
      power,
    });
    return [point(symbols[0], u, uv), point(symbols[1], v, 0 - uv)];
  }

  const centre: Point = [offset, 0];
  const turned = start + (sweep % 360);
  const clear = isDial ? KNOB : 0;
  const rim = [start, start + 180, ...(angle === undefined || isDial ? [] : [turned, turned + 180])];
  /** An extreme's value stands under the axis, unless a point of the rim needs that place more. */
  function extreme(symbol: string, value: number, side: number): Mark[] {
    const at = toward(centre, side, reach);
    const down = side === RIGHT ? -1 : 1;
    const room = (way: number): number => Math.min(20, clearance(side + 10 * way, rim));
    const way = room(-down) > room(down) ? -down : down;
    const spots = [45, -45].map((turn) => ({
      at: toward(toward(at, side, clear), side + way * turn, 2),
      angle: side + way * turn,
    }));
    return [disc(at, 2, 'ink'), label(valued(symbol, zeroIfNoise(value, radius)), ...spots)];
  }
  // Where the rim's labels line the axis, its unit is left to the ordinate, which has the same.
  const isLined = clearance(RIGHT, rim) < 30;
  const abscissa = { symbol: axes[0], unit, power };
  const beside = isLined ? valued(names.greatest, middle + radius) : abscissa;
  const tip: Point = [Math.max(offset + reach, 0) + clear + 10 + widthOf(beside, lettering), 0];
  // A radius that lies on the axis cannot be told from it.
  const drawn = rise === 0 ? turned : start;
  const onRadius = [0.6, 0.75, 0.45].map((share) => toward(centre, drawn, -reach * share));
  const sweepName = angle === undefined ? names.principalAngle : 'twotheta';
  // Points that fall on X and Y have their values already.
  const turnedEnds = isDial || sweep % 180 === 0 ? [{ symbol: 'U' }, { symbol: "U'" }] : ends(angle ?? 0, ['U', "U'"]);
  const onCircle = (): Mark[] => [
    ...drawDiameter(centre, reach, start, ends(0, ['X', 'Y']), 'medium', clear),
    ...(angle === undefined
      ? []
      : drawDiameter(centre, reach, turned, turnedEnds, isDial ? 'accent' : 'medium', isDial ? -12 : 0)),
    ...drawSweep(sweepName, centre, reach, start, turned),
    labelNear({ symbol: names.centre }, centre, (rise > 0 ? -1 : 1) * (first > second ? 45 : 135)),
    label({ symbol: 'radius' }, ...onRadius.flatMap((at) => [-90, 90].map((turn) => ({ at, angle: drawn + turn })))),
  ];
  const marks = [
    ...(reach > 0 ? [area(arcPoints(centre, reach, 0, 360), 'outline', 'pale')] : []),
    ...arrow([Math.min(offset - reach, 0) - 8, 0], tip, 'thin'),
    ...(broken ? drawBreak(Math.sign(offset) * 14) : []),
    disc(centre, 2, 'ink'),
    ...extreme(names.greatest, middle + radius, RIGHT),
    ...extreme(names.least, middle - radius, LEFT),
    ...(reach > 0 ? onCircle() : []),
    label(
      isLined ? { symbol: axes[0] } : abscissa,
      ...(isLined ? [] : [{ at: toward(tip, UP, 2), angle: 135 }]),
      ...[0, 12, 24, 36].map((gap) => ({ at: toward(tip, RIGHT, gap), angle: RIGHT })),
    ),
  ];

  const labels = placeLabels(marks, lettering).labels.map(({ box }) => box);
  const ordinate = drawOrdinate(ordinateDirection, Math.max(reach, 30), labels);
  const end = extentOf(placeLabels(ordinate, lettering))[ordinateDirection === UP ? 'top' : 'bottom'];
  const sides = Math.abs(offset) > reach ? [ordinateDirection] : [offset > 0 ? LEFT : RIGHT, ordinateDirection];
  const spots = sides.map((side): Spot => ({ at: [0, end], angle: side }));
  const whole = [...marks, ...ordinate, label({ symbol: axes[1], unit, power }, ...spots)];
  const { left, right, bottom } = extentOf(placeLabels(whole, lettering));
  const listed = [
    valued(names.centre, middle),
    valued('radius', radius),
    ...(reach > 0 ? [{ symbol: sweepName, value: sweep, unit: 'deg' }] : []),
  ];
  const under: Point = isDial ? [offset, Math.min(bottom, -reach - 20)] : [(left + right) / 2, bottom];
  return [...whole, ...drawRow(listed, under, lettering)];
}
