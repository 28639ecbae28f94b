import type { ModelOf } from '../../mechanics/model.ts';
import { principalMoments, solveStress } from '../../mechanics/mohr.ts';
import type { Figure, Painter } from '../figure.ts';
import { DOWN, UP } from '../geometry.ts';
import { type Circle, drawCircle } from './circle.ts';

/** Mohr's circle with the product of inertia upward, so that it turns the same way as the axes do. */
export interface MohrFigure extends Figure {
  unit: string;
  Ix: number;
  Iy: number;
  Ixy: number;
  /** From x to the turned axis u. */
  angle?: number;
}

/** Clockwise shear is upward in both conventions, for the same reason. Only the τ axis and the signs differ. */
interface StressCircle extends Figure {
  model: ModelOf<'stress'>;
  unit: string;
  clockwise: boolean;
}

function circleOfArea({ Ix, Iy, Ixy, angle }: MohrFigure): Circle {
  return {
    values: [Ix, Iy, Ixy],
    angle,
    axes: [{ symbol: 'I' }, { symbol: 'Ixy' }],
    ordinateDirection: UP,
    names: { centre: 'centre', greatest: 'Imax', least: 'Imin', principalAngle: 'twoTheta' },
  };
}

function circleOfStress({ model: { sx, sy, txy, angle }, unit, clockwise }: StressCircle): Circle {
  return {
    values: [sx, sy, -txy],
    angle,
    axes: [
      { symbol: 'sigma', unit },
      { symbol: 'tau', unit },
    ],
    ordinateDirection: clockwise ? UP : DOWN,
    names: { centre: 'sigma_m', greatest: 's1', least: 's2', principalAngle: 'twotheta1' },
  };
}

const MOHR: Painter<MohrFigure> = {
  wide: true,
  draw: (figure) => drawCircle(circleOfArea(figure)),
  dial: (figure) => ({ circle: circleOfArea(figure), unit: figure.unit, turned: ['Iu', 'Iv', 'Iuv'] }),
  describe({ unit, Ix, Iy, Ixy, angle }, { say, caption }) {
    const moment = (value?: number): string => caption({ value, unit });
    const { Iu, Iv, Iuv } = principalMoments(Ix, Iy, Ixy, angle);
    return [
      say('mohr', { Ix: moment(Ix), Iy: moment(Iy), Ixy: moment(Ixy) }),
      ...(angle === undefined ? [] : [say('mohrTurned', { Iu: moment(Iu), Iv: moment(Iv), Iuv: moment(Iuv) })]),
    ];
  },
};

const STRESS_CIRCLE: Painter<StressCircle> = {
  wide: true,
  draw: (figure) => drawCircle(circleOfStress(figure)),
  dial: (figure) => ({ circle: circleOfStress(figure), unit: figure.unit, turned: ['su', 'sv', 'tuv'] }),
  describe({ model, unit, clockwise }, { say, caption }) {
    const stress = (value?: number): string => caption({ value, unit });
    const point = (name: string, normal?: number, shear = 0): string =>
      say('stressPoint', { name, normal: stress(normal), shear: stress(clockwise ? 0 - shear : shear) });
    const { s1, s2, su, tuv } = solveStress(model);
    return [
      say('stressCircle', { s1: stress(s1), s2: stress(s2), direction: say(clockwise ? 'up' : 'down') }),
      point('X', model.sx, model.txy),
      ...(model.angle === undefined ? [] : [point('U', su, tuv)]),
    ];
  },
};

export function mohrFigure(data: Omit<MohrFigure, 'kind'>): MohrFigure {
  return { kind: MOHR, ...data };
}

export function stressCircle(model: ModelOf<'stress'>, unit: string, shearStress: 'standard' | 'clockwise'): Figure {
  const circle: StressCircle = { kind: STRESS_CIRCLE, model, unit, clockwise: shearStress === 'clockwise' };
  return circle;
}
