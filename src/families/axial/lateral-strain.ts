import { type Prism, prism } from '../../figures/axial/prism.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, type Givens, given, type Passage, type Problem, passage } from '../../problems/family.ts';
import { forceStep, onStructure, roundLoad } from '../../problems/shown-units.ts';
import { joined } from '../../problems/stages.ts';
import { type Step, shownIn, step } from '../../problems/steps.ts';
import { MATERIAL_NAMES, materialsIn, modulusUnit } from './materials.ts';
import { oneBar } from './one-bar.ts';
import { roundArea, roundAreaStep } from './round-section.ts';
import { tensileTest } from './tensile-test.ts';

interface Metal {
  name: string;
  E: number;
  poisson: number;
  /** A stress within the allowable one. */
  stress: number;
  givens: Givens;
}

function drawMetal(draw: Draw): Metal {
  const name = draw.pick(MATERIAL_NAMES);
  const { E, poisson, allowable } = materialsIn(draw)[name];
  const givens = { ...given('stress', { E }, modulusUnit(draw)), ...given('number', { nu: poisson }) };
  return { name, E, poisson, stress: allowable * draw.number(0.45, 0.95, 0.01), givens };
}

function drawRod(draw: Draw, pulled: boolean): { d: number; L: number; A: number; figure: Prism } {
  const d = draw.quantity('length', 20, 60, 2);
  const L = draw.share(d, 4, 8, 10);
  return { d, L, A: roundArea(d), figure: prism({ unit: draw.units.length, L, section: { d }, pulled }) };
}

const AREA = roundAreaStep('A', 'd');
const ELONGATION = step('DeltaL_AB', 'length', 'epsilon_AB * L');
const HOOKE = passage('hooke', step('epsilon_AB', 'number', 'sigma_AB / E'));
const POISSON = passage(
  'poisson',
  step('epsilont_AB', 'number', '-nu * epsilon_AB', {
    lateralSameSign: 'nu * epsilon_AB',
    lateralRatioInverted: '-epsilon_AB / nu',
  }),
);
const MEASURED_ACROSS = step('epsilont_AB', 'number', 'Deltad / d', { lateralOverLength: 'Deltad / L' });

function stressUnder(pulled: boolean, area: Step): Passage {
  return passage(pulled ? 'tension' : 'compression', area, step('sigma_AB', 'stress', pulled ? 'P / A' : '-P / A'));
}

function changeOf(width: string): Step {
  return step(`Delta${width}`, 'length', `epsilont_AB * ${width}`, {
    lateralAxialStrain: `-epsilon_AB * ${width}`,
    lateralOverLength: 'epsilont_AB * L',
  });
}

function withDeformedShape(said: Passage, figure: Prism): Passage {
  return { ...said, figure: () => ({ ...figure, deformed: true }) };
}

function roundBar(draw: Draw): Problem {
  const { name, E, poisson, stress, givens: material } = drawMetal(draw);
  const pulled = draw.chance(0.7);
  const { d, L, A, figure } = drawRod(draw, pulled);
  const P = roundLoad(draw, 'force', stress * A);
  const givens = { ...onStructure(draw, 'force', { P }), ...given('length', { d, L }), ...material };
  return {
    givens,
    model: oneBar(draw, { L, A, E, poisson, N: pulled ? P : -P }),
    figure,
    statement: ['round', name, pulled ? 'pulled' : 'pushed', 'findDiameter', 'axial.signs'],
    solution: [
      stressUnder(pulled, AREA),
      joined(HOOKE, passage('length', ELONGATION)),
      withDeformedShape({ ...POISSON, steps: [...POISSON.steps, changeOf('d')] }, figure),
    ],
    ask: ['sigma_AB', 'epsilon_AB', 'DeltaL_AB', 'epsilont_AB', 'Deltad'],
    derive: (result) => ({ Deltad: d * result('epsilont_AB') }),
  };
}

