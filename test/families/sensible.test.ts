import { expect, test } from 'vitest';
import { createVariant, solve } from '../../src/index.ts';
import { seeds } from '../support/cases.ts';

/** The greatest share of its Euler load that a bar has, if it is solid, round and pin-ended. */
function shareOfEuler({ model }) {
  const results = solve(model);
  const node = (name) => model.nodes.find((it) => it.name === name);
  const shares = model.bars.map(({ name, from, to, E, A }) => {
    const I = (Math.PI * Math.sqrt((4 * A) / Math.PI) ** 4) / 64;
    const L = Math.hypot(node(to).x - node(from).x, node(to).y - node(from).y);
    return -results[`N_${name}`] / ((Math.PI ** 2 * E * I) / L ** 2);
  });
  return Math.max(...shares);
}

/** In MPa, for a steel section as deep for its I as an IPE 300. */
function bendingStress({ model }) {
  const { Mmax, Mmin } = solve(model);
  const I = Math.min(model.EI, ...(model.stiffness ?? []).map(({ EI }) => EI)) / 200e6;
  const depth = 0.3 * (I / 8356e-8) ** 0.25;
  return (Math.max(Mmax, -Mmin) * depth) / (2 * I) / 1000;
}

const drawn = (family, version, layouts) => seeds(60).map((seed) => createVariant(family, { seed, version, layouts }));

test.each(['thermal-stress', 'indeterminate-bars'])('version 2 of %s has no bar that buckles', (family) => {
  const [before, after] = [1, 2].map((version) => drawn(family, version));
  expect(Math.max(...before.map(shareOfEuler))).toBeGreaterThan(1);
  expect(Math.max(...after.map(shareOfEuler))).toBeLessThan(1);
  const stocky = before.flatMap((variant, i) => (shareOfEuler(variant) < 0.7 ? [[variant, after[i]]] : []));
  for (const [was, is] of stocky) expect(is.givens).toEqual(was.givens);
});

test.each([
  ['deflection-by-integration', undefined],
  ['conjugate-beam', ['cantilever', 'simple', 'overhanging', 'hinged']],
])('version 2 of %s has no beam that yields', (family, layouts) => {
  const [before, after] = [1, 2].map((version) => Math.max(...drawn(family, version, layouts).map(bendingStress)));
  expect(before).toBeGreaterThan(235);
  expect(after).toBeLessThan(235);
});
