import { describe, expect, test } from 'vitest';
import { loadedBeam } from '../../src/figures/beam/loaded.ts';
import { drawDimensions } from '../../src/figures/dimensions.ts';
import { frameDiagram } from '../../src/figures/frame/diagram.ts';
import { frameFigure } from '../../src/figures/frame/loaded.ts';
import { boundsOf, closed, distance, grown, overlap } from '../../src/figures/geometry.ts';
import { extentOf, placeLabels } from '../../src/figures/placement.ts';
import { stressElement, turnedElement } from '../../src/figures/stress/element.ts';
import { createVariant } from '../../src/index.ts';
import { neighbours } from '../../src/mechanics/numeric.ts';
import { seeds } from '../support/cases.ts';
import { pagesFor } from '../support/documents.ts';

const units = { length: 'm', force: 'kN' };
const { lettering } = pagesFor().typesetter('en');
const drawn = (figure, style = lettering) => placeLabels(figure.kind.draw(figure, style), style);
const textOf = ({ runs }) => runs.map(({ text }) => text).join('');
const segmentsOf = (strokes) =>
  strokes.flatMap(({ lines, fill }) => lines.flatMap((it) => neighbours(fill ? closed(it) : it)));

function toSegment([x, y], [[ax, ay], [bx, by]]) {
  const [dx, dy] = [bx - ax, by - ay];
  const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return distance([x, y], [ax + share * dx, ay + share * dy]);
}

/** From points to strokes. Arcs have a point every few pixels, so a crossing gives less than 3. */
const gap = (points, strokes) =>
  Math.min(...segmentsOf(strokes).flatMap((it) => points.map((point) => toSegment(point, it))));

/** The one heavy curved line is a couple's. It is followed by its head. */
function coupleAndRest({ strokes }) {
  const index = strokes.findIndex(({ pen, lines }) => pen === 'load' && lines[0].length > 2);
  return [strokes.slice(index, index + 2).flatMap(({ lines }) => lines.flat()), strokes.toSpliced(index, 2)];
}

const FRAMES = seeds(16).map((seed) => createVariant('frame-forces', { seed }).model);

describe('a couple', () => {
  const held = (x, counterclockwise) =>
    loadedBeam(
      {
        kind: 'beam',
        length: 6,
        supports: [
          { name: 'A', type: 'pin', x: 0 },
          { name: 'B', type: 'roller', x: 6 },
        ],
        loads: [
          { type: 'distributed', from: 0, to: 6, start: 5, end: 5 },
          { type: 'couple', x, counterclockwise },
        ],
      },
      units,
    );

  test.each([0, 2, 6].flatMap((x) => [1, -1].map((sense) => [x, sense])))(
    'at %d m on a beam, turning %d, misses supports, forces and load arrows',
    (x, sense) => {
      const forces = [0, 90, 270].map((angle) => ({ x, angle, caption: { symbol: 'P' } }));
      const free = { ...held(x, sense), supports: [], forces: x === 2 ? forces.slice(1) : forces };
      for (const figure of [held(x, sense), free]) {
        const [couple, rest] = coupleAndRest(drawn({ ...figure, spans: [] }));
        expect(
          gap(
            couple,
            rest.filter(({ fill }) => fill !== 'material' && fill !== 'pale'),
          ),
        ).toBeGreaterThan(3);
      }
    },
  );

  test.each([true, false])(
    'at a wall of a frame misses the forces there (counterclockwise: %s)',
    (counterclockwise) => {
      for (const model of FRAMES) {
        const figure = frameFigure(model, units);
        const [{ joint }] = figure.supports;
        const forces = [0, 90].map((angle) => ({ joint, angle, caption: { symbol: 'R' } }));
        const couples = [{ joint, counterclockwise, caption: { symbol: 'M' } }];
        const [couple, rest] = coupleAndRest(drawn({ ...figure, supports: [], spreads: [], forces, couples }));
        expect(
          gap(
            couple,
            rest.filter(({ pen }) => pen === 'load'),
          ),
        ).toBeGreaterThan(3);
      }
    },
  );
});

test('forces at one point of a beam stand one behind the other', () => {
  const beam = loadedBeam({ kind: 'beam', length: 4, supports: [], loads: [] }, units);
  const forces = ['P', 'W1', 'V_C'].map((symbol) => ({ x: 2, angle: 270, caption: { symbol, value: 48, unit: 'kN' } }));
  const shafts = drawn({ ...beam, forces }).strokes.filter(({ pen }) => pen === 'load');
  expect(shafts).toHaveLength(3);
  for (const [lower, upper] of neighbours(shafts.map(({ lines }) => boundsOf(lines[0]))))
    expect(upper.bottom).toBeGreaterThan(lower.top);
});

test('a beam with its loads is hardly wider than a phone', () => {
  for (const seed of seeds(12)) {
    const { left, right } = extentOf(drawn(loadedBeam(createVariant('shear-and-moment', { seed }).model, units)));
    expect(right - left).toBeLessThan(400);
  }
});

