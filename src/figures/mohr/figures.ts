import type { ModelOf } from '../../mechanics/model.ts';
import { principalMoments, solveStress } from '../../mechanics/mohr.ts';
import type { Figure, Painter, Writer } from '../figure.ts';
import { DOWN, UP } from '../geometry.ts';
import { type Circle, drawCircle, measuresOf } from './circle.ts';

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

function circleOfArea({ Ix, Iy, Ixy, angle, unit }: MohrFigure): Circle {
  return {
    values: [Ix, Iy, Ixy],
    angle,
    axes: ['I', 'Ixy'],
    unit,
    ordinateDirection: UP,
    names: { centre: 'centre', greatest: 'Imax', least: 'Imin', principalAngle: 'twoTheta' },
  };
}

function circleOfStress({ model: { sx, sy, txy, angle }, unit, clockwise }: StressCircle): Circle {
  return {
    values: [sx, sy, -txy],
    angle,
    axes: ['sigma', 'tau'],
    unit,
    ordinateDirection: clockwise ? UP : DOWN,
    names: { centre: 'sigma_m', greatest: 's1', least: 's2', principalAngle: 'twotheta1' },
  };
}

function describeMeasures(circle: Circle, { say, caption }: Writer): string {
  const { middle, radius, sweep } = measuresOf(circle);
  const size = (value: number): string => caption({ value, unit: circle.unit });
  return say('circleMeasures', {
    centre: size(middle),
    radius: size(radius),
    angle: caption({ value: sweep, unit: 'deg' }),
  });
}

const MOHR: Painter<MohrFigure> = {
  wide: true,
  draw: (figure, lettering) => drawCircle(circleOfArea(figure), lettering),
  dial: (figure) => ({ circle: circleOfArea(figure), turned: ['Iu', 'Iv', 'Iuv'] }),
  describe(figure, writer) {
    const { unit, Ix, Iy, Ixy, angle } = figure;
    const { say, caption } = writer;
    const moment = (value?: number): string => caption({ value, unit });
    const { Iu, Iv, Iuv } = principalMoments(Ix, Iy, Ixy, angle);
    return [
      say('mohr', { Ix: moment(Ix), Iy: moment(Iy), Ixy: moment(Ixy) }),
      describeMeasures(circleOfArea(figure), writer),
      ...(angle === undefined ? [] : [say('mohrTurned', { Iu: moment(Iu), Iv: moment(Iv), Iuv: moment(Iuv) })]),
    ];
  },
};

const STRESS_CIRCLE: Painter<StressCircle> = {
  wide: true,
  draw: (figure, lettering) => drawCircle(circleOfStress(figure), lettering),
  dial: (figure) => ({ circle: circleOfStress(figure), turned: ['su', 'sv', 'tuv'] }),
  describe(figure, writer) {
    const { model, unit, clockwise } = figure;
    const { say, caption } = writer;
    const stress = (value?: number): string => caption({ value, unit });
    const point = (name: string, normal?: number, shear = 0): string =>
      say('stressPoint', { name, normal: stress(normal), shear: stress(clockwise ? 0 - shear : shear) });
    const { s1, s2, su, tuv } = solveStress(model);
    return [
      say('stressCircle', { s1: stress(s1), s2: stress(s2), direction: say(clockwise ? 'up' : 'down') }),
      describeMeasures(circleOfStress(figure), writer),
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
