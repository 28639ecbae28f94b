import { expect, test } from 'vitest';
import { checkAnswer } from '../../src/index.ts';
import { roundTo, writeNumber, writePlain } from '../../src/quantities/write-number.ts';
import { expectClose, fc, LANGS } from '../support/cases.ts';
import { pagesFor } from '../support/documents.ts';

test.each([
  [101_148_542.2, '101.1', 6],
  [13_036.5046, '13037', 0],
  [12.5, '12.5', 0],
  [1012.5, '1012.5', 0],
  [1.125, '1.1250', 0],
  [-5.56993, '-5.57', 0],
  [103.004, '103.0', 0],
  [2.53166, '2.53', 0],
  [0.125, '0.125', 0],
  [999_999.7, '1000', 3],
  [5_047_900, '5.0479', 6],
  [5_047_912, '5048', 3],
  [8.33e-10, '833', -12],
  [0, '0', 0],
])('%d is written %s × 10^%d', (value, mantissa, exponent) =>
  expect(writeNumber(value)).toEqual({ mantissa, exponent }),
);

const values = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: 0, max: 3 }), fc.integer({ min: -12, max: 8 }))
  .map(([digits, dropped, power]) => Number(`${Math.trunc(digits / 10 ** dropped)}e${power}`));
const units = fc.constantFrom('mm^4', 'kN*m', 'kgf/cm^2', 'kip/ft', 'in^2', 'deg', '');

test('whatever is printed in one language reads back in every language, with one reading', () => {
  const sets = [undefined, 'latin', 'arabic-indic', 'persian'].flatMap((digits) => {
    const pages = pagesFor({ digits });
    return LANGS.map((lang) => pages.typesetter(lang));
  });
  fc.assert(
    fc.property(
      values,
      units,
      fc.constantFrom(...sets),
      fc.constantFrom('prose', 'formula'),
      (value, unit, set, where) => {
        const printed = String(set.quantity(value, unit, where)).replace(/<[^>]+>/g, '');
        for (const lang of LANGS) {
          for (const [text, tolerance] of [
            [printed, 5e-3],
            [writePlain(value), 1e-9],
          ]) {
            const check = checkAnswer(text, { value, unit }, lang);
            expectClose(check.value, value, tolerance, undefined, `${text} in ${lang}`);
            expect(check.alternatives).toBeUndefined();
          }
        }
      },
    ),
    { numRuns: 1500 },
  );
});

test('roundTo gives what toPrecision gives, to the last bit', () => {
  const decimal = fc
    .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.constantFrom('', '5', '4999999999', '9999999999'))
    .chain(([whole, tail]) => fc.integer({ min: -30, max: 30 }).map((power) => Number(`${whole}.${tail}e${power}`)));
  const edges = [0, -0, 1, 10, 1000, 0.1, 0.001, 999.5, 1.005, 1e22, 1e23, 5e-324, Infinity, Number.NaN];
  const values = [...edges, ...fc.sample(fc.oneof(decimal, fc.double()), 3000)];
  for (let figures = 1; figures <= 17; figures++)
    expect(values.filter((it) => !Object.is(roundTo(it, figures), Number(it.toPrecision(figures))))).toEqual([]);
});
