import { beamDiagram } from '../../figures/beam/diagram.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import { stacked } from '../../figures/stack.ts';
import { analyseBeam } from '../../mechanics/beam/analysis.ts';
import { type Draw, demand, type Units } from '../../problems/draw.ts';
import { type Family, type Layout, type Passage, passage } from '../../problems/family.ts';
import { atCut, onBody, partOf } from '../../problems/free-body/beam.ts';
import { type Chain, drawChain, hasWall, LOAD_SLIPS, type Plan, reactionsOf, supportsPhrase } from './chain.ts';
import { peakAtPoint, peakInSpread, readExtremes } from './extremes.ts';
import { type Ordinate, walk } from './walk.ts';

/** The method of sections at C. The free side of a cantilever needs no reactions. */
function atSection(chain: Chain, units: Units): Passage {
  const cut = chain.points.indexOf('C');
  const side = chain.type === 'cantilever' && chain.points.startsWith('A') ? 'right' : 'left';
  const slips = [
    ...LOAD_SLIPS,
    'uniformArmNotHalved',
    'wallMomentOmitted',
    'wholeLoadAtSection',
    'peakIntensityAtSection',
  ];
  const { body, shear, moment } = atCut(partOf(chain.body, chain.placeOf(cut), side), side, ['V_C', 'M_C'], slips);
  return { ...onBody(body, { units }, [`freeBody.cut.${side}`], [shear, moment]), symbols: { point: 'C' } };
}

function layout(drawPlan: (draw: Draw) => Plan & { ask: string[] }): Layout {
  return (draw) => {
    const { ask, ...plan } = drawPlan(draw);
    const chain = drawChain(draw, plan);
    const { givens, model } = chain;
    const { units } = draw;
    const walked = walk(chain);
    const solved = { chain, walked, analysis: analyseBeam(model) };
    const figure = loadedBeam(model, units);
    const stepsOf = (ordinates: readonly Ordinate[]): Passage['steps'] => ordinates.map((it) => it.step);
    return {
      givens,
      model,
      figure,
      statement: [supportsPhrase(chain), 'chain.loads', 'find', 'signs', ...(ask.includes('xMmax') ? ['origin'] : [])],
      solution: [
        ...reactionsOf(chain, units),
        atSection(chain, units),
        passage('walkShears', ...stepsOf(walked.shears)),
        {
          say: ['moments', ...(plan.couple || hasWall(chain) ? ['jump'] : []), 'check'],
          steps: [...stepsOf(walked.moments), walked.check],
        },
        ...(ask.includes('Mmax') ? [chain.spread ? peakInSpread(solved) : peakAtPoint(solved)] : []),
        {
          say: ['drawAndRead'],
          steps: readExtremes(solved, ask),
          figure: () => stacked([figure, beamDiagram(model, 'shear', units), beamDiagram(model, 'moment', units)]),
        },
      ],
      ask,
      check: (value) => {
        const largest = (ordinates: readonly Ordinate[]): number =>
          Math.max(...ordinates.map((it) => Math.abs(value(it.step.name))));
        for (const name of ask.filter((it) => it !== 'xMmax')) {
          const least = 0.08 * largest(name.startsWith('M') ? walked.moments : walked.shears);
          demand(Math.abs(value(name)) > least, 'no answer that is nearly zero');
        }
        for (const { name } of model.supports) demand(value(`R_${name}`) > 0, 'every support to push upward');
      },
    };
  };
}

const SECTION = ['V_C', 'M_C'];
const PEAK = ['xMmax', 'Mmax'];

const pointLoads = layout((draw) => ({
  type: 'simple',
  least: [1],
  most: [2.5],
  ...draw.pick([
    { points: 'ADCEB', forces: 'DE' },
    { points: 'ADCEB', forces: 'D', couple: 'E' },
    { points: 'ADCEB', forces: 'E', couple: 'D' },
    { points: 'ADECB', forces: 'D', couple: 'E' },
  ]),
  ask: ['R_A', ...SECTION, ...PEAK, 'Vmin'],
}));

