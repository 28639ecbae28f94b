import { elementWithUnknownShear, stressElement } from '../../figures/stress/element.ts';
import { solveStress } from '../../mechanics/mohr.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Family, given, type Lookup, type Passage, type Problem, passage } from '../../problems/family.ts';
import { signed, sumOf } from '../../problems/formulas.ts';
import { joined } from '../../problems/stages.ts';
import { type Slips, type Step, step } from '../../problems/steps.ts';
import { demandClearOfZero, drawTurn, turningSteps } from '../../problems/turning.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { circleAndElement, type State, stateOf, turned } from './state.ts';

type Stresses = Record<'sx' | 'sy' | 'txy', number>;

function drawStresses(draw: Draw): Stresses {
  const stress = (signs: number[], least: number, most: number): number =>
    draw.pick(signs) * draw.quantity('stress', least, most, 5);
  const [sx, sy, txy] = [stress([1, 1, -1], 20, 140), stress([1, -1], 10, 100), stress([1, -1], 15, 70)];
  demand(Math.abs(sx - sy) > 0.5 * Math.abs(txy), 'unequal normal stresses');
  return { sx, sy, txy };
}

const radiusOf = (value: Lookup): number => Math.hypot(value('sigma_d'), value('txy'));

/** `drawn` is whether the signs must be read from the arrows, where a compression may be taken as positive. */
function meanAndHalf({ model: { sx, sy } }: State, drawn: boolean): Passage {
  const unsigned = (operator: string): Slips =>
    drawn && Math.min(sx, sy) < 0 ? { compressiveStressAsPositive: `(abs(sx) ${operator} abs(sy)) / 2` } : {};
  return passage(
    'meanAndHalf',
    step('sigma_m', 'stress', '(sx + sy) / 2', unsigned('+')),
    step('sigma_d', 'stress', '(sx - sy) / 2', { ...unsigned('-'), stressDifferenceNotHalved: 'sx - sy' }),
  );
}

function onThePlane({ sense }: State, signSlip?: string): [Step, Step, Step] {
  const from = { x: 'sx', y: 'sy', mean: 'sigma_m', half: 'sigma_d' };
  return turningSteps({ kind: 'stress', names: ['su', 'sv', 'tuv'], from, mixed: { name: 'txy', signSlip }, sense });
}

const RADIUS = passage('radius', step('tmax', 'stress', 'sqrt(sigma_d^2 + txy^2)'));

const EXTREMES = passage('extremes', step('s1', 'stress', 'sigma_m + tmax'), {
  ...step('s2', 'stress', 'sigma_m - tmax'),
  routes: ['sx + sy - s1'],
});

function principalAngle({ sense }: State): Passage {
  const doubled = (sign: number): string => `atan2(${signed(sign, 'txy')}, sigma_d)`;
  return joined(
    passage('doubleAngle', step('twotheta1', 'angle', doubled(sense), { shearStressSign: doubled(-sense) })),
    passage(
      'angle',
      step('theta1', 'angle', 'twotheta1 / 2', {
        circleAngleForElement: 'twotheta1',
        lesserPrincipalPlane: 'twotheta1 / 2 - 90 * twotheta1 / abs(twotheta1)',
        radians: 'twotheta1 / 2 * pi / 180',
      }),
    ),
  );
}

function demandClearlyTurned(value: Lookup): void {
  const theta = Math.abs(value('theta1'));
  demand(theta > 8 && theta < 82 && Math.abs(theta - 45) > 4, 'principal planes that are clearly turned');
}

const meanOf = (result: Lookup): number => (result('s1') + result('s2')) / 2;

function turnedPlane(draw: Draw): Problem {
  const stresses = drawStresses(draw);
  const theta = drawTurn(draw);
  const state = stateOf(draw, { ...stresses, angle: theta });
  return {
    givens: { ...given('stress', { ...stresses, txy: state.sense * stresses.txy }), ...given('angle', { theta }) },
    model: state.model,
    figure: stressElement(state.model, state.unit),
    statement: ['shown', 'plane', 'findOnPlane', state.convention],
    symbols: state.symbols,
    solution: [
      joined(passage('readSigns'), meanAndHalf(state, true)),
      passage('transform', ...onThePlane(state, 'shearStressSign')),
      joined(state.circle, turned(state, 'theta', [])),
    ],
    ask: ['su', 'sv', 'tuv'],
    derive: (result) => ({ tuv: state.sense * result('tuv') }),
    check: (value) => demandClearOfZero(value, ['su', 'sv', 'tuv'], radiusOf(value)),
  };
}

