import { conjugateSupports, conjugateBeam as drawConjugate } from '../../figures/beam/conjugate.ts';
import { beamDiagram } from '../../figures/beam/diagram.ts';
import type { BeamFigure } from '../../figures/beam/figure.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import { DOWN, UP } from '../../figures/geometry.ts';
import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import type { ModelOf, Results } from '../../mechanics/model.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, type Givens, given, type Layout, type Lookup, passage } from '../../problems/family.ts';
import type { Step } from '../../problems/steps.ts';
import { type Chain, drawChain, hasWall, type Plan, supportsPhrase } from '../beams/chain.ts';
import { naming, wholeBody } from '../beams/chain-figures.ts';
import { momentAt, reactionsIn, stepWith } from '../beams/chain-statics.ts';
import { type Conjugate, solveConjugate } from './conjugate-cuts.ts';
import { deflectionSigns, deflectionUnit, demandSizeable, elasticLine, rigidityNeeded } from './elastic-line.ts';
import { centroidOf, elasticLoads } from './elastic-loads.ts';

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
    const formula = momentAt(chain, at, hasWallAtLeft || isBeyondSpan(at) ? 'right' : 'left');
    if (point === 'G' || formula() === '0') return [];
    return { at, step: stepWith(`M_${point}`, 'moment', formula, ['coupleSign', 'uniformArmNotHalved']) };
  });
}

function resultantsOn(bare: BeamFigure, { chain, areas }: Conjugate, value: Lookup): BeamFigure {
  const forces = areas.map((area) => ({
    x: centroidOf(chain, area),
    angle: area.downward * value(area.step.name) > 0 ? DOWN : UP,
    caption: { symbol: area.step.name },
  }));
  return { ...bare, forces };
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
    const { ordinates, areas } = elasticLoads(
      chain,
      moments.map(({ at }) => at),
      change,
    );
    const conjugate = { chain, areas, unit: deflectionUnit(draw) };
    const hinge = model.hinges?.[0];
    const { phrase, ...signs } = deflectionSigns(
      chain,
      ask,
      (result): Results =>
        hinge === undefined
          ? {}
          : { theta_G_L: analyseBeam(model).at('slope', hinge, 'left'), theta_G_R: result('theta_G') },
    );
    const up = chain.downward > 0 ? '' : 'Up';
    return {
      givens: { ...chain.givens, ...givens },
      model,
      figure: loadedBeam(model, units),
      statement: [supportsPhrase(chain), 'chain.loads', stepAt ? 'stepped' : 'prismatic', 'find', phrase],
      symbols: { step: stepAt ?? 'A' },
      solution: [
        // The moment of a wall is also written M_A, with another sign, so a free body that shows it is left out.
        hasWall(chain) ? naming(chain) : wholeBody(chain, units),
        ...reactionsIn(
          chain,
          moments.map((it) => it.step.formula),
        ),
        { ...passage('moments', ...moments.map((it) => it.step)), figure: () => beamDiagram(model, 'moment', units) },
        {
          say: [chain.type, `load${up}`, ...(stepAt ? ['jump'] : [])],
          figure: () => drawConjugate(model, units, chain.downward),
          steps: ordinates,
        },
        {
          say: [`triangles${up}`, ...(chain.spread ? ['parabolas'] : [])],
          figure: (value) => resultantsOn(conjugateSupports(model, units), conjugate, value),
          steps: areas.map((area) => area.step),
        },
        ...solveConjugate(conjugate, ask),
        elasticLine(draw, chain, model),
      ],
      ask,
      ...signs,
      names: { theta_G_L: 'slopeLeft', theta_G_R: 'slopeRight' },
      check: (value) => demandSizeable(model, ask, value),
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
  version: 1,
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
