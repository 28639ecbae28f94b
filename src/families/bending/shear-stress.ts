import { stressDistribution } from '../../figures/section/distribution.ts';
import type { ModelOf } from '../../mechanics/model.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import { type Family, given, type Passage, type Problem, passage } from '../../problems/family.ts';
import { onStructure, roundLoad } from '../../problems/shown-units.ts';
import { joined } from '../../problems/stages.ts';
import { type Slips, type Step, step } from '../../problems/steps.ts';
import { type CrossSection, EQUAL_I, momentFor, RECTANGLE, resultsOf, TEE, withPointK } from './cross-section.ts';
import { drawSpan, greatestShear } from './spans.ts';

// Courses differ in the sign of a shear stress, so only its size is asked for, and every shear force is positive.

/** What Zhuravskii's formula needs of a form of section, as formulas. */
interface Form {
  area: string;
  /** The width at the neutral axis, and that of a flange. */
  width: string;
  flange?: string;
  /** Finds S_C, the first moment of all that lies on one side of the neutral axis. */
  half: Passage;
}

const firstMoment = (name: string, formula: string, slips: Slips): Step => step(name, 'firstMoment', formula, slips);

const SOLID: Form = {
  area: 'b * h',
  width: 'b',
  half: passage('halfRectangle', firstMoment('S_C', 'b * (h / 2) * (h / 4)', { firstMomentArmToEdge: 'b * h^2 / 4' })),
};

/** `flange` is the first moment of the top flange. */
function iForm(flange: string): Form {
  const slips = { firstMomentOfFlangeOnly: flange };
  const half = passage('halfI', firstMoment('S_C', `${flange} + b1 * (h1 / 2) * (h1 / 4)`, slips));
  return { area: 'A1 + A2 + A3', width: 'b1', flange: 'b2', half };
}

const T_FORM: Form = {
  area: 'A',
  width: 'b1',
  flange: 'b2',
  half: passage('belowAxis', {
    ...firstMoment('S_C', 'b1 * yc * (yc / 2)', { firstMomentArmToEdge: 'b1 * yc^2' }),
    routes: ['S_K + b1 * (h1 - yc)^2 / 2'],
  }),
};

/** τ = V·S/(I·b), where the cut passes through the web or the solid section. */
function stressAtCut(name: string, VS: string, I: string, { width, flange = width }: Form, slips: Slips = {}): Step {
  return step(name, 'stress', `${VS} / (${I} * ${width})`, {
    flangeWidthForWeb: `${VS} / (${I} * ${flange})`,
    ...slips,
  });
}

/** The greatest stress, and the distribution. */
function atNeutralAxis(draw: Draw, model: ModelOf<'section'>, form: Form, V: string, I: string): Passage {
  const greatest = stressAtCut('taumax', `${V} * S_C`, I, form, { averageShearStress: `${V} / (${form.area})` });
  return joined(form.half, passage('greatest', greatest), {
    ...passage(form.flange ? 'flangedDistribution' : 'parabola'),
    figure: () => stressDistribution(model, draw.units),
  });
}

function sheared({ model, value }: CrossSection, V: number): ModelOf<'section'> {
  return { ...model, actions: { V }, levels: [...(model.levels ?? []), { name: 'C', y: value('yc') }] };
}

/** A section with a point K, under the shear force that gives about `stress`. `beyondK` finds S_K. */
function underShear(draw: Draw, section: CrossSection, form: Form, stress: number, beyondK: Passage): Problem {
  const { I } = section;
  const V = roundLoad(draw, 'force', stress / resultsOf(sheared(section, 1))('taumax'));
  const givens = { ...section.givens, ...onStructure(draw, 'force', { V }) };
  const model = sheared(section, V);
  const inFlange = step('tau_f', 'stress', `V * S_K / (${I} * ${form.flange})`);
  return {
    givens,
    model,
    figure: section.figure,
    statement: [...section.statement, 'force', form.flange ? 'underFlange' : 'belowTop', 'findAtK', 'sizes'],
    solution: [
      ...section.solution,
      {
        ...beyondK,
        say: ['formula', ...beyondK.say],
        steps: [...beyondK.steps, stressAtCut('tau_K', 'V * S_K', I, form)],
      },
      ...(form.flange ? [passage('inFlange', inFlange)] : []),
      atNeutralAxis(draw, model, form, 'V', I),
    ],
    ask: [...section.ask, 'S_K', 'tau_K', 'S_C', 'taumax'],
  };
}

function rectangle(draw: Draw): Problem {
  const plain = RECTANGLE(draw);
  const e = draw.share(plain.depth, 0.12, 0.36, 5);
  const section = withPointK(plain, [plain.value('b') / 2, plain.depth / 2 - e]);
  const slips = { firstMomentAboutCut: 'b * e^2 / 2', firstMomentArmToEdge: 'b * e * h / 2' };
  const strip = passage('strip', firstMoment('S_K', 'b * e * (h / 2 - e / 2)', slips));
  const problem = underShear(draw, section, SOLID, draw.quantity('stress', 0.5, 1.5, 0.01), strip);
  return { ...problem, givens: { ...problem.givens, ...given('length', { e }) } };
}

/** K is where the web, which ends at the height `y`, meets the flange, whose centroid is `arm` from the neutral axis. */
function flanged(draw: Draw, plain: CrossSection, form: Form, y: number, arm: string): Problem {
  const section = withPointK(plain, [plain.value('b1') / 2, y]);
  const flange = passage('flange', firstMoment('S_K', `A2 * ${arm}`, { firstMomentAboutCut: 'A2 * h2 / 2' }));
  return underShear(draw, section, form, draw.quantity('stress', 20, 70, 1), flange);
}

function iSection(draw: Draw): Problem {
  const section = EQUAL_I(draw);
  return flanged(draw, section, iForm('S_K'), section.value('h1') / 2, 'yc2');
}

function tee(draw: Draw): Problem {
  const section = TEE(draw);
  demand(section.value('yc') < 0.88 * section.value('h1'), 'the neutral axis well inside the web');
  return flanged(draw, section, T_FORM, section.value('h1'), 'dy2');
}

/** The loads are set by the bending stress, which governs a timber or a steel beam of ordinary length. */
function loadedBeam(draw: Draw): Problem {
  const [section, form, bending] = draw.chance(0.5)
    ? [RECTANGLE(draw), SOLID, draw.quantity('stress', 6, 12, 0.1)]
    : [EQUAL_I(draw), iForm('A2 * yc2'), draw.quantity('stress', 60, 160, 1)];
  const span = drawSpan(draw, section.depth, momentFor(section, bending));
  const model = sheared(section, span.result('V_A'));
  return {
    givens: { ...span.givens, ...section.givens },
    model,
    figure: [span.figure, section.figure],
    statement: [span.statement, 'bending.weightless', ...section.statement, 'findCritical', 'sizes'],
    solution: [
      greatestShear(draw, span),
      ...section.solution,
      joined(passage('formula'), atNeutralAxis(draw, model, form, 'V_A', section.I)),
    ],
    ask: ['V_A', ...section.ask, 'S_C', 'taumax'],
    names: { V_A: 'greatestShear' },
    derive: () => ({ V_A: span.result('V_A') }),
  };
}

export const shearStress: Family = {
  id: 'shear-stress',
  version: 1,
  topic: 'bending',
  scale: 'section',
  layouts: {
    rectangle: ['easy', rectangle],
    'i-section': ['medium', iSection],
    tee: ['hard', tee],
    'loaded-beam': ['medium', loadedBeam],
  },
};
