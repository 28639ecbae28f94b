import type { Draw } from '../../problems/draw.ts';
import { type Passage, passage } from '../../problems/family.ts';
import { type Action, DOWNWARD, force, spread, UPWARD } from '../../problems/free-body/actions.ts';
import { atCut, onBody, partOf, withActions } from '../../problems/free-body/beam.ts';
import { momentsAbout, solve } from '../../problems/free-body/equilibrium.ts';
import type { BeamBody } from '../../problems/free-body/figures.ts';
import { between, lengthNamed, onAxis, type Place, runningTotals, ZERO } from '../../problems/free-body/places.ts';
import { onStructure, roundLoad, scaleOf } from '../../problems/shown-units.ts';
import type { Slips, Step } from '../../problems/steps.ts';
import { type Loading, lengthAlong, loadingOf, pinAndRoller, point, uniform } from './loading.ts';

// Beams of one span, with their greatest shear force at A and their greatest bending moment at A or D.

interface Span extends Loading {
  statement: string;
  /** The beam with its loads alone. On two supports it has the point D, where the moment is greatest. */
  body: BeamBody;
  /** The slips in the reaction at A, and in the greatest moment. */
  slips: { reaction: Slips; moment: Slips };
  at: 'A' | 'D';
  say: string;
}

const A = onAxis(ZERO, 'A');

function spanOf(L: number, loads: (B: Place) => Action[], section?: (B: Place) => Place): BeamBody {
  const B = onAxis(lengthNamed('L', L), section && 'B');
  return {
    from: A,
    to: B,
    points: [A, B, ...(section ? [{ ...section(B), name: 'D' }] : [])],
    hinges: [],
    actions: loads(B),
  };
}

const middle = (B: Place): Place => between(A, B, 1 / 2);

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
    body: spanOf(L, (B) => [spread('q', 'uniform', A, B), ...(share ? [force('P', middle(B), DOWNWARD)] : [])], middle),
    slips: { reaction: { wholeLoadOnOneSupport: total }, moment: { uniformLoadAsMidspanForce: 'R_A * L / 2' } },
    at: 'D',
    say: 'bending.momentAtMidspan',
  };
};

const offCentre: DrawSpan = (draw, depth, M) => {
  const L = lengthAlong(draw, depth, 10, 19);
  const a = lengthAlong(draw, L, 0.2, 0.41, 0.25);
  const D = onAxis(lengthNamed('a', a));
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
    body: spanOf(
      L,
      () => [force('P', D, DOWNWARD)],
      () => D,
    ),
    slips: { reaction: { reactionsSwapped: 'P * a / L' }, moment: { forceTakenAtMidspan: 'P * L / 4' } },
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
    body: spanOf(L, (B) => [spread('q', 'uniform', A, B), force('P', B, DOWNWARD)]),
    slips: { reaction: { halfLoadOnWall: 'P + q * L / 2' }, moment: { uniformLoadAtFreeEnd: '-(P * L + q * L^2)' } },
    at: 'A',
    say: 'bending.momentAtWall',
  };
};

export const drawSpan: DrawSpan = (draw, depth, M) =>
  draw.pick([symmetric, symmetric, offCentre, cantilever])(draw, depth, M);

/** The same step with these slips, and with its result in the units of a structure. */
const onBeam = (draw: Draw, worked: Step, slips: Slips = {}): Step => ({
  ...worked,
  slips,
  unit: draw.unit(worked.kind, 'structure'),
});

/** The upward force at A of a beam on two supports, by moments about B. */
function atSupport(draw: Draw, { body, slips }: Span, name: string, say: string): { held: BeamBody; found: Passage } {
  const held = withActions(body, force(name, A, UPWARD), force('R_B', body.to, UPWARD));
  const reaction = onBeam(draw, solve(name, held.actions, momentsAbout(body.to)), slips.reaction);
  return { held, found: onBody(held, scaleOf(draw), [say], [reaction], [name, 'R_B']) };
}

function atWall(draw: Draw, { body, slips }: Span, field: 'shear' | 'moment', say: string): Passage {
  const cut = atCut(body, 'right', ['V_A', 'M_A']);
  const found = onBeam(draw, cut[field], field === 'shear' ? slips.reaction : slips.moment);
  return onBody(cut.body, scaleOf(draw), [say], [found], ['V_A', 'M_A']);
}

/** Finds M_A or M_D. */
export function greatestMoment(draw: Draw, span: Span): Passage[] {
  const { body, slips, say, diagram } = span;
  const [, , D] = body.points;
  if (!D) return [atWall(draw, span, 'moment', say)];
  const { held, found } = atSupport(draw, span, 'R_A', 'bending.reaction');
  const { moment } = atCut(partOf(held, D, 'left'), 'left', ['V_D', 'M_D']);
  const greatest = { ...passage(say, onBeam(draw, moment, slips.moment)), figure: () => diagram('moment') };
  return [found, { ...greatest, units: scaleOf(draw).shown }];
}

/** Finds V_A. */
export function greatestShear(draw: Draw, span: Span): Passage {
  const say = 'bending.shearAtSupport';
  return span.at === 'A' ? atWall(draw, span, 'shear', say) : atSupport(draw, span, 'V_A', say).found;
}

/** Finds M_D and M_B of a beam on A and B, with the force P1 at D between them and P2 at the end of its overhang. */
export function overhangMoments(draw: Draw, lengths: Record<string, number>, figure: Passage['figure']): Passage[] {
  const [, D = A, B = A, C = A] = runningTotals(lengths).map((x, i) => onAxis(x, 'ADB'[i]));
  const actions = [
    force('P1', D, DOWNWARD),
    force('P2', C, DOWNWARD),
    force('R_A', A, UPWARD),
    force('R_B', B, UPWARD),
  ];
  const beam = { from: A, to: C, points: [A, D, B, C], hinges: [], actions };
  const reaction = onBeam(draw, solve('R_A', actions, momentsAbout(B)), { overhangLoadIgnored: 'P1 * L2 / (L1 + L2)' });
  const peaks = [
    atCut(partOf(beam, D, 'left'), 'left', ['V_D', 'M_D']),
    atCut(partOf(beam, B, 'right'), 'right', ['V_B', 'M_B']),
  ].map(({ moment }) => onBeam(draw, moment));
  const scale = scaleOf(draw);
  return [
    onBody(beam, scale, ['bending.reaction'], [reaction], ['R_A', 'R_B']),
    { ...passage('twoPeaks', ...peaks), units: scale.shown, figure },
  ];
}
