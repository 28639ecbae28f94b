import { loadedBeam } from '../../figures/beam/loaded.ts';
import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import type { Draw, UnitSystem } from '../../problems/draw.ts';
import { type Family, type Givens, given, type Layout, passage } from '../../problems/family.ts';
import { step } from '../../problems/steps.ts';
import { roundTo } from '../../quantities/write-number.ts';
import { type Chain, drawChain, type Plan, reactionsOf, supportsPhrase } from '../beams/chain.ts';
import {
  deflectionSigns,
  deflectionUnit,
  demandElastic,
  demandSizeable,
  elasticLine,
  rigidityNeeded,
} from './elastic-line.ts';
import { evaluateAt, findConstants, greatestDeflection, integrate, withOwnConstants } from './integration.ts';
import { bracketsOf } from './macaulay.ts';

const STEEL: Record<UnitSystem, { unit: string; moduli: number[] }> = {
  SI: { unit: 'GPa', moduli: [200, 210] },
  metric: { unit: 'kgf/cm^2', moduli: [2e6, 2.1e6] },
  US: { unit: 'ksi', moduli: [29_000, 30_000] },
};

function drawSection(draw: Draw, { model }: Chain): { EI: number; givens: Givens } {
  const { unit, moduli } = STEEL[draw.habits.units];
  const E = draw.convert('stress', draw.pick(moduli), unit);
  const shown = draw.unit('secondMoment', 'section');
  const I = draw.rounded('secondMoment', rigidityNeeded(draw, model) / E, 2, shown);
  return {
    EI: roundTo(E * I, 13),
    givens: { ...given('stress', { E }, unit), ...given('secondMoment', { I }, shown) },
  };
}

function layout(drawPlan: (draw: Draw) => Plan & { ask: string[] }): Layout {
  return (draw) => {
    const { ask, ...plan } = drawPlan(draw);
    const chain = drawChain(draw, plan);
    const section = drawSection(draw, chain);
    const model = { ...chain.model, EI: section.EI };
    const unit = deflectionUnit(draw);

    const reactions = reactionsOf(
      chain,
      draw.units,
      bracketsOf(chain).map(({ size }) => size),
    );
    const conditions = findConstants(chain);
    const constants = conditions.steps.map(({ name }) => name);
    const names = ['theta_', 'y_'].flatMap((prefix) => ask.filter((name) => name.startsWith(prefix)));
    const results = [
      passage('evaluate', ...names.map((name) => evaluateAt(chain, name, constants, unit))),
      ...(ask.includes('ymax') ? [greatestDeflection(chain, unit)] : []),
    ];
    const { phrase, ...signs } = deflectionSigns(chain, ask);
    return {
      givens: { ...chain.givens, ...section.givens },
      model,
      figure: loadedBeam(model, draw.units),
      statement: [supportsPhrase(chain), 'chain.loads', 'find', phrase],
      solution: [
        passage('stiffness', step('EI', 'rigidity', 'E * I')),
        ...reactions,
        ...integrate(chain, (name) => analyseBeam(model).reactions[name] ?? 1),
        conditions,
        ...results.map((found) => withOwnConstants(chain, ask, found)),
        elasticLine(draw, chain, model),
      ],
      ask,
      ...signs,
      check: (value) => {
        demandSizeable(model, ask, value);
        demandElastic(draw, model);
      },
    };
  };
}

const cantilever = layout((draw) => ({
  type: 'cantilever',
  points: 'ACB',
  least: [1],
  most: [2.5],
  uniform: 'AB',
  ...draw.pick([{ forces: 'B' }, { forces: 'B' }, { couple: 'B' }]),
  ask: ['MR_A', 'theta_B', 'y_C', 'y_B'],
}));

const fromFreeEnd = layout((draw) => ({
  type: 'cantilever',
  points: 'BCA',
  least: [1],
  most: [2.5],
  ...draw.pick([{ uniform: 'BA' }, { triangle: 'BA' }]),
  ...draw.pick([{ forces: 'B' }, { couple: 'B' }]),
  ask: ['theta_B', 'theta_C', 'y_B', 'y_C'],
}));

const simple = layout((draw) => ({
  type: 'simple',
  points: 'ACB',
  least: [2],
  most: [4.5],
  ...draw.pick([{ uniform: 'AB' }, { triangle: 'AB' }]),
  couple: draw.pick(['A', 'B']),
  ask: ['R_A', 'theta_A', 'theta_B', 'y_C'],
}));

const pointLoad = layout(() => ({
  type: 'simple',
  points: 'ACB',
  least: [3.5, 1],
  most: [6.5, 2.5],
  forces: 'C',
  ask: ['R_A', 'theta_A', 'y_C', 'xymax', 'ymax'],
}));

const partialLoad = layout((draw) => ({
  type: 'simple',
  points: 'ACDB',
  least: [2, 1.5, 2],
  most: [3.5, 2.5, 3.5],
  ...draw.pick([
    { uniform: 'AC', forces: 'D' },
    { uniform: 'DB', forces: 'C' },
    { uniform: 'AD', forces: 'D' },
  ]),
  ask: ['R_A', 'theta_A', 'theta_B', 'y_C'],
}));

const overhanging = layout((draw) => ({
  type: 'overhanging',
  points: 'ACBD',
  least: [2, 2, 1],
  most: [3.5, 3.5, 2],
  ...draw.pick([{ uniform: 'AB', forces: 'D' }, { uniform: 'BD', forces: 'C' }, { forces: 'CD' }]),
  ask: ['R_A', 'theta_A', 'y_C', 'y_D'],
}));

export const deflectionByIntegration: Family = {
  id: 'deflection-by-integration',
  version: 2,
  topic: 'deflection',
  scale: 'structure',
  layouts: {
    cantilever: ['easy', cantilever],
    'from-free-end': ['medium', fromFreeEnd],
    simple: ['medium', simple],
    'point-load': ['medium', pointLoad],
    'partial-load': ['hard', partialLoad],
    overhanging: ['hard', overhanging],
  },
};
