import type { Draw, UnitSystem } from '../../problems/draw.ts';
import { type Family, given, type Problem } from '../../problems/family.ts';
import { type Bar, displacementOf } from './bar.ts';
import { materialsIn, modulusUnit, weightUnit } from './materials.ts';
import { drawLoads, underPointLoads } from './point-loads.ts';
import { roundArea } from './round-section.ts';
import { underOwnWeight } from './self-weight.ts';

const drawLength = (draw: Draw): number => draw.quantity('length', 300, 600, 50);

function stepped(draw: Draw): Problem {
  const { E, allowable } = materialsIn(draw).steel;
  const [A_1, A_2] = [draw.quantity('area', 700, 1200, 100), draw.quantity('area', 300, 600, 50)];
  const [first = 0, second = 0] = drawLoads(draw, 2);
  const bar: Bar = {
    direction: draw.pick(['right', 'down']),
    unit: draw.units.length,
    segments: [
      { L: drawLength(draw), A: A_1, E, sizedBy: 'A', load: first },
      { L: drawLength(draw), A: A_2, E, sizedBy: 'A', load: second },
    ],
  };
  const givens = { ...given('area', { A_1, A_2 }), ...given('stress', { E }, modulusUnit(draw)) };
  return {
    ...underPointLoads(draw, bar, givens, [allowable, allowable]),
    statement: ['stepped', 'weightless', 'axial.signs'],
    ask: ['N_1', 'sigma_1', 'sigma_2', 'DeltaL_1', `${displacementOf(bar)}_C`],
  };
}

function threeSegments(draw: Draw): Problem {
  const { E, allowable } = materialsIn(draw).steel;
  const diameter = (least: number): number => draw.quantity('length', least, least + 6, 2);
  const [d_1 = 0, d_2 = 0, d_3 = 0] = draw
    .pick([
      [42, 32, 22],
      [32, 42, 22],
      [42, 22, 32],
    ])
    .map(diameter);
  const loads = drawLoads(draw, 3);
  const bar: Bar = {
    direction: 'right',
    unit: draw.units.length,
    segments: [d_1, d_2, d_3].map((d, index) => ({
      L: drawLength(draw),
      A: roundArea(d),
      E,
      sizedBy: 'd',
      load: loads[index] ?? 0,
    })),
  };
  const givens = { ...given('length', { d_1, d_2, d_3 }), ...given('stress', { E }, modulusUnit(draw)) };
  return {
    ...underPointLoads(draw, bar, givens, [allowable, allowable, allowable]),
    statement: ['threeSegments', 'weightless', 'axial.signs'],
    ask: ['N_1', 'N_2', 'sigma_1', 'sigma_2', 'sigma_3', 'u_D'],
  };
}

/** The softer metal has the larger section, and lies next to the support. */
function twoMaterials(draw: Draw): Problem {
  const metal = draw.pick(['aluminium', 'copper'] as const);
  const { [metal]: soft, steel } = materialsIn(draw);
  const [d_1, d_2] = [draw.quantity('length', 36, 50, 2), draw.quantity('length', 22, 30, 2)];
  const [first = 0, second = 0] = drawLoads(draw, 2);
  const bar: Bar = {
    direction: draw.pick(['right', 'down']),
    unit: draw.units.length,
    segments: [
      { L: drawLength(draw), A: roundArea(d_1), E: soft.E, sizedBy: 'd', load: first },
      { L: drawLength(draw), A: roundArea(d_2), E: steel.E, sizedBy: 'd', load: second },
    ],
  };
  const givens = {
    ...given('length', { d_1, d_2 }),
    ...given('stress', { E_1: soft.E, E_2: steel.E }, modulusUnit(draw)),
  };
  return {
    ...underPointLoads(draw, bar, givens, [soft.allowable, steel.allowable]),
    statement: ['twoMaterials', metal, 'weightless', 'axial.signs'],
    ask: ['N_1', 'sigma_1', 'sigma_2', 'DeltaL_1', 'DeltaL_2', `${displacementOf(bar)}_C`],
  };
}

/** Only a very long rod, like a pump's in a mine shaft, is stretched noticeably by its own weight. */
function hangingRod(draw: Draw): Problem {
  const { E, weight } = materialsIn(draw).steel;
  const [A_1, A_2] = [draw.quantity('area', 700, 1100, 50), draw.quantity('area', 300, 500, 50)];
  const length = (): number => draw.quantity('length', 80, 150, 10, 'structure');
  const bar: Bar = {
    direction: 'down',
    unit: draw.unit('length', 'structure'),
    segments: [
      { L: length(), A: A_1, E, weight, sizedBy: 'A', load: 0 },
      { L: length(), A: A_2, E, weight, sizedBy: 'A', load: draw.quantity('force', 6000, 20_000, 1000) },
    ],
  };
  const givens = {
    ...given('area', { A_1, A_2 }),
    ...given('stress', { E }, modulusUnit(draw)),
    ...given('unitWeight', { gamma: weight }, weightUnit(draw)),
  };
  return { ...underOwnWeight(draw, bar, givens), statement: ['hangingRod', 'withWeight', 'axial.signs'] };
}

/** In the units that moduli and unit weights are shown in. */
const CONCRETE: Record<UnitSystem, { moduli: number[]; weight: number }> = {
  SI: { moduli: [25, 28, 30], weight: 24 },
  metric: { moduli: [250_000, 280_000, 300_000], weight: 2.4 },
  US: { moduli: [3600, 4000, 4400], weight: 150 },
};

function pier(draw: Draw): Problem {
  const concrete = CONCRETE[draw.habits.units];
  const E = draw.convert('stress', draw.pick(concrete.moduli), modulusUnit(draw));
  const weight = draw.convert('unitWeight', concrete.weight, weightUnit(draw));
  const [a_1, a_2] = [draw.quantity('length', 900, 1200, 100), draw.quantity('length', 500, 800, 100)];
  const length = (): number => draw.quantity('length', 4, 7, 0.5, 'structure');
  const bar: Bar = {
    direction: 'up',
    unit: draw.unit('length', 'structure'),
    segments: [
      { L: length(), A: a_1 ** 2, E, weight, sizedBy: 'a', load: 0 },
      { L: length(), A: a_2 ** 2, E, weight, sizedBy: 'a', load: -draw.quantity('force', 200_000, 600_000, 20_000) },
    ],
  };
  const givens = {
    ...given('length', { a_1, a_2 }),
    ...given('stress', { E }, modulusUnit(draw)),
    ...given('unitWeight', { gamma: weight }, weightUnit(draw)),
  };
  return { ...underOwnWeight(draw, bar, givens), statement: ['pier', 'withWeight', 'axial.signs'] };
}

export const axialBar: Family = {
  id: 'axial-bar',
  version: 1,
  topic: 'axial',
  scale: 'section',
  layouts: {
    stepped: ['easy', stepped],
    'three-segments': ['medium', threeSegments],
    'two-materials': ['medium', twoMaterials],
    'hanging-rod': ['hard', hangingRod],
    pier: ['hard', pier],
  },
};