function principal(draw: Draw): Problem {
  const stresses = drawStresses(draw);
  const state = stateOf(draw, stresses);
  return {
    givens: given('stress', { ...stresses, txy: state.sense * stresses.txy }),
    model: state.model,
    figure: stressElement(state.model, state.unit),
    statement: ['shown', 'findPrincipal'],
    symbols: state.symbols,
    solution: [
      joined(passage(state.convention), passage('readSigns'), meanAndHalf(state, true)),
      joined(RADIUS, EXTREMES, state.circle),
      joined(principalAngle(state), turned(state, 'theta1', ['principalElement'])),
    ],
    ask: ['sigma_m', 'tmax', 's1', 's2', 'theta1'],
    derive: (result) => ({ sigma_m: meanOf(result) }),
    check: (value) => {
      demandClearlyTurned(value);
      demandClearOfZero(value, ['sigma_m', 's1', 's2'], radiusOf(value));
    },
  };
}

/** The stresses are stated with their signs. Some have no σy, as at the surface of a shaft or in the web of a beam. */
function greatestShear(draw: Draw): Problem {
  const stresses = { ...drawStresses(draw), ...(draw.chance(0.25) && { sy: 0 }) };
  const state = stateOf(draw, stresses);
  const { model, unit } = state;
  // Either face of the element will do, so the solution takes the one nearer to x.
  const side = Math.sign(stresses.txy);
  const toShearPlane = step('thetas', 'angle', `theta1 ${side > 0 ? '-' : '+'} 45`, {
    principalPlaneForShear: 'theta1',
  });
  return {
    givens: given('stress', { ...stresses, txy: state.sense * stresses.txy }),
    model,
    figure: stressElement(model, unit),
    statement: ['stated', state.convention, 'findShear'],
    symbols: state.symbols,
    solution: [
      meanAndHalf(state, false),
      joined(RADIUS, EXTREMES, state.circle),
      joined(principalAngle(state), turned(state, 'theta1', ['principalElement'])),
      { ...turned(state, 'thetas', ['shearPlanes']), steps: [toShearPlane] },
    ],
    ask: ['sigma_m', 'tmax', 'theta1', 'thetas'],
    names: { sigma_m: 'withShear' },
    senses: { thetas: { positive: 'counterclockwise', period: 90 } },
    // On a plane of greatest shear, σu = σv.
    derive: (result) => ({
      sigma_m: meanOf(result),
      thetas: Math.atan((stresses.sy - stresses.sx) / (2 * stresses.txy)) / 2 / DEGREE,
    }),
    check: (value) => {
      demandClearlyTurned(value);
      demandClearOfZero(value, ['sigma_m'], radiusOf(value));
    },
  };
}

/** The normal stress on the turned plane is known, and the shear stress on the element is not. */
function unknownShear(draw: Draw): Problem {
  const { sx, sy, txy: near } = drawStresses(draw);
  const theta = drawTurn(draw);
  const normalWith = (txy: number): number => solveStress({ kind: 'stress', sx, sy, txy, angle: theta }).su ?? 0;
  const grid = draw.quantity('stress', 5, 5, 5);
  const su = grid * Math.round(normalWith(near) / grid);
  const txy = (su - normalWith(0)) / (normalWith(1) - normalWith(0));
  const state = stateOf(draw, { sx, sy, txy, angle: theta });
  const solved = (angle: string, sign: number): string =>
    `(${sumOf([
      [sign, 'su'],
      [-sign, 'sigma_m'],
      [-sign, `sigma_d * cos(${angle})`],
    ])}) / sin(${angle})`;
  const [normal, , tuv] = onThePlane(state);
  const shear = step('txy', 'stress', solved('2 * theta', state.sense), {
    angleNotDoubled: solved('theta', state.sense),
  });
  return {
    givens: { ...given('stress', { sx, sy, su }), ...given('angle', { theta }) },
    model: state.model,
    figure: elementWithUnknownShear(state.model, state.unit, state.sense),
    statement: ['shown', 'plane', 'findUnknown', state.convention],
    symbols: state.symbols,
    solution: [
      joined(passage('readNormals'), meanAndHalf(state, true)),
      { ...passage('solveForShear', shear), equations: [`[[su]] = [[${normal.formula}]]`] },
      passage(
        'shear',
        step('tuv', 'stress', tuv.formula, { angleNotDoubled: tuv.slips.angleNotDoubled ?? tuv.formula }),
      ),
      joined(RADIUS, EXTREMES),
      circleAndElement(state, 'sx + sy'),
    ],
    ask: ['txy', 'tuv', 'tmax', 's1', 's2'],
    derive: (result) => ({ txy: state.sense * txy, tuv: state.sense * result('tuv') }),
    check: (value) => demandClearOfZero(value, ['su', 'txy', 'tuv', 's1', 's2'], radiusOf(value)),
  };
}

export const planeStress: Family = {
  id: 'plane-stress',
  version: 1,
  topic: 'stress',
  scale: 'section',
  layouts: {
    'turned-plane': ['easy', turnedPlane],
    principal: ['medium', principal],
    'greatest-shear': ['medium', greatestShear],
    'unknown-shear': ['hard', unknownShear],
  },
};
