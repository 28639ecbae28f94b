import { expect, test } from 'vitest';
import { toTex } from '../../src/documents/typesetting/tex.ts';
import { InputError } from '../../src/quantities/errors.ts';
import { evaluate } from '../../src/quantities/evaluate.ts';
import { parseExpression } from '../../src/quantities/expression.ts';
import { expectClose, fc } from '../support/cases.ts';

const run = (source, values = {}, angles = 'deg') =>
  evaluate(parseExpression(source), new Map(Object.entries(values)), angles);

test.each([
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['2^-1*4', 2],
  ['8/4/2', 1],
  ['10-4-3', 3],
  ['2*-3', -6],
  ['2**3', 8],
  ['1/2(4)(3)', 6],
  ['3(10^2)', 300],
  ['2pi', 2 * Math.PI],
  ['1.5e3+.5', 1500.5],
  ['sin(30)+cos(60)', 1],
  ['atan2(1,-1)', 135],
  ['(-8)^(1/3)', -2],
])('%s is %d', (source, value) => expectClose(run(source), value, 1e-12));

test('E is a name like any other', () => expect(run('E * 2', { E: 200 })).toBe(400));

test.each(['', '2+', '(2', '2)', '2 3', 'sqrt 4', 'atan2(1)', '4/3pi', 'a.b', '2;3', '1+'.repeat(600)])(
  'refuses %j',
  (source) => expect(() => parseExpression(source)).toThrow(InputError),
);

test.each(['constructor', 'toString', 'process', 'valueOf(1)'])('%s reaches nothing of JavaScript', (source) => {
  expect(() => run(source)).toThrow(/is not known/);
});

test('agrees with JavaScript on random sums and products', () => {
  const term = fc.tuple(fc.constantFrom('+', '-', '*', '/'), fc.integer({ min: 1, max: 99 }));
  fc.assert(
    fc.property(fc.array(term, { maxLength: 8 }), (terms) => {
      const source = `7 ${terms.flat().join(' ')}`;
      const expected = new Function(`return ${source}`)();
      expectClose(run(source), expected, 1e-9, Math.abs(expected) + 1);
    }),
  );
});

test('any text is parsed, or refused with a message', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'0123456789.+-*/^(),ex ', 'sin', 'pi') }), (source) => {
      try {
        expect(parseExpression(source).type).toBeTypeOf('string');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['a - (b - c)', 'a - (b - c)'],
  ['a - (b * c)', 'a - b\\,c'],
  ['(a + b)^2', '(a + b)^{2}'],
  ['(-a)^2', '(-a)^{2}'],
  ['-a^2', '-a^{2}'],
  ['-(a + b)', '-(a + b)'],
  ['a * -b', 'a\\,(-b)'],
  ['a - (-b * c)', 'a + b\\,c'],
  ['a + (-b + c)', 'a - b + c'],
  ['a - (-b + c)', 'a - (-b + c)'],
  ['(a / 2 * b - c / (2 * d)) / e', '\\frac{(a/2)\\,b - c/(2\\,d)}{e}'],
  ['b * h^3 / 12', '\\frac{b\\,h^{3}}{12}'],
  ['(a / b)^2', '\\left(\\frac{a}{b}\\right)^{2}'],
])('%s is printed with the brackets that it needs', (source, tex) => {
  expect(toTex(parseExpression(source), { decimal: '.', name: (name) => ({ source: name, binding: 5 }) }).source).toBe(
    tex,
  );
});
