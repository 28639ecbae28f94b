import type { Point } from '../../mechanics/model.ts';
import { zeroIfNoise } from '../../quantities/evaluate.ts';
import { arcPoints, DOWN, heading, LEFT, RIGHT, toward } from '../geometry.ts';
import type { Caption } from '../lettering.ts';
import { angleLabel, area, arrow, disc, label, labelNear, line, type Mark, type Pen, turningArrow } from '../marks.ts';

// The drawing of a Mohr's circle, whatever it is a circle of.

export interface Circle {
  /** The abscissas of X and Y, and the height of X on the page. */
  values: [first: number, second: number, rise: number];
  angle?: number;
  axes: [abscissa: Caption, ordinate: Caption];
  ordinateDirection: number;
  names: Record<'centre' | 'greatest' | 'least' | 'principalAngle', string>;
}

const LARGEST_RADIUS = 100;
const SMALLEST_RADIUS = 55;
const LONGEST_AXIS = 290;

/** In pixels from O. A circle that would be too small to label is drawn larger, on a broken axis. */
function fit(middle: number, radius: number): { offset: number; reach: number; broken: boolean } {
  if (radius === 0) return { offset: (Math.sign(middle) * LONGEST_AXIS) / 2, reach: 0, broken: false };
  const span = Math.max(Math.abs(middle), radius) + radius;
  const reach = Math.min(LARGEST_RADIUS, (LONGEST_AXIS * radius) / span);
  if (reach >= SMALLEST_RADIUS) return { offset: (middle / radius) * reach, reach, broken: false };
  return { offset: Math.sign(middle) * (LONGEST_AXIS - LARGEST_RADIUS), reach: LARGEST_RADIUS, broken: true };
}

function drawAxes({ axes, ordinateDirection }: Circle, offset: number, reach: number): Mark[] {
  const height = Math.max(reach, 30);
  const tips: [Point, Point] = [[Math.max(offset + reach, 0) + 48, 0], toward([0, 0], ordinateDirection, height + 22)];
  return [
    ...arrow([Math.min(offset - reach, 0) - 10, 0], tips[0], 'thin'),
    ...arrow(toward([0, 0], ordinateDirection, -height - 8), tips[1], 'thin'),
    label(axes[0], { at: tips[0], angle: RIGHT }),
    label(axes[1], { at: tips[1], angle: ordinateDirection }),
    labelNear({ symbol: 'O' }, [0, 0], 225),
  ];
}

function drawBreak(x: number): Mark[] {
  return [x - 2, x + 2].map((at) => line([toward([at, 0], 70, -6), toward([at, 0], 70, 6)], 'medium'));
}

/** The diameter whose first end lies in the direction `angle`, with both ends dropped to the axis. */
function drawDiameter(centre: Point, reach: number, angle: number, symbols: [string, string], pen: Pen): Mark[] {
  const ends = symbols.map((symbol, i) => ({ symbol, angle: angle + 180 * i }));
  return ends.flatMap((end) => {
    const point = toward(centre, end.angle, reach);
    return [
      line([centre, point], pen),
      line([point, [point[0], 0]], 'dashed'),
      disc(point, 2, 'ink'),
      labelNear({ symbol: end.symbol }, point, end.angle),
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

export function drawCircle(circle: Circle, turnedPen: Pen = 'medium'): Mark[] {
  const { values, angle, names } = circle;
  const [first, second, rise] = values;
  const { offset, reach, broken, start } = placeOf(circle);
  const centre: Point = [offset, 0];
  const [greatest, least] = [toward(centre, RIGHT, reach), toward(centre, RIGHT, -reach)];
  const frame = [
    ...drawAxes(circle, offset, reach),
    ...[centre, greatest, least].map((point) => disc(point, 2, 'ink')),
    ...(broken ? drawBreak(Math.sign(offset) * 30) : []),
  ];
  const extremes = [
    labelNear({ symbol: names.greatest }, greatest, DOWN + 45),
    labelNear({ symbol: names.least }, least, LEFT - 45),
  ];
  if (reach === 0) return [...frame, ...extremes];

  const turned = start + ((2 * (angle ?? 0)) % 360);
  // A radius that lies on the axis cannot be told from it.
  const drawn = rise === 0 ? turned : start;
  const onRadius = [0.6, 0.75, 0.45].map((share) => toward(centre, drawn, -reach * share));
  return [
    area(arcPoints(centre, reach, 0, 360), 'outline', 'pale'),
    ...frame,
    ...drawDiameter(centre, reach, start, ['X', 'Y'], 'medium'),
    ...(angle === undefined ? [] : drawDiameter(centre, reach, turned, ['U', "U'"], turnedPen)),
    ...extremes,
    ...(angle === undefined
      ? drawSweep(names.principalAngle, centre, reach, start, 0)
      : drawSweep('twotheta', centre, reach, start, turned)),
    labelNear({ symbol: names.centre }, centre, (rise > 0 ? -1 : 1) * (first > second ? 45 : 135)),
    label({ symbol: 'radius' }, ...onRadius.flatMap((at) => [-90, 90].map((turn) => ({ at, angle: drawn + turn })))),
  ];
}
