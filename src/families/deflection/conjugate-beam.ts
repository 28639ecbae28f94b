import { conjugateBeam as drawConjugate } from '../../figures/beam/conjugate.ts';
import { beamDiagram } from '../../figures/beam/diagram.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import type { ModelOf, Results } from '../../mechanics/model.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, type Givens, given, type Layout, passage } from '../../problems/family.ts';
import { atCut, partOf } from '../../problems/free-body/beam.ts';
import { byNumbers, type Step } from '../../problems/steps.ts';
import { type Chain, drawChain, hasWall, type Plan, reactionsOf, supportsPhrase } from '../beams/chain.ts';
import { solveConjugate } from './conjugate-cuts.ts';
import {
  deflectionSigns,
  deflectionUnit,
  demandElastic,
  demandSizeable,
  elasticLine,
  rigidityNeeded,
} from './elastic-line.ts';
import { elasticLoads } from './elastic-loads.ts';

/** One EI, or EI1 up to the point `change` and EI2 beyond it. A cantilever is stiffer toward its wall. */
function drawRigidity(draw: Draw, chain: Chain, change?: number): { model: ModelOf<'beam'>; givens: Givens } {
  const needed = (model: ModelOf<'beam'>): number => draw.rounded('rigidity', rigidityNeeded(draw, model), 2);
  if (change === undefined) {
    const EI = needed(chain.model);
    return { model: { ...chain.model, EI }, givens: given('rigidity', { EI }) };
  }
  const times = draw.pick([2, 3]);
  const isLeftStiffer = chain.type === 'cantilever' ? chain.points.startsWith('A') : draw.chance(0.5);
  const [left, right] = isLeftStiffer ? [times, 1] : [1, times];
  const stepped = (EI: number): ModelOf<'beam'> => ({
    ...chain.model,
    EI: left * EI,
    stiffness: [{ from: chain.xOf(change), to: chain.model.length, EI: right * EI }],
  });
  const EI = needed(stepped(1));
  return { model: stepped(EI), givens: given('rigidity', { EI1: left * EI, EI2: right * EI }) };
}

/** The real moments, each from the side that needs no reaction or only the first one. */
function realMoments(chain: Chain): { at: number; step: Step }[] {
  const { type, points } = chain;
  const hasWallAtLeft = hasWall(chain) && points.startsWith('A');
  const isBeyondSpan = (at: number): boolean => type !== 'cantilever' && at >= points.indexOf('B');
  return [...points].flatMap((point, at) => {
    const side = hasWallAtLeft || isBeyondSpan(at) ? 'right' : 'left';
    const part = partOf(chain.body, chain.placeOf(at), side, ({ size }) => size === 'M0');
    const { moment } = atCut(part, side, ['V', `M_${point}`], ['coupleSign', 'uniformArmNotHalved']);
    return point === 'G' || moment.formula === '0' ? [] : { at, step: byNumbers(moment) };
  });
}

/** `step` is the point at which EI changes. */
function layout(drawPlan: (draw: Draw) => Plan & { ask: string[]; step?: string }): Layout {
  return (draw) => {
    const { ask, step: stepAt, ...plan } = drawPlan(draw);
    const { units } = draw;
    const chain = drawChain(draw, plan);
    const change = stepAt === undefined ? undefined : chain.points.indexOf(stepAt);
    const { model, givens } = drawRigidity(draw, chain, change);
    const moments = realMoments(chain);
    const analysis = analyseBeam(model);
    const signAt = (at: number): number =>
      analysis.at('moment', chain.xOf(at), at > 0 ? 'left' : 'right') < 0 ? -1 : 1;
    const { ordinates, areas, resultants } = elasticLoads(
      chain,
      new Map(moments.map(({ at }) => [at, signAt(at)])),
      change,
    );
    const hinge = model.hinges?.[0];
    const { phrase, ...signs } = deflectionSigns(
      chain,
      ask,
      (result): Results =>
        hinge === undefined ? {} : { theta_G_L: analysis.at('slope', hinge, 'left'), theta_G_R: result('theta_G') },
    );
    const up = chain.downward > 0 ? '' : 'Up';
    return {
      givens: { ...chain.givens, ...givens },
      model,
      figure: loadedBeam(model, units),
      statement: [supportsPhrase(chain), 'chain.loads', stepAt ? 'stepped' : 'prismatic', 'find', phrase],
      symbols: { step: stepAt ?? 'A' },
      solution: [
        ...reactionsOf(
          chain,
          units,
          moments.map((it) => it.step.formula),
        ),
        { ...passage('moments', ...moments.map((it) => it.step)), figure: () => beamDiagram(model, 'moment', units) },
        {
          say: [chain.type, `load${up}`, ...(stepAt ? ['jump'] : [])],
          figure: () => drawConjugate(model, units, chain.downward),
          steps: ordinates.map(byNumbers),
        },
        { say: ['areas', ...(chain.spread ? ['parabolas'] : [])], steps: areas.map(byNumbers) },
        ...solveConjugate(chain, resultants, ask, units, deflectionUnit(draw)),
        elasticLine(draw, chain, model),
      ],
      ask,
      ...signs,
      names: { theta_G_L: 'slopeLeft', theta_G_R: 'slopeRight' },
      check: (value) => {
        demandSizeable(model, ask, value);
        demandElastic(draw, model);
      },
    };
  };
}

