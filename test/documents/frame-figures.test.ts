import { describe, expect, test } from 'vitest';
import { figureViews } from '../../src/documents/views/figure-view.ts';
import { frameDiagram } from '../../src/figures/frame/diagram.ts';
import { frameFigure } from '../../src/figures/frame/loaded.ts';
import { languages, pagesFor } from '../support/documents.ts';

const units = { length: 'm', force: 'kN' };
const frame = (nodes, members, supports, loads) => ({
  kind: 'frame',
  nodes: Object.entries(nodes).map(([name, [x, y, hinge]]) => ({ name, x, y, hinge })),
  members: members.split(' ').map(([from, to]) => ({ from, to })),
  supports: Object.entries(supports).map(([node, type]) => ({ node, type })),
  loads,
});
const point = (node, down, right) => ({ type: 'point', node, down, right });
const uniform = (member, down, right) => ({ type: 'distributed', member, down, right });

const MODELS = {
  beam: frame({ A: [0, 0], B: [6, 0] }, 'AB', { A: 'pin', B: 'roller' }, [uniform('AB', 10, 2)]),
  column: frame({ A: [0, 0], B: [0, 4] }, 'AB', { A: 'fixed' }, [point('B', 0, 5), uniform('BA', 2)]),
  gable: frame({ A: [0, 0], B: [0, 4], C: [4, 6, true], D: [8, 4], E: [8, 0] }, 'AB BC CD DE', { A: 'pin', E: 'pin' }, [
    uniform('BC', 5, 2),
    uniform('CD', -3),
    uniform('DE', 0, 2),
    point('C', 10 * Math.sqrt(3), -10),
  ]),
  ladder: frame({ A: [0, 0], B: [1.5, 2], C: [3, 4] }, 'AB CB', { A: 'pin', C: 'slider' }, [point('B', 7, 3)]),
  hung: frame({ A: [0, 0], B: [0, -3], C: [4, -3], D: [4, 0] }, 'AB BC CD', { A: 'fixed', D: 'roller' }, [
    { type: 'couple', node: 'B', counterclockwise: -12 },
    point('C', -8),
  ]),
  storeys: frame(
    { A: [0, 0], B: [0, 4], C: [0, 7], D: [6, 7], E: [6, 4], F: [6, 0], G: [11, 4], H: [11, 0] },
    'AB BC CD DE EF BE EG GH',
    { A: 'fixed', F: 'fixed', H: 'pin' },
    [uniform('CD', 12), uniform('BE', 20), point('C', 0, 10), point('B', 0, 20), point('E', 30)],
  ),
  unloaded: frame({ A: [0, 0], B: [3, 1] }, 'AB', { A: 'fixed' }, []),
};

const svgOf = (figure, lang = 'en', conventions = {}) =>
  String(figureViews(figure, pagesFor(conventions).typesetter(lang))[0].svg);
const labelsOf = (figure) =>
  [...svgOf(figure).matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<[^>]+>/g, '').replace(/\s/g, ' '));

describe.each(Object.entries(MODELS))('%s', (_, model) => {
  test.each(languages.all.map(({ code }) => code))('is drawn and described in %s, and fits the page', (lang) => {
    for (const figure of [frameFigure(model, units), ...[...'NVM'].map((it) => frameDiagram(model, it, units))]) {
      const svg = svgOf(figure, lang);
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(Number(/width="([\d.]+)"/.exec(svg)[1])).toBeLessThan(520);
    }
  });
});

test('a force is one arrow where its size and angle are round, and otherwise its components', () => {
  expect(labelsOf(frameFigure(MODELS.gable, units))).toEqual(expect.arrayContaining(['20 kN', '60°']));
  expect(labelsOf(frameFigure(MODELS.ladder, units))).toEqual(expect.arrayContaining(['7 kN', '3 kN']));
});

test('a simple beam has qL/2 at its ends and qL²/8 at its middle', () => {
  expect(labelsOf(frameDiagram(MODELS.beam, 'V', units))).toEqual(['30', '−30', 'A', 'B', 'V (kN)']);
  expect(labelsOf(frameDiagram(MODELS.beam, 'M', units))).toEqual(['45', 'A', 'B', 'M (kN⋅m)']);
});

test.each([
  ['tension-side', 'AB', -1],
  ['tension-side', 'BA', -1],
  ['positive-up', 'AB', 1],
  ['positive-up', 'BA', 1],
])('with moments %s, the member %s of a column pushed to the right has its diagram on side %d', (side, name, sign) => {
  const model = { ...MODELS.column, members: [{ from: name[0], to: name[1] }] };
  const svg = svgOf(frameDiagram(model, 'M', units), 'en', { momentDiagram: side });
  const xs = [.../<path d="([^"]*)"/.exec(svg)[1].matchAll(/[ML](\S+)/g)].map(([, x]) => Number(x));
  expect(Math.sign(Math.max(...xs) + Math.min(...xs))).toBe(sign);
});
