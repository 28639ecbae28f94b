import { stressDistribution } from '../../figures/section/distribution.ts';
import type { ModelOf } from '../../mechanics/model.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, given, type Passage, type Problem, passage } from '../../problems/family.ts';
import { onStructure, roundLoad } from '../../problems/shown-units.ts';
import { joined } from '../../problems/stages.ts';
import { type Slips, type Step, step } from '../../problems/steps.ts';
import { anyOf, type CrossSection, EQUAL_I, HOLLOW, momentFor, resultsOf, TEE, withPointK } from './cross-section.ts';
import { lengthAlong, loadingOf, pinAndRoller, point } from './loading.ts';
import { drawSpan, greatestMoment, overhangMoments } from './spans.ts';
import { roundBar, timber } from './stock.ts';

/** A moment that leaves a steel section well below yield. */
const workingMoment = (draw: Draw, section: CrossSection): number =>
  momentFor(section, draw.quantity('stress', 60, 160, 1));

/** A step that uses a moment. Left in kip·ft, it is not off by a power of ten, so that slip needs a name of its own. */
function usingMoment(draw: Draw, name: string, kind: Step['kind'], formula: string): Step {
  const slips: Slips = draw.habits.units === 'US' ? { momentLeftInFeet: `${formula} / 12` } : {};
  return step(name, kind, formula, slips);
}

/** σ = −M·y/I at the top and the bottom, where y is the distance to each, up or down. */
function fibreStresses(draw: Draw, { I, top, bottom }: CrossSection, M: string, name = 'sigma'): Step[] {
  return [
    usingMoment(draw, `${name}top`, 'stress', `-${M} * ${top} / ${I}`),
    usingMoment(draw, `${name}bottom`, 'stress', `${M} * ${bottom} / ${I}`),
  ];
}

function distribution(draw: Draw, model: ModelOf<'section'>, say = 'distribution'): Passage {
  return { say: [say], steps: [], figure: () => stressDistribution(model, draw.units) };
}

/** The distances to the extreme fibres, the stresses there under the moment `M`, and their distribution. */
function flexure(draw: Draw, section: CrossSection, M: string, model: ModelOf<'section'>): Passage {
  return joined(section.fibres, passage('flexure', ...fibreStresses(draw, section, M)), distribution(draw, model));
}

/** A section under a given moment. `more` follows the stresses at its extreme fibres. */
function underMoment(draw: Draw, section: CrossSection, ...more: Passage[]): Problem {
  const M = draw.pick([1, 1, -1]) * roundLoad(draw, 'moment', workingMoment(draw, section));
  const givens = { ...section.givens, ...onStructure(draw, 'moment', { M }) };
  const model = { ...section.model, actions: { M } };
  return {
    givens,
    model,
    figure: section.figure,
    statement: [...section.statement, 'moment', 'sagging', 'findFibres'],
    solution: [...section.solution, flexure(draw, section, 'M', model), ...more],
    ask: [...section.ask, 'sigmatop', 'sigmabottom'],
  };
}

function symmetric(draw: Draw): Problem {
  const section = anyOf(EQUAL_I, HOLLOW)(draw);
  const e = draw.share(section.depth, 0.18, 0.4, 5);
  const atK = passage('atK', step('y_K', 'length', 'c - e', { heightFromEdge: 'e' }), {
    ...usingMoment(draw, 'sigma_K', 'stress', '-M * y_K / Ix'),
    routes: ['sigmatop * y_K / c'],
  });
  const problem = underMoment(draw, withPointK(section, [section.value('b1') / 2, section.depth / 2 - e]), atK);
  return {
    ...problem,
    givens: { ...problem.givens, ...given('length', { e }) },
    statement: [...problem.statement, 'findAtK'],
    ask: [...problem.ask, 'sigma_K'],
  };
}

function loadedBeam(draw: Draw): Problem {
  const section = anyOf(EQUAL_I, TEE)(draw);
  const span = drawSpan(draw, section.depth, workingMoment(draw, section));
  const M = `M_${span.at}`;
  const model = { ...section.model, actions: { M: span.result(M) } };
  return {
    givens: { ...span.givens, ...section.givens },
    model,
    figure: [span.figure, section.figure],
    statement: [span.statement, 'bending.weightless', ...section.statement, 'findCritical', 'sagging'],
    solution: [...greatestMoment(draw, span), ...section.solution, flexure(draw, section, M, model)],
    ask: [M, ...section.ask, 'sigmatop', 'sigmabottom'],
    names: { [M]: 'greatestMoment' },
    derive: () => ({ [M]: span.result(M) }),
  };
}