const cantilever = layout((draw) => ({
  type: 'cantilever',
  least: [1],
  most: [2.5],
  ...draw.pick([
    { points: 'ACB', forces: 'CB' },
    { points: 'BCA', forces: 'BC' },
    { points: 'ACB', forces: 'C', couple: 'B' },
    { points: 'ACB', forces: 'B', uniform: 'AC' },
  ]),
  ask: ['M_A', 'theta_B', 'y_C', 'y_B'],
}));

const simple = layout((draw) => ({
  type: 'simple',
  points: 'ACB',
  least: [1.5],
  most: [5],
  forces: 'C',
  ...draw.pick([{}, { uniform: 'AC' }, { uniform: 'CB' }, { couple: 'B' }]),
  ask: ['M_C', 'theta_A', 'theta_B', 'y_C'],
}));

const steppedCantilever = layout((draw) => ({
  type: 'cantilever',
  least: [1],
  most: [2.5],
  step: 'C',
  ...draw.pick([
    { points: 'ACB', forces: draw.pick(['B', 'CB']) },
    { points: 'BCA', forces: draw.pick(['B', 'BC']) },
  ]),
  ask: ['M_A', 'theta_B', 'y_C', 'y_B'],
}));

const steppedSimple = layout((draw) => ({
  type: 'simple',
  ...draw.pick<Omit<Plan, 'type'> & { step: string }>([
    { points: 'ACB', least: [2], most: [4.5], forces: 'C', step: 'C' },
    { points: 'ACDB', least: [2], most: [3], forces: 'C', step: 'D' },
  ]),
  ask: ['M_C', 'theta_A', 'theta_B', 'y_C'],
}));

const overhanging = layout((draw) => ({
  type: 'overhanging',
  ...draw.pick<Omit<Plan, 'type'>>([
    { points: 'ABC', least: [4, 1], most: [7, 2.5], forces: 'C' },
    { points: 'ABC', least: [4, 1], most: [7, 2.5], forces: 'C', uniform: 'AB' },
    { points: 'ADBC', least: [2, 2, 1.5], most: [3.5, 3.5, 2.5], forces: 'DC' },
  ]),
  ask: ['M_B', 'theta_A', 'theta_C', 'y_C'],
}));

const hinged = layout((draw) => ({
  type: 'hinged',
  ...draw.pick<Omit<Plan, 'type'>>([
    { points: 'AGCB', least: [2, 1.5, 1.5], most: [3.5, 2.5, 2.5], forces: 'C' },
    { points: 'AGB', least: [2, 2.5], most: [3.5, 4.5], uniform: 'GB' },
  ]),
  ask: ['M_A', 'theta_G_L', 'y_G', 'theta_B', 'theta_G_R'],
}));

export const conjugateBeam: Family = {
  id: 'conjugate-beam',
  version: 2,
  topic: 'deflection',
  scale: 'structure',
  layouts: {
    cantilever: ['easy', cantilever],
    simple: ['easy', simple],
    'stepped-cantilever': ['medium', steppedCantilever],
    'stepped-simple': ['medium', steppedSimple],
    overhanging: ['hard', overhanging],
    hinged: ['hard', hinged],
  },
};
