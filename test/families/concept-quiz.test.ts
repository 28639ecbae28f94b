import { expect, test } from 'vitest';
import { EQUAL_AREAS, SECOND_QUADRANT, TEE, ZED } from '../../src/families/concepts/areas.ts';
import { solve } from '../../src/index.ts';
import { expectClose } from '../support/cases.ts';

// The quiz has no model, so what it says of its figures is checked against the mechanics here.

const section = (shapes) => solve({ kind: 'section', units: { length: 'mm' }, shapes });

test('the T has its centroid at G, on the axis t', () => {
  const { yc } = section(TEE.shapes);
  expectClose(TEE.points[0].at[1], yc);
  expectClose(TEE.axes.find(({ name }) => name === 't').through[1], yc);
});

test('the three sections have equal areas, and the I has over six times the moment of the square', () => {
  const { shapes } = EQUAL_AREAS;
  const [flanged, square, flat] = [shapes.slice(0, 3), [shapes[3]], [shapes[4]]].map(section);
  expect([flanged.A, square.A, flat.A]).toEqual([1600, 1600, 1600]);
  expect(flanged.Ix).toBeGreaterThan(6 * square.Ix);
  expect(square.Ix).toBeGreaterThan(flat.Ix);
});

test('the product is negative for the rectangle, and positive for the Z about its centroid', () => {
  expect(section(SECOND_QUADRANT.shapes).Ixy).toBeLessThan(0);
  const { xc, yc, Ixy } = section(ZED.shapes);
  expectClose(Math.hypot(xc, yc), 0, 1e-9, 1);
  expect(Ixy).toBeGreaterThan(0);
});