/** A T beam that sags at D and hogs at B. Its greatest tension and compression need not be at one section. */
function overhang(draw: Draw): Problem {
  const section = TEE(draw);
  const along = (least: number, most: number): number => lengthAlong(draw, section.depth, least, most);
  const [L1, L2, L3] = [along(5, 11), along(5, 11), along(4, 8)];
  const [greater, lesser] = [workingMoment(draw, section), draw.number(0.65, 0.85, 0.05)];
  const [sags, hogs] = draw.chance(0.6) ? [greater, lesser * greater] : [lesser * greater, greater];
  const P1 = roundLoad(draw, 'force', sags / L1 + (sags + hogs) / L2);
  const P2 = roundLoad(draw, 'force', hogs / L3);
  const givens = { ...onStructure(draw, 'length', { L1, L2, L3 }), ...onStructure(draw, 'force', { P1, P2 }) };
  const beam = loadingOf(draw, givens, (shown) => {
    const span = shown('L1') + shown('L2');
    const length = span + shown('L3');
    const loads = [point(shown('L1'), shown('P1')), point(length, shown('P2'))];
    return { length, supports: pinAndRoller(span), loads, stations: [{ name: 'D', x: shown('L1') }] };
  });
  const modelAt = (at: string): ModelOf<'section'> => ({ ...section.model, actions: { M: beam.result(`M_${at}`) } });
  const stresses = ['D', 'B'].flatMap((at) => ['sigmatop', 'sigmabottom'].map(resultsOf(modelAt(at))));
  const [tension, compression] = sags > hogs ? ['D_bottom', 'D_top'] : ['B_top', 'B_bottom'];

  return {
    givens: { ...givens, ...section.givens },
    model: section.model,
    figure: [beam.figure, section.figure],
    statement: ['overhang', 'bending.weightless', ...section.statement, 'findExtremes', 'sagging'],
    solution: [
      ...overhangMoments(draw, { L1, L2, L3 }, () => beam.diagram('moment')),
      ...section.solution,
      joined(section.fibres, {
        ...distribution(draw, modelAt('D'), 'atSagging'),
        steps: fibreStresses(draw, section, 'M_D', 'sigma_D_'),
      }),
      { ...distribution(draw, modelAt('B'), 'atHogging'), steps: fibreStresses(draw, section, 'M_B', 'sigma_B_') },
      passage(
        'extremes',
        step('sigma_t', 'stress', 'max(sigma_D_bottom, sigma_B_top)', { oneSectionChecked: `sigma_${tension}` }),
        step('sigma_c', 'stress', 'min(sigma_D_top, sigma_B_bottom)', { oneSectionChecked: `sigma_${compression}` }),
      ),
    ],
    ask: ['M_D', 'M_B', ...section.ask, 'sigma_t', 'sigma_c'],
    names: { sigma_t: 'tension', sigma_c: 'compression' },
    derive: () => ({
      M_D: beam.result('M_D'),
      M_B: beam.result('M_B'),
      sigma_t: Math.max(...stresses),
      sigma_c: Math.min(...stresses),
    }),
  };
}

function chooseSize(draw: Draw): Problem {
  const stock = draw.pick([timber, timber, roundBar])(draw);
  const { sigmaallow } = stock;
  const modelOf = (depth: number): ModelOf<'section'> => ({
    kind: 'section',
    units: draw.units,
    shapes: [stock.shape(depth)],
  });
  const trial = resultsOf(modelOf(stock.depth))('Wtop');
  const span = drawSpan(draw, stock.depth, sigmaallow * trial);
  const M = `M_${span.at}`;
  // The modulus of a shape grows as the cube of its size.
  const depth = stock.depth * Math.cbrt(Math.abs(span.result(M)) / (sigmaallow * trial));
  const model = { ...modelOf(depth), actions: { M: span.result(M) } };
  return {
    givens: { ...span.givens, ...stock.givens, ...given('stress', { sigmaallow }) },
    model,
    figure: span.figure,
    statement: [span.statement, 'bending.weightless', stock.name, 'findSize', 'sagging'],
    solution: [
      ...greatestMoment(draw, span),
      passage('required', usingMoment(draw, 'Wmin', 'firstMoment', `abs(${M}) / sigmaallow`)),
      joined(passage(stock.name, ...stock.steps), distribution(draw, model, 'sized')),
    ],
    ask: [M, 'Wmin', ...stock.steps.map(({ name }) => name)],
    names: { [M]: 'greatestMoment' },
    derive: (result) => ({ [M]: span.result(M), Wmin: result('Wtop'), ...stock.sizes(depth) }),
  };
}

export const bendingStress: Family = {
  id: 'bending-stress',
  version: 1,
  topic: 'bending',
  scale: 'section',
  layouts: {
    symmetric: ['easy', symmetric],
    tee: ['medium', (draw) => underMoment(draw, TEE(draw))],
    'loaded-beam': ['medium', loadedBeam],
    overhang: ['hard', overhang],
    'choose-size': ['medium', chooseSize],
  },
};
