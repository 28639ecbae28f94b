import type { Draw } from '../../problems/draw.ts';
import { type Passage, passage } from '../../problems/family.ts';
import { forceStep, onStructure, roundLoad, structureStep } from '../../problems/shown-units.ts';
import type { Slips } from '../../problems/steps.ts';
import { type Loading, lengthAlong, loadingOf, pinAndRoller, point, uniform } from './loading.ts';

// Beams of one span, with their greatest shear force at A and their greatest bending moment at A or D.

type Rule = [formula: string, slips: Slips];

interface Span extends Loading {
  statement: string;
  /** The upward reaction at A. */
  reaction: Rule;
  moment: Rule;
  /** Where that moment acts, and the key of the phrase that explains it. */
  at: 'A' | 'D';
  say: string;
}

/** Draws a beam that suits a section of this depth, with about this greatest moment. */
type DrawSpan = (draw: Draw, depth: number, M: number) => Span;

/** A uniform load, and often a force at midspan as well. */
const symmetric: DrawSpan = (draw, depth, M) => {
  const L = lengthAlong(draw, depth, 10, 19);
  const share = draw.chance(0.5) ? draw.number(0.3, 0.7, 0.1) : 0;
  const givens = {
    ...onStructure(draw, 'length', { L }),
    ...onStructure(draw, 'intensity', { q: roundLoad(draw, 'intensity', (8 * (1 - share) * M) / L ** 2) }),
    ...(share > 0 && onStructure(draw, 'force', { P: roundLoad(draw, 'force', (4 * share * M) / L) })),
  };
  const total = share ? 'q * L + P' : 'q * L';
  return {
    ...loadingOf(draw, givens, (shown) => ({
      length: shown('L'),
      supports: pinAndRoller(shown('L')),
      loads: [uniform(shown('L'), shown('q')), ...(share ? [point(shown('L') / 2, shown('P'))] : [])],
      stations: [{ name: 'D', x: shown('L') / 2 }],
    })),
    statement: share ? 'bending.uniformAndForce' : 'bending.uniform',
    reaction: [`(${total}) / 2`, { wholeLoadOnOneSupport: total }],
    moment: ['R_A * L / 2 - q * L^2 / 8', { uniformLoadAsMidspanForce: 'R_A * L / 2' }],
    at: 'D',
    say: 'bending.momentAtMidspan',
  };
};

const offCentre: DrawSpan = (draw, depth, M) => {
  const L = lengthAlong(draw, depth, 10, 19);
  const a = lengthAlong(draw, L, 0.2, 0.41, 0.25);
  const P = roundLoad(draw, 'force', (M * L) / (a * (L - a)));
  const givens = { ...onStructure(draw, 'length', { L, a }), ...onStructure(draw, 'force', { P }) };
  return {
    ...loadingOf(draw, givens, (shown) => ({
      length: shown('L'),
      supports: pinAndRoller(shown('L')),
      loads: [point(shown('a'), shown('P'))],
      stations: [{ name: 'D', x: shown('a') }],
    })),
    statement: 'bending.offCentre',
    reaction: ['P * (L - a) / L', { reactionsSwapped: 'P * a / L' }],
    moment: ['R_A * a', { forceTakenAtMidspan: 'P * L / 4' }],
    at: 'D',
    say: 'bending.momentUnderForce',
  };
};

const cantilever: DrawSpan = (draw, depth, M) => {
  const L = lengthAlong(draw, depth, 5, 10);
  const share = draw.number(0.3, 0.7, 0.1);
  const givens = {
    ...onStructure(draw, 'length', { L }),
    ...onStructure(draw, 'intensity', { q: roundLoad(draw, 'intensity', (2 * (1 - share) * M) / L ** 2) }),
    ...onStructure(draw, 'force', { P: roundLoad(draw, 'force', (share * M) / L) }),
  };
  return {
    ...loadingOf(draw, givens, (shown) => ({
      length: shown('L'),
      supports: [{ name: 'A', type: 'fixed', x: 0 }],
      loads: [uniform(shown('L'), shown('q')), point(shown('L'), shown('P'))],
    })),
    statement: 'bending.cantilever',
    reaction: ['P + q * L', { halfLoadOnWall: 'P + q * L / 2' }],
    moment: ['-(P * L + q * L^2 / 2)', { uniformLoadAtFreeEnd: '-(P * L + q * L^2)' }],
    at: 'A',
    say: 'bending.momentAtWall',
  };
};

export const drawSpan: DrawSpan = (draw, depth, M) =>
  draw.pick([symmetric, symmetric, offCentre, cantilever])(draw, depth, M);

/** Finds M_A or M_D, and draws the moment diagram. */
export function greatestMoment(draw: Draw, { at, say, reaction, moment, diagram }: Span): Passage[] {
  const R = forceStep(draw, 'R_A', ...reaction);
  const M = structureStep(draw, `M_${at}`, 'moment', ...moment);
  return [
    ...(at === 'D' ? [passage('bending.reaction', R)] : []),
    { ...passage(say, M), figure: () => diagram('moment') },
  ];
}

/** Finds V_A, and draws the shear diagram. */
export function greatestShear(draw: Draw, { reaction, diagram }: Span): Passage {
  const V = forceStep(draw, 'V_A', ...reaction);
  return { ...passage('bending.shearAtSupport', V), figure: () => diagram('shear') };
}
