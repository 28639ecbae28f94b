import type { ModelOf } from '../../../mechanics/model.ts';
import { given, type Passage, passage } from '../../family.ts';
import { step } from '../../steps.ts';
import type { Derivation } from './derivation.ts';

interface Names {
  kind: 'secondMoment' | 'stress';
  /** The sign of the product in the formulas of transformation: −1 for an area, and 1 for stress. */
  sense: 1 | -1;
  from: [x: string, y: string, xy: string];
  principal: [mean: string, radius: string, greater: string, lesser: string, angle: string];
  turned: [u: string, v: string, uv: string];
}

/** Mohr's circle, which is the same for moments of inertia and for stresses but for one sign. */
function byMohrsCircle(
  { kind, sense, from: [x, y, xy], principal, turned: [u, v, uv] }: Names,
  hasAngle: boolean,
): Passage[] {
  const [mean, radius, greater, lesser, angle] = principal;
  const [plus, minus] = sense > 0 ? ['+', '-'] : ['-', '+'];
  const half = `(${x} - ${y}) / 2`;
  const doubled = (sign: number): string => `atan2(${sign * sense > 0 ? '' : '-'}${xy}, ${half})`;
  const along = (first: string, second: string, turn: string): string =>
    `${mean} ${first} ${half} * cos(${turn}) ${second} ${xy} * sin(${turn})`;
  const across = (turn: string): string =>
    `${sense > 0 ? '-' : ''}(${x} - ${y}) / 2 * sin(${turn}) + ${xy} * cos(${turn})`;
  const turning = passage(
    'model.turn',
    step(u, kind, along('+', plus, '2 * theta'), { modelAngleNotDoubled: along('+', plus, 'theta') }),
    step(v, kind, along('-', minus, '2 * theta'), { modelAngleNotDoubled: along('-', minus, 'theta') }),
    step(uv, kind, across('2 * theta'), { modelAngleNotDoubled: across('theta') }),
  );
  return [
    passage('model.circle', step(mean, kind, `(${x} + ${y}) / 2`), step(radius, kind, `sqrt((${half})^2 + ${xy}^2)`)),
    passage('model.principal', step(greater, kind, `${mean} + ${radius}`), step(lesser, kind, `${mean} - ${radius}`)),
    passage(
      'model.angle',
      step(angle, 'angle', `${doubled(1)} / 2`, { doubleAngle: doubled(1), radians: `${doubled(1)} * pi / 360` }),
    ),
    ...(hasAngle ? [turning] : []),
  ];
}

export function principalAxesOf(from: Names['from'], angle?: number): Derivation {
  const principal: Names['principal'] = ['centre', 'radius', 'Imax', 'Imin', 'thetaMax'];
  return {
    givens: given('angle', { theta: angle ?? 0 }),
    passages: byMohrsCircle(
      { kind: 'secondMoment', sense: -1, from, principal, turned: ['Iu', 'Iv', 'Iuv'] },
      angle !== undefined,
    ),
  };
}

export function deriveInertia({ Ix, Iy, Ixy, angle }: ModelOf<'inertia'>): Derivation {
  const { givens, passages } = principalAxesOf(['Ix', 'Iy', 'Ixy'], angle);
  return { givens: { ...givens, ...given('secondMoment', { Ix, Iy, Ixy }) }, passages };
}

export function deriveStress({ sx, sy, txy, angle }: ModelOf<'stress'>): Derivation {
  const principal: Names['principal'] = ['sigmam', 'tmax', 's1', 's2', 'theta1'];
  return {
    givens: { ...given('stress', { sx, sy, txy }), ...given('angle', { theta: angle ?? 0 }) },
    passages: byMohrsCircle(
      { kind: 'stress', sense: 1, from: ['sx', 'sy', 'txy'], principal, turned: ['su', 'sv', 'tuv'] },
      angle !== undefined,
    ),
  };
}