function volumeChange(draw: Draw): Problem {
  const { name, E, poisson, stress, givens: material } = drawMetal(draw);
  const pulled = draw.chance(0.5);
  const h = draw.quantity('length', 40, 100, 10);
  const [b, L] = [draw.share(h, 0.4, 0.8, 5), draw.share(h, 3, 5, 10)];
  const P = roundLoad(draw, 'force', stress * b * h);
  const givens = { ...onStructure(draw, 'force', { P }), ...given('length', { b, h, L }), ...material };
  const figure = prism({ unit: draw.units.length, L, section: { b, h }, pulled });
  const volumetric = step('e', 'number', 'epsilon_AB + 2 * epsilont_AB', {
    lateralOneDirection: 'epsilon_AB + epsilont_AB',
    lateralVolumeFromLength: 'epsilon_AB',
  });
  const volume = step('DeltaV_AB', 'volume', 'e * A * L');
  const routes = ['(1 - 2 * nu) * epsilon_AB * A * L', '(epsilon_AB + Deltab / b + Deltah / h) * A * L'];
  return {
    givens,
    model: oneBar(draw, { L, A: b * h, E, poisson, N: pulled ? P : -P }),
    figure,
    statement: ['rectangular', name, pulled ? 'pulled' : 'pushed', 'findVolume', 'axial.signs'],
    solution: [
      joined(stressUnder(pulled, step('A', 'area', 'b * h')), HOOKE),
      withDeformedShape(joined(POISSON, passage('widths', changeOf('b'), changeOf('h'))), figure),
      passage('volume', volumetric, { ...volume, routes }),
    ],
    ask: ['sigma_AB', 'epsilon_AB', 'epsilont_AB', 'Deltab', 'Deltah', 'DeltaV_AB'],
    derive: (result) => ({ Deltab: b * result('epsilont_AB'), Deltah: h * result('epsilont_AB') }),
  };
}

/** The readings come from an alloy a little off the handbook's, so that its constants cannot be recalled. */
function elasticConstants(draw: Draw): Problem {
  const metal = drawMetal(draw);
  const { d, L, A, figure } = drawRod(draw, true);
  const P = roundLoad(draw, 'force', metal.stress * A);
  const strain = P / (A * metal.E * draw.number(0.93, 1.05, 0.01));
  const DeltaL = draw.rounded('length', strain * L, 3);
  const Deltad = -draw.rounded('length', metal.poisson * draw.number(0.88, 1.08, 0.01) * strain * d, 2);
  const givens = { ...onStructure(draw, 'force', { P }), ...given('length', { d, L, DeltaL, Deltad }) };
  // The model confirms these two by giving back the measured strains.
  const [E, poisson] = [(P * L) / (A * DeltaL), (-Deltad * L) / (d * DeltaL)];
  const ratio = step('nu', 'number', '-epsilont_AB / epsilon_AB', {
    lateralRatioInverted: '-epsilon_AB / epsilont_AB',
    lateralChangesForStrains: '-Deltad / DeltaL',
  });
  return {
    givens,
    model: oneBar(draw, { L, A, E, poisson, N: P }),
    figure,
    statement: ['measured', 'axial.signs'],
    solution: [
      stressUnder(true, AREA),
      withDeformedShape(passage('strains', step('epsilon_AB', 'number', 'DeltaL / L'), MEASURED_ACROSS), figure),
      joined(
        passage('modulus', shownIn(modulusUnit(draw), step('E', 'stress', 'sigma_AB / epsilon_AB'))),
        passage('ratio', ratio),
      ),
    ],
    ask: ['sigma_AB', 'epsilon_AB', 'epsilont_AB', 'E', 'nu'],
    derive: () => ({ E, nu: poisson }),
  };
}

function loadFromDiameter(draw: Draw): Problem {
  const { name, E, poisson, stress, givens: material } = drawMetal(draw);
  const pulled = draw.chance(0.5);
  const { d, L, A, figure } = drawRod(draw, pulled);
  const Deltad = (pulled ? -1 : 1) * draw.rounded('length', (poisson * stress * d) / E, 2);
  const givens = { ...given('length', { d, L, Deltad }), ...material };
  const along = step('epsilon_AB', 'number', '-epsilont_AB / nu', {
    lateralSameSign: 'epsilont_AB / nu',
    lateralRatioInverted: '-nu * epsilont_AB',
    lateralAxialStrain: '-epsilont_AB',
  });
  return {
    givens,
    // The model confirms this force by giving back the measured strain.
    model: oneBar(draw, { L, A, E, poisson, N: (-E * A * Deltad) / (poisson * d) }),
    figure,
    statement: ['round', name, 'findLoad', 'axial.signs'],
    solution: [
      withDeformedShape(joined(passage('across', MEASURED_ACROSS), passage('along', along)), figure),
      joined(
        passage('stressFromStrain', step('sigma_AB', 'stress', 'E * epsilon_AB')),
        passage('force', AREA, forceStep(draw, 'N_AB', 'sigma_AB * A')),
      ),
      passage('length', { ...ELONGATION, routes: ['N_AB * L / (E * A)'] }),
    ],
    ask: ['epsilont_AB', 'epsilon_AB', 'sigma_AB', 'N_AB', 'DeltaL_AB'],
  };
}

export const lateralStrain: Family = {
  id: 'lateral-strain',
  version: 1,
  topic: 'axial',
  scale: 'section',
  layouts: {
    'round-bar': ['easy', roundBar],
    'volume-change': ['medium', volumeChange],
    'elastic-constants': ['medium', elasticConstants],
    'load-from-diameter': ['hard', loadFromDiameter],
    'tensile-test': ['medium', tensileTest],
  },
};
