import type { Point } from '../mechanics/model.ts';
import type { Figure, Painter } from './figure.ts';
import { arcPoints, between, DOWN, heading, LEFT, RIGHT, UP } from './geometry.ts';
import { angleLabel, area, arrow, disc, label, labelNear, line, type Mark, turningArrow } from './marks.ts';

/** Mohr's circle with the product of inertia upward, so that it turns the same way as the axes do. */
export interface MohrFigure extends Figure {
  unit: string;
  Ix: number;
  Iy: number;
  Ixy: number;
}

const LARGEST_RADIUS = 100;
const LONGEST_AXIS = 290;

function drawMohr({ Ix, Iy, Ixy }: MohrFigure): Mark[] {
  const middle = (Ix + Iy) / 2;
  const radius = Math.hypot(Ix - middle, Ixy);
  const scale = Math.min(LARGEST_RADIUS / radius, LONGEST_AXIS / (middle + radius));
  const place = (moment: number, product: number): Point => [moment * scale, product * scale];
  const [centre, X, Y] = [place(middle, 0), place(Ix, Ixy), place(Iy, -Ixy)];
  const [greatest, least] = [place(middle + radius, 0), place(middle - radius, 0)];
  const reach = radius * scale;
  const start = heading(centre, X);
  const arcRadius = (Math.abs(start) < 45 ? 0.5 : 0.28) * reach;
  const outward = Ixy > 0 ? -1 : 1;
  const tips: [Point, Point] = [
    [greatest[0] + 48, 0],
    [0, reach + 22],
  ];

  return [
    area(arcPoints(centre, reach, 0, 360), 'outline', 'pale'),
    ...arrow([-10, 0], tips[0], 'thin'),
    ...arrow([0, -reach - 8], tips[1], 'thin'),
    line([X, Y], 'medium'),
    ...[X, Y].map((point) => line([point, [point[0], 0]], 'dashed')),
    ...turningArrow(centre, arcRadius, start, 0, 'medium'),
    ...[X, Y, centre, greatest, least].map((point) => disc(point, 2, 'ink')),
    label({ symbol: 'I' }, { at: tips[0], angle: RIGHT }),
    label({ symbol: 'Ixy' }, { at: tips[1], angle: UP }),
    labelNear({ symbol: 'O' }, [0, 0], 225),
    labelNear({ symbol: 'X' }, X, start),
    labelNear({ symbol: 'Y' }, Y, start + 180),
    labelNear({ symbol: 'Imax' }, greatest, DOWN + 45),
    labelNear({ symbol: 'Imin' }, least, LEFT - 45),
    angleLabel({ symbol: 'twoTheta' }, centre, arcRadius, start, 0),
    labelNear({ symbol: 'centre' }, centre, outward * (Ix > Iy ? 45 : 135)),
    label({ symbol: 'radius' }, ...[-90, 90].map((turn) => ({ at: between(centre, Y, 0.6), angle: start + turn }))),
  ];
}

const MOHR: Painter<MohrFigure> = {
  wide: true,
  draw: drawMohr,
  describe({ unit, ...moments }, { say, caption }) {
    const [Ix, Iy, Ixy] = [moments.Ix, moments.Iy, moments.Ixy].map((value) => caption({ value, unit }));
    return [say('mohr', { Ix, Iy, Ixy })];
  },
};

export function mohrFigure(data: Omit<MohrFigure, 'kind'>): MohrFigure {
  return { kind: MOHR, ...data };
}
