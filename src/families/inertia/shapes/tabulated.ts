import type { Shape } from '../../../mechanics/model.ts';
import { across, measure, upright } from '../../../problems/areas/assembly.ts';
import { ORIGIN, plainView, type SectionView } from '../../../problems/areas/view.ts';
import type { Draw } from '../../../problems/draw.ts';
import { given, type Passage, passage } from '../../../problems/family.ts';
import { renamed } from '../../../problems/formulas.ts';
import { type Slips, type Step, step } from '../../../problems/steps.ts';
import { curvedView, drawFrame, labelled } from './curves.ts';
import { fractionTimes, minus, ONE, power } from './powers.ts';

// Shapes that a textbook's table gives about the axes x and y, and not about the centroid.

export interface Tabulated {
  view: SectionView;
  /** The key of the sentence that says what it is. */
  name: string;
  /** They find A, Ix and Iy, and `coordinate`. */
  passages: Passage[];
  /** The coordinate of the centroid that is asked for, unless the centroid is O. */
  coordinate?: 'xc' | 'yc';
}

/** Symmetric about the x axis, with its centre at O. */
export function sector(draw: Draw): Tabulated {
  const R = draw.quantity('length', 30, 300, 5);
  const theta = draw.number(50, draw.chance(0.75) ? 170 : 270, 5);
  const [from, to] = [-theta / 2, theta / 2];
  const { model, figure } = plainView([{ shape: 'sector', x: 0, y: 0, radius: R, from, to }], draw.units);
  const moment = (sign: string): string => `R^4 / 4 * (alpha_r ${sign} sin(alpha) * cos(alpha))`;
  return {
    view: {
      givens: { ...given('length', { R }), ...given('angle', { theta }) },
      model,
      figure: {
        ...figure,
        callouts: [{ symbol: 'R', centre: ORIGIN, radius: R, angle: Math.max(from / 2, -45) }],
        angles: [{ name: 'theta', at: ORIGIN, from, to }],
      },
    },
    name: 'sector',
    passages: [
      passage(
        'halfAngle',
        step('alpha', 'angle', 'theta / 2', { sectorWholeAngle: 'theta' }),
        step('alpha_r', 'slope', 'alpha * pi / 180', { sectorAngleInDegrees: 'alpha' }),
      ),
      passage(
        'sector',
        step('A', 'area', 'alpha_r * R^2'),
        step('xc', 'length', '2 * R * sin(alpha) / (3 * alpha_r)', { centroidOfArcLine: 'R * sin(alpha) / alpha_r' }),
      ),
      passage('sectorMoments', step('Ix', 'secondMoment', moment('-')), step('Iy', 'secondMoment', moment('+'))),
    ],
    coordinate: 'xc',
  };
}

/** An ellipse about O, or its upper half, or its first quadrant. A dimension across the whole of it is a full axis. */
export function ellipse(draw: Draw): Tabulated {
  const name = draw.pick(['ellipse', 'ellipse', 'halfEllipse', 'quarterEllipse'] as const);
  const share = { ellipse: 1, halfEllipse: 1 / 2, quarterEllipse: 1 / 4 }[name];
  const a = draw.quantity('length', 30, 250, 5);
  const b = draw.chance(0.7) ? draw.share(a, 0.4, 0.85, 5) : draw.share(a, 1.2, 1.6, 5);
  const [left, bottom] = [share > 1 / 4 ? -a : 0, share === 1 ? -b : 0];
  const shape: Shape =
    share === 1
      ? { shape: 'ellipse', x: 0, y: 0, a, b }
      : { shape: 'region', from: left, to: a, lower: 0, upper: `${b} * sqrt(1 - (x / ${a})^2)` };
  const { model, figure } = plainView([shape], draw.units);
  const measures = [
    across('bottom', left, a, 0),
    left ? measure('left', [bottom ? 0 : left, bottom], [0, b]) : upright('left', 0, b, 0),
  ];
  const halved = (semi: string, full: string): Step => step(semi, 'length', `${full} / 2`, { ellipseFullAxes: full });
  const halves = [...(left ? [halved('a', 'w')] : []), ...(bottom ? [halved('b', 'h')] : [])];
  const moment = (axis: string, formula: string): Step =>
    step(axis, 'secondMoment', fractionTimes(share / 4, formula), {
      wholeEllipseFormula: fractionTimes(1 / 4, formula),
      swappedSides: fractionTimes(share / 4, renamed(formula, { a: 'b', b: 'a' })),
    });
  const area = step('A', 'area', fractionTimes(share, 'pi * a * b'), { wholeEllipseFormula: 'pi * a * b' });
  const height = step('yc', 'length', '4 * b / (3 * pi)', { arcCentroidFromCurve: 'b - 4 * b / (3 * pi)' });
  return {
    view: {
      givens: given('length', { ...(left ? { w: 2 * a } : { a }), ...(bottom ? { h: 2 * b } : { b }) }),
      model,
      figure: { ...figure, measures },
    },
    name,
    passages: [
      passage(name, ...halves, area, ...(bottom ? [] : [height])),
      passage('ellipseMoments', moment('Ix', 'pi * a * b^3'), moment('Iy', 'pi * b * a^3')),
    ],
    ...(!bottom && { coordinate: 'yc' }),
  };
}

/** Shares of b·h, h, b·h³ and h·b³, for the areas under y = h(1 − x²/b²) and y = h·x²/b², from x = 0 to b. */
const HALF_PARABOLA = { A: 2 / 3, yc: 2 / 5, Ix: 16 / 105, Iy: 2 / 15 };
const SPANDREL = { A: 1 / 3, yc: 3 / 10, Ix: 1 / 21, Iy: 1 / 5 };

export function parabolic(draw: Draw): Tabulated {
  const name = draw.pick(['parabola', 'halfParabola', 'spandrel'] as const);
  const frame = drawFrame(draw);
  const upper = name === 'spandrel' ? power(2) : minus(ONE, power(2));
  const [row, otherRow] = name === 'spandrel' ? [SPANDREL, HALF_PARABOLA] : [HALF_PARABOLA, SPANDREL];
  const halves = name === 'parabola' ? 2 : 1;
  const entry = (of: keyof typeof row, kind: Step['kind'], sizes: string, slips: Slips = {}): Step => {
    const times = of === 'yc' ? 1 : halves;
    return step(of, kind, fractionTimes(times * row[of], sizes), {
      parabolaSpandrelSwapped: fractionTimes(times * otherRow[of], sizes),
      ...slips,
    });
  };
  const moment = (of: 'Ix' | 'Iy', sizes: string): Step =>
    entry(of, 'secondMoment', sizes, {
      swappedSides: fractionTimes(halves * row[of], renamed(sizes, { b: 'h', h: 'b' })),
    });
  return {
    view: curvedView({ ...frame, upper, mirrored: halves === 2 }, [labelled(frame, upper, 'above')], draw.units),
    name,
    passages: [
      passage(
        name,
        entry('A', 'area', 'b * h'),
        entry('yc', 'length', 'h', { parabolaCentroidFromTop: fractionTimes(1 - row.yc, 'h') }),
      ),
      passage('parabolaMoments', moment('Ix', 'b * h^3'), moment('Iy', 'h * b^3')),
    ],
    coordinate: 'yc',
  };
}
