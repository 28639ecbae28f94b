import { expect, test } from 'vitest';
import { conventionsSchema } from '../../src/documents/course.ts';
import { createTypesetter } from '../../src/documents/typesetting/typesetter.ts';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { solutionView } from '../../src/documents/views/solution-view.ts';
import { given } from '../../src/problems/family.ts';
import { step } from '../../src/problems/steps.ts';
import { evaluate } from '../../src/quantities/evaluate.ts';
import { parseExpression } from '../../src/quantities/expression.ts';
import { ratioOf } from '../../src/quantities/units.ts';
import { everyLayout, languages, setProblem } from '../support/documents.ts';

// A reader with a calculator, who has only what is printed. Formulas are read from their TeX.

const set = createTypesetter(languages.named('en'), conventionsSchema.parse({}), String);
const NUMBER = /\d+(?:\.\d+)?(?:e-?\d+)?/g;

const textOf = (markup) =>
  String(markup)
    .replace(/<[^>]+>|\\displaystyle|\\ \\checkmark/g, '')
    .replace(/(?:×|\{\\times\})10\^\{?([-−]?\d+)\}?/g, 'e$1')
    .replaceAll('−', '-')
    .trim();

/** Numbers in TeX, as they are keyed into a calculator. */
function keyed(tex) {
  let text = tex
    .replace(/\^\\circ/g, '')
    .replace(/\\left\|(.*?)\\right\|/g, ' abs($1)')
    .replace(/\\left|\\right|\\,|\\ /g, ' ')
    .replaceAll('\\times', '*')
    .replace(/\\(sin|cos|tan)\^\{(\d)\} ([\d.]+|\(-[\d.]+\))/g, '(\\$1 $3)^$2')
    .replace(/\\(sin|cos|tan|ln) ([\d.e]+)/g, '\\$1($2)')
    .replace(/\\sqrt\[3\]/g, '\\cbrt');
  for (let before = ''; before !== text; ) {
    before = text;
    text = text
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, '(($1)/($2))')
      .replace(/(?<!\\frac|\})\{([^{}]*)\}/g, '($1)');
  }
  return text.replaceAll('\\arc', ' a').replaceAll('\\', ' ');
}

const calculate = (tex, values = {}) => evaluate(parseExpression(keyed(tex)), new Map(Object.entries(values)));

/** The worth of a printed number's last figure. A short one, such as 4, is exact and stands for 4.00. */
function lastFigure(text) {
  const [digits, power = 0] = text.replace('-', '').split('e');
  const third = 10 ** (Math.floor(Math.log10(Math.abs(Number(text)))) - 2);
  return Math.min(10 ** (Number(power) - (digits.split('.')[1]?.length ?? 0)), third);
}

/** A result of zero is judged by the third figure of `scale`. */
function agrees(found, printed, scale) {
  const last = Number(printed) === 0 ? scale / 100 : lastFigure(printed);
  return Math.abs(found - Number(printed)) <= 1.5 * last;
}

/** The greatest of the terms that a sum in TeX has outside its brackets. */
function greatestTerm(tex) {
  const terms = [''];
  let depth = 0;
  for (const piece of tex.split(/( [-+] |[(){}])/)) {
    depth += Number(/^[({]$/.test(piece)) - Number(/^[)}]$/.test(piece));
    if (depth === 0 && /^ [-+] $/.test(piece)) terms.push('');
    else terms[terms.length - 1] += piece;
  }
  return Math.max(...terms.map((term) => Math.abs(calculate(term))));
}

function quantityOf(markup) {
  const [number, unit = ''] = textOf(markup).replace(/°$/, '\u00a0deg').split('\u00a0');
  return { number, unit: unit.replaceAll('⋅', '*') };
}

/** For each thing in a line that can be checked, whether it holds. */
function checksOf({ formula, numbers, worked, result }) {
  const [first, last] = [quantityOf(worked ?? result), quantityOf(result)];
  const checks = worked ? [agrees(Number(first.number) * ratioOf(first.unit, last.unit), last.number, 0)] : [];
  const [equation, unknown] = textOf(formula).split(' \\quad\\Rightarrow\\quad ');
  const sides = equation.split('\\colon\\quad ').at(-1).split(' = ');
  if (numbers || String(result).includes('checkmark')) {
    const tex = numbers ? textOf(numbers).slice('{}= '.length) : sides.at(-1);
    const printed = numbers ? first.number : calculate(textOf(result)).toPrecision(3);
    checks.push(agrees(calculate(tex), printed, Number(printed) === 0 && greatestTerm(tex)));
  } else if (unknown) {
    const [left, right] = sides.map((side) => side.replaceAll(unknown, ' X '));
    // Where another unknown is left, it is one of a pair, and no line gives it alone.
    if (/[A-WYZ_]/.test(left + right)) return checks;
    const gap = (X) => calculate(left, { X }) - calculate(right, { X });
    const near = Number(first.number) || 1;
    const found = near - (gap(near) * 1e-3 * near) / (gap(near * 1.001) - gap(near));
    checks.push(agrees(found, first.number, Math.max(...(equation.match(NUMBER) ?? []).map(Number))));
  }
  return checks;
}