test('the labels of close-set dimensions keep their order, and each is at its span or tied to it', () => {
  const chain = neighbours([0, 100, 110, 116, 140, 280]).map(([from, to]) => ({
    side: 'bottom',
    from: [from, 0],
    to: [to, 0],
    caption: { value: (to - from) / 40, unit: 'm' },
  }));
  const { marks } = drawDimensions(chain, boundsOf([[0, 0]]), lettering);
  const { labels } = placeLabels(marks, lettering);
  expect(labels.map(textOf)).toEqual(['2.5 m', '0.25 m', '0.15 m', '0.6 m', '3.5 m']);
  const centres = labels.map(({ box }) => (box.left + box.right) / 2);
  expect(centres).toEqual(centres.toSorted((a, b) => a - b));
  expect([centres[0], centres[4]]).toEqual([expect.closeTo(50), expect.closeTo(210)]);
  const leaders = marks
    .filter(({ pen, lines }) => pen === 'thin' && lines[0].length === 3)
    .map(({ lines }) => lines[0]);
  expect(leaders.map(([[x]]) => x)).toEqual([105, 113, 128]);
  for (const [i, { box }] of labels.slice(1, 4).entries())
    expect(overlap(grown(boundsOf([leaders[i][2]]), 4), box)).toBe(true);
});

test('close forces with long labels need no leaders', () => {
  const beam = loadedBeam({ kind: 'beam', length: 8, supports: [], loads: [] }, units);
  for (const angle of [90, 270]) {
    const forces = [2, 2.5, 3, 3.6].map((x, i) => ({
      x,
      angle,
      caption: { symbol: `W${i + 1}`, value: 48.25, unit: 'kN' },
    }));
    const marks = beam.kind.draw({ ...beam, forces }, lettering);
    expect(placeLabels(marks, lettering).strokes).toEqual(marks.filter(({ type }) => type === 'stroke'));
  }
});

describe('a frame', () => {
  test('has no extension line that is long and solid, like a member', () => {
    for (const model of FRAMES) {
      const figure = frameFigure(model, units);
      const inside = boundsOf(figure.joints.map(({ at }) => at));
      const thin = segmentsOf(drawn(figure).strokes.filter(({ pen }) => pen === 'thin'));
      expect(thin.filter((it) => distance(...it) > 45 && overlap(boundsOf(it), inside))).toEqual([]);
    }
  });

  test('cut down to a part shows the arm of its resultant', () => {
    const nodes = Object.entries({ A: [0, 0], B: [0, 3], C: [5, 3] }).map(([name, [x, y]]) => ({ name, x, y }));
    const members = ['AB', 'BC'].map(([from, to]) => ({ from, to }));
    const loads = [{ type: 'distributed', member: 'BC', down: 2 }];
    const whole = frameFigure({ kind: 'frame', nodes, members, supports: [], loads }, units);
    const spreads = whole.spreads.map((it) => ({ ...it, resultant: { symbol: 'W' } }));
    const part = { ...whole, joints: whole.joints.slice(1), bars: whole.bars.slice(1), spreads };
    expect(drawn(part).labels.map(textOf)).toEqual(['W', 'B', 'C', '2.5 m', '2.5 m']);
  });

  test.each(['positive-up', 'tension-side'])(
    'has %s diagrams apart, each value nearest its own member',
    (momentDiagram) => {
      const style = { ...lettering, momentDiagram };
      for (const figure of FRAMES.flatMap((model) => [...'NVM'].map((field) => frameDiagram(model, field, units)))) {
        const marks = figure.kind.draw(figure, style);
        const { strokes, labels } = placeLabels(marks, style);
        const diagrams = strokes.filter(({ fill }) => fill === 'material');
        const directionOf = ({ lines: [points] }) =>
          Math.atan2(points.at(-1)[1] - points[0][1], points.at(-1)[0] - points[0][0]);
        const turnedFrom = (own) =>
          diagrams.filter((other) => Math.abs(Math.sin(directionOf(own) - directionOf(other))) > 0.01);
        for (const own of diagrams) expect(gap(own.lines[0], turnedFrom(own))).toBeGreaterThan(5);
        for (const [index, { caption, spots }] of marks.filter(({ type }) => type === 'label').entries()) {
          if (caption.value === undefined) continue;
          const own = diagrams.find((it) => gap([spots[0].at], [it]) < 1);
          const { left, right, bottom, top } = labels[index].box;
          const rim = [left, (left + right) / 2, right].flatMap((x) =>
            [bottom, (bottom + top) / 2, top].map((y) => [x, y]),
          );
          expect(gap(rim, turnedFrom(own))).toBeGreaterThan(Math.min(10, gap(rim, [own])));
        }
      }
    },
  );
});

test.each([-150, -60, -15, 0, 30, 45, 90, 135])('no stress of an element at %d° comes near an axis', (angle) => {
  const model = { kind: 'stress', sx: 60, sy: -95, txy: 35, angle };
  for (const figure of [stressElement(model, 'MPa'), turnedElement(model, 'MPa', 'theta', angle)]) {
    const { strokes } = drawn(figure);
    const axes = strokes.filter(({ pen }) => pen === 'thin').flatMap(({ lines }) => lines[0]);
    expect(axes.length).toBeGreaterThanOrEqual(6);
    expect(
      gap(
        axes,
        strokes.filter(({ pen }) => pen === 'load'),
      ),
    ).toBeGreaterThan(10);
  }
});