const cantilever = layout((draw) => {
  const { wall, ...loading } = draw.pick([
    { wall: 'Vmax', points: 'ACDB', uniform: 'AD', forces: 'B' },
    { wall: 'Vmax', points: 'ADCB', uniform: 'DB', forces: 'D' },
    { wall: 'Vmax', points: 'ACDB', uniform: 'AD', forces: 'D', couple: 'B' },
    { wall: 'Vmin', points: 'BDCA', uniform: 'DA', forces: 'B' },
    { wall: 'Vmin', points: 'BCDA', triangle: 'BD', forces: 'D' },
  ]);
  return { type: 'cantilever', least: [1], most: [2], ...loading, ask: [...SECTION, wall, 'Mmin'] };
});

const uniform = layout((draw) => ({
  type: 'simple',
  ...draw.pick<Omit<Plan, 'type'>>([
    { points: 'ACDEB', least: [1, 2, 1, 1], most: [3, 3.5, 1.5, 1.5], uniform: 'AD', forces: 'E' },
    { points: 'ADCB', least: [1, 1, 1.5], most: [2, 3.5, 3.5], uniform: 'DB', forces: 'D' },
    { points: 'ADCB', least: [1, 1, 1.5], most: [2, 3.5, 3.5], uniform: 'AB', forces: 'D' },
    { points: 'ADCEB', least: [1, 1, 1.5, 1], most: [2, 3, 3, 2], uniform: 'DE', couple: 'A' },
  ]),
  ask: ['R_A', ...SECTION, ...PEAK, 'Vmin'],
}));

const overhanging = layout((draw) => ({
  type: 'overhanging',
  ...draw.pick<Omit<Plan, 'type'>>([
    { points: 'ACBD', least: [1, 2.5, 1], most: [4, 4, 2], uniform: draw.pick(['AB', 'AD']), forces: 'D' },
    { points: 'DACB', least: [1, 2.5, 1], most: [2, 4, 4], uniform: draw.pick(['AB', 'DB']), forces: 'D' },
  ]),
  ask: ['R_A', ...SECTION, ...PEAK, 'Mmin'],
}));

const triangular = layout((draw) => ({
  type: 'simple',
  ...draw.pick<Omit<Plan, 'type'>>([
    { points: 'ACB', least: [1.5], most: [4.5], triangle: 'AB', couple: draw.pick(['A', 'B']) },
    { points: 'ACDB', least: [1.5, 2, 1], most: [3, 3.5, 1.5], triangle: 'AD', forces: 'D' },
    { points: 'ADCB', least: [1, 2, 1.5], most: [1.5, 4, 3], triangle: 'DB', forces: 'D' },
  ]),
  ask: ['R_A', ...SECTION, ...PEAK, 'Vmin'],
}));

const hinged = layout((draw) => ({
  type: 'hinged',
  ...draw.pick<Omit<Plan, 'type'>>([
    { points: 'ACDGB', least: [1, 1, 1, 3.5], most: [1.5, 1.5, 1.5, 5.5], uniform: 'GB', forces: 'D' },
    { points: 'ACGB', least: [1, 1, 3.5], most: [1.5, 2, 6], uniform: 'AB' },
    { points: 'ADCGB', least: [1, 1, 1, 3.5], most: [1.5, 1.5, 1.5, 5.5], uniform: 'DB', forces: 'D' },
  ]),
  ask: ['R_B', ...SECTION, ...PEAK, 'Mmin'],
}));

export const shearAndMoment: Family = {
  id: 'shear-and-moment',
  version: 1,
  topic: 'beams',
  scale: 'structure',
  layouts: {
    'point-loads': ['easy', pointLoads],
    cantilever: ['easy', cantilever],
    'uniform-load': ['medium', uniform],
    overhanging: ['medium', overhanging],
    'triangular-load': ['hard', triangular],
    hinged: ['hard', hinged],
  },
};
