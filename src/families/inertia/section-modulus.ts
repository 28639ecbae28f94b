import { stressDistribution } from '../../figures/section/distribution.ts';
import { sectionRow } from '../../figures/section/row.ts';
import { demand } from '../../problems/draw.ts';
import { type Family, given, type Layout, type Option, type Passage, passage } from '../../problems/family.ts';
import { mapValues, renamed } from '../../problems/formulas.ts';
import { joined } from '../../problems/stages.ts';
import { shownIn, step } from '../../problems/steps.ts';
import {
  anyOf,
  CHANNEL,
  type DrawSection,
  EQUAL_I,
  HOLLOW,
  resultsOf,
  TEE,
  TRIANGLE,
  UNEQUAL_I,
} from '../bending/cross-section.ts';
import { equalAreas } from './shapes/equal-area.ts';

/** The moduli of one section, and the moment that they allow. */
function ofSection(drawSection: DrawSection): Layout {
  return (draw) => {
    const section = drawSection(draw);
    const { model, I, top, bottom } = section;
    const sigmaallow = draw.quantity('stress', 100, 200, 10);
    const isSymmetric = top === bottom;
    const moduli = [
      step('Wtop', 'firstMoment', `${I} / ${top}`),
      ...(isSymmetric ? [] : [step('Wbottom', 'firstMoment', `${I} / ${bottom}`)]),
    ];
    const allowed = isSymmetric
      ? step('Mallow', 'moment', 'sigmaallow * Wtop')
      : step('Mallow', 'moment', 'sigmaallow * min(Wtop, Wbottom)', {
          largerModulusGoverns: 'sigmaallow * max(Wtop, Wbottom)',
        });
    return {
      givens: { ...section.givens, ...given('stress', { sigmaallow }) },
      model,
      figure: section.figure,
      statement: [...section.statement, isSymmetric ? 'findModulus' : 'findModuli', 'findMoment'],
      solution: [
        ...section.solution,
        joined(section.fibres, passage('moduli', ...moduli)),
        {
          say: ['allowed', ...(isSymmetric ? [] : ['smallerGoverns']), 'atLimit'],
          steps: [shownIn(draw.unit('moment', 'structure'), allowed)],
          figure: (value) => stressDistribution({ ...model, actions: { M: value('Mallow') } }, draw.units),
        },
      ],
      ask: [...section.ask, ...moduli.map(({ name }) => name), 'Mallow'],
      ...(isSymmetric && { names: { Wtop: 'modulus' } }),
      derive: (result) => ({ Mallow: sigmaallow * Math.min(result('Wtop'), result('Wbottom')) }),
    };
  };
}

/** The best section must beat the next by more than any rounding could undo. */
const CLEAR_LEAD = 1.06;

/** Of three sections of one area, the stiffest has the greatest I, and the strongest the greatest W. */
function comparison(quality: 'stiffest' | 'strongest'): Layout {
  const symbol = quality === 'stiffest' ? 'I' : 'W';
  return (draw) => {
    const sections = equalAreas(draw);
    const rivals = sections.map((section, index) => {
      const result = resultsOf({ kind: 'section', shapes: section.shapes });
      const n = index + 1;
      return { ...section, n, id: `${symbol}_${n}`, I: result('Ixc'), W: result('Wtop') };
    });
    const best = Math.max(...rivals.map((rival) => rival[symbol]));
    demand(rivals.filter((rival) => CLEAR_LEAD * rival[symbol] > best).length === 1, 'one clearly best section');

    const builtUp = rivals.find(({ t }) => t);
    const inertias = rivals.map(({ n, say, inertia, slips }): Passage => {
      const own = (formula: string): string => renamed(formula, { b: `b${n}`, h: `h${n}`, t: `t${n}` });
      const steps = [step(`I_${n}`, 'secondMoment', own(inertia), mapValues(slips, own))];
      const said = ['numbered', say, ...(n === builtUp?.n ? ['centred'] : [])];
      return { say: said, blanks: { b: [`b${n}`], h: [`h${n}`] }, symbols: { n: `${n}` }, steps };
    });
    const moduli = rivals.map(({ n }) =>
      step(`W_${n}`, 'firstMoment', `I_${n} / (h${n} / 2)`, { fibreAtWholeDepth: `I_${n} / h${n}` }),
    );
    const options = rivals.map((rival): Option => {
      const isStiffest = rivals.every(({ I }) => I <= rival.I);
      const wrong = isStiffest ? 'stiffestAsStrongest' : symbol === 'I' ? 'lessStiffSection' : 'weakerSection';
      return {
        say: 'section',
        formula: `${rival.n}`,
        compares: rival.id,
        ...(rival[symbol] < best && { mistake: wrong }),
      };
    });
    const lengths = rivals.map(({ n, b, h, t }) => ({ [`b${n}`]: b, [`h${n}`]: h, ...(t && { [`t${n}`]: t }) }));
    return {
      givens: given('length', Object.assign({}, ...lengths)),
      figure: sectionRow(sections, draw.units.length),
      statement: ['equalAreas', symbol === 'I' ? 'findInertias' : 'findEachModulus'],
      solution: [
        ...inertias,
        ...(symbol === 'W' ? [passage('eachModulus', ...moduli)] : []),
        { say: [quality], steps: [], settles: quality },
      ],
      ask: rivals.map(({ id }) => id),
      questions: [{ id: quality, say: quality, options }],
      derive: () => Object.fromEntries(rivals.map((rival) => [rival.id, rival[symbol]])),
    };
  };
}

export const sectionModulus: Family = {
  id: 'section-modulus',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    symmetric: ['easy', ofSection(anyOf(EQUAL_I, HOLLOW))],
    triangle: ['easy', ofSection(TRIANGLE)],
    tee: ['medium', ofSection(TEE)],
    'three-plates': ['hard', ofSection(anyOf(UNEQUAL_I, CHANNEL))],
    stiffest: ['medium', comparison('stiffest')],
    strongest: ['medium', comparison('strongest')],
  },
};