function sumsOf({ rows, sums }) {
  return sums.flatMap((total, column) => {
    const cells = rows.map((row) => Number(textOf(row.cells[column])));
    const found = cells.reduce((a, b) => a + b);
    return total
      ? [
          [
            agrees(found, textOf(total), Math.max(...cells.map(Math.abs))),
            `${rows.map((row) => textOf(row.cells[column]))} = ${textOf(total)}`,
          ],
        ]
      : [];
  });
}

/** The cells of a column that is headed by a product of other columns' heads, such as A d². */
function productsOf({ heads, rows }) {
  const names = heads.map(({ symbol }) => textOf(symbol).slice(1, -1));
  return names.flatMap((name, column) => {
    const factors = name
      .split('\\,')
      .map((it) => [names.indexOf(it.replace(/\^\{2\}$/, '')), it.endsWith('^{2}') ? 2 : 1]);
    if (factors.length < 2 || factors.some(([at]) => at < 0)) return [];
    return rows.map(({ cells }) => {
      const found = factors.reduce((product, [at, power]) => product * Number(textOf(cells[at])) ** power, 1);
      return [agrees(found, textOf(cells[column]), 0), `${name}: ${cells.map(textOf)}`];
    });
  });
}

const printedLine = ({ formula, numbers, worked, result }) =>
  [formula, numbers, worked && `= ${worked}`, `= ${result}`].flatMap((it) => (it ? textOf(it) : [])).join(' ');

test('the reader sees arithmetic that does not add up', () => {
  const line = (result) => ({ formula: 'R', numbers: '{}= 10.5 + 10.5 - 12.13', result });
  expect(['8.8750', '8.88', '8.89'].flatMap((it) => checksOf(line(it)))).toEqual([false, true, false]);
  const solved = (result) => ({ formula: 'R(6) - 12(2.1) = 0 \\quad\\Rightarrow\\quad R', result });
  expect(['4.2', '4'].flatMap((it) => checksOf(solved(it)))).toEqual([true, false]);
});

test.each(['SI', 'metric', 'US'])(
  'in %s, the printed numbers give the printed result in every line of every layout',
  (units) => {
    const checks = everyLayout('arithmetic', units).flatMap((variant) =>
      solutionView(redraw(setProblem(variant)), 0, set)
        .flatMap(({ lines, table }) => [
          ...lines.flatMap((line) => checksOf(line).map((holds) => [holds, printedLine(line)])),
          ...(table ? [...sumsOf(table), ...productsOf(table)] : []),
        ])
        .map(([holds, text]) => ({ holds, text: `${variant.family} ${variant.layout}: ${text}` })),
    );
    expect(checks.length).toBeGreaterThan(700);
    const texts = checks.map(({ text }) => text);
    expect(checks.filter(({ holds }) => !holds).map(({ text }) => text)).toEqual([]);
    expect(texts.filter((text) => /(?<![\d.])[1-9]\d{0,2}\.\d{3}(?!\d)/.test(text))).toEqual([]);
    expect(texts.filter((text) => /\+ \(-[\d.e]+\)(?!\^)|\\frac\{[^{}]*\\frac/.test(text))).toEqual([]);
  },
);

/** The lines of a solution of one passage, in kN and m. */
function printed(givens, steps, rest = {}) {
  const drawn = {
    givens,
    solution: [{ say: [], steps, ...rest }],
    units: { length: 'm', force: 'kN' },
    family: { id: 'example' },
    variant: { parts: [] },
  };
  const [{ equations, lines }] = solutionView(drawn, 0, set);
  return [...equations.map(textOf), ...lines.map(printedLine)].map((it) => it.replaceAll('\u00a0', ' '));
}

test('an equation has its numbers, with each arm as one, and a check has its tick', () => {
  const givens = { ...given('length', { L1: 4, L2: 2 }), ...given('force', { W: 12, P: 0 }) };
  const equation = { sum: 'sumM_A', left: 'R_B * (L1 + L2) - W * L1 / 2 - P * L1', right: '0', unknowns: ['R_B'] };
  const check = { sum: 'sumM_B', left: 'W * (L1 / 2 + L2) - R_A * (L1 + L2)', right: '0', unknowns: [] };
  const steps = [
    { ...step('R_B', 'force', 'W * L1 / 2 / (L1 + L2)'), equation },
    step('R_A', 'force', 'W - R_B'),
    { ...step('sumM_B', 'moment', check.left), equation: check },
  ];
  expect(printed(givens, steps)).toEqual([
    '\\Sigma M_{A} = 0\\colon\\quad R_{B}(6) - 12(2) = 0 \\quad\\Rightarrow\\quad R_{B} = 4 kN',
    'R_{A} = W - R_{B} {}= 12 - 4 = 8 kN',
    '\\Sigma M_{B} = 12(4) - 8(6) = 0',
  ]);
});

test('a given in another unit is converted before it is used, and a sign is written once', () => {
  const givens = { ...given('length', { d: 0.25 }, 'mm'), ...given('force', { N: -5, P: 3 }) };
  expect(printed(givens, [step('M', 'moment', '(P + N) * d')], { equations: ['x - [[=N]] + [[=N]]^2'] })).toEqual([
    'd = 250\\ \\mathrm{mm} = 0.25\\ \\mathrm{m}',
    'x + 5 + (-5)^2',
    'M = (P + N)\\,d {}= (3 - 5) \\times 0.25 = -0.5 kN⋅m',
  ]);
});
