import { describe, expect, test } from 'vitest';
import { conventionsSchema } from '../../src/documents/course.ts';
import { createTypesetter } from '../../src/documents/typesetting/typesetter.ts';
import { redraw } from '../../src/documents/views/drawn-problem.ts';
import { solutionView } from '../../src/documents/views/solution-view.ts';
import { createVariant } from '../../src/index.ts';
import { withTableSums } from '../../src/problems/areas/table-sums.ts';
import { work } from '../../src/problems/steps.ts';
import { expectClose, seeds } from '../support/cases.ts';
import { everyLayout, languages, setProblem } from '../support/documents.ts';

const set = createTypesetter(languages.named('en'), conventionsSchema.parse({}), String);
const viewOf = (variant) => solutionView(redraw(setProblem(variant)), 0, set);
const drawn = (family, layout) => createVariant(family, { seed: 'solutions', layouts: [layout] });
const textOf = (markup) => String(markup).replace(/<[^>]+>/g, '');
const numberIn = (markup) => Number(textOf(markup).replace('×10^', 'e').replaceAll('−', '-').split('\u00a0')[0]);
const variants = seeds(3).flatMap((seed) => everyLayout(seed));

test('no solution says a sentence twice', () => {
  const repeated = variants.flatMap((variant) => {
    const sentences = viewOf(variant).flatMap(({ text }) => textOf(text).split(/(?<=\.) /));
    const again = sentences.filter((sentence, index) => sentences.indexOf(sentence) < index);
    return again.map((sentence) => `${variant.family} ${variant.layout}: ${sentence}`);
  });
  expect([...new Set(repeated)]).toEqual([]);
});

describe('the table of a composite section', () => {
  test('has sums that give what the steps give term by term', () => {
    for (const variant of variants) {
      const { solution } = redraw(setProblem(variant));
      const tables = solution.flatMap(({ table }) => table ?? []);
      expect(tables.length).toBeLessThanOrEqual(1);
      if (tables.length === 0) continue;
      const [byTerms, bySums] = [solution, withTableSums(solution)].map((passages) =>
        work(
          variant.givens,
          passages.flatMap(({ steps }) => steps),
        ),
      );
      for (const { name } of tables[0].totals) expectClose(bySums.get(name), byTerms.get(name));
    }
  });

  test('gives a T’s moment of inertia in three steps, with the textbook’s entries', () => {
    const variant = drawn('composite-section', 'tee');
    const { b1, h1, b2, h2 } = variant.givens;
    const [web, flange] = [b1 * h1, b2 * h2];
    const between = (h1 + h2) / 2;
    const [{ table }, , { lines }] = viewOf(variant);
    const lineOf = (symbol) => table.blocks[0].lines.find((line) => textOf(line.symbol) === `{${symbol}}`);
    expect(lineOf('A_{i}').cells.map(numberIn)).toEqual([web, flange]);
    const [own, transfer] = [(b1 * h1 ** 3 + b2 * h2 ** 3) / 12, (web * flange * between ** 2) / (web + flange)];
    expectClose(numberIn(lineOf('\\bar{I}_{xi}').sum), own, 1e-3);
    expectClose(numberIn(lineOf('A_{i}\\,d_{yi}^{2}').sum), transfer, 1e-3);
    expectClose(numberIn(lines[0].result), own + transfer, 1e-3);
    expect(table.formulas.map(({ shape }) => shape && textOf(shape))).toEqual(['Rectangle', undefined]);
  });

  test('stands beside a figure whose centroid allows for the holes', () => {
    const variant = drawn('composite-section', 'plate-with-holes');
    const values = work(variant.givens, variant.steps);
    const { points } = redraw(setProblem(variant)).solution[0].figure((name) => values.get(name));
    const { at } = points.find(({ name }) => name === 'C');
    for (const [index, id] of ['xc', 'yc'].entries())
      expectClose(at[index], variant.parts.find((part) => part.id === id).value);
  });
});

test('the σv of a turned element is worked out, and in a bar it is σx·sin²θ', () => {
  const variant = drawn('inclined-plane', 'given-plane');
  const sx = variant.parts.find(({ id }) => id === 'sx').value;
  const { formula, result } = viewOf(variant).at(-1).lines.at(-1);
  expect(textOf(formula)).toContain('\\sigma _{v} =');
  expectClose(numberIn(result), sx * Math.sin((variant.givens.theta * Math.PI) / 180) ** 2, 2e-3);
});
