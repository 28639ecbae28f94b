import { expect, test } from 'vitest';
import { diagramsOf } from '../../src/families/axial/diagrams.ts';
import { underOwnWeight } from '../../src/families/axial/self-weight.ts';
import { createVariant } from '../../src/index.ts';
import { createDraw } from '../../src/problems/draw.ts';
import { given } from '../../src/problems/family.ts';
import { workOut } from '../../src/problems/work-out.ts';
import { expectClose, seeds } from '../support/cases.ts';

const draw = createDraw('', { units: 'SI', shearStress: 'standard' }, 'section');
const keysOf = ({ parts }) => Object.fromEntries(parts.map(({ id, value }) => [id, value]));

function expectKeys(variant, expected) {
  const keys = keysOf(variant);
  for (const [id, value] of Object.entries(expected)) expectClose(keys[id], value, 1e-9, undefined, id);
}

// 200 m of rod with A = 500 mm², E = 200 GPa and γ = 80 kN/m³ weighs 8 kN. Its end moves γL²/2E = 8 mm
// under that weight, and PL/EA = 20 mm under 10 kN.
test.each([
  ['down', 1],
  ['up', -1],
])('a uniform rod that runs %s from its support, under its own weight', (direction, sign) => {
  const half = { L: 100_000, A: 500, E: 200_000, weight: 80e-6, sizedBy: 'A', load: 0 };
  const bar = { direction, unit: 'm', segments: [half, { ...half, load: sign * 10_000 }] };
  const givens = {
    ...given('area', { A_1: half.A, A_2: half.A }),
    ...given('stress', { E: half.E }),
    ...given('unitWeight', { gamma: half.weight }),
  };
  expectKeys(workOut(underOwnWeight(draw, bar, givens), draw.units), {
    G_1: 4,
    G_2: 4,
    sigma_A: sign * 36,
    DeltaL_1: sign * 16,
    DeltaL_2: sign * 12,
    v_C: 28,
  });

  const [, force, stress, displacement] = diagramsOf(draw, bar).figures;
  for (const [x, N] of force.points) expect(N).toBeCloseTo(sign * (18 - 0.04 * x), 8);
  for (const [x, sigma] of stress.points) expect(sigma).toBeCloseTo(sign * (36 - 0.08 * x), 8);
  for (const [x, v] of displacement.points) expect(v).toBeCloseTo(0.18 * x - 0.0002 * x ** 2, 8);
});

const variantsOf = (layout) => seeds(30).map((seed) => createVariant('lateral-strain', { seed, layouts: [layout] }));

test('a bar’s sides change by −νσ/E of themselves, and its volume by (1 − 2ν)NL/E', () => {
  for (const variant of variantsOf('volume-change')) {
    const { b, h, L, E, nu } = variant.givens;
    const N = variant.model.loads[0].right;
    expectKeys(variant, {
      Deltab: (-nu * N) / (E * h),
      Deltah: (-nu * N) / (E * b),
      DeltaV_AB: ((1 - 2 * nu) * N * L) / E,
    });
  }
});

test('measured constants are those of a metal', () => {
  for (const { E, nu } of variantsOf('elastic-constants').map(keysOf)) {
    expect(E).toBeGreaterThan(60);
    expect(E).toBeLessThan(215);
    expect(nu).toBeGreaterThan(0.24);
    expect(nu).toBeLessThan(0.39);
  }
});

test('a tensile test has strengths on the original area, and ductility in per cent', () => {
  for (const variant of variantsOf('tensile-test')) {
    const { P_u, P_f, d_0, d_f, L_0, L_f } = variant.givens;
    expectKeys(variant, {
      sigma_u: (4 * P_u) / (Math.PI * d_0 ** 2),
      sigma_f: (4 * P_f) / (Math.PI * d_f ** 2),
      delta: (100 * (L_f - L_0)) / L_0,
      psi: (100 * (d_0 ** 2 - d_f ** 2)) / d_0 ** 2,
    });
    // The worked solution says so.
    expect(keysOf(variant).sigma_f).toBeGreaterThan(keysOf(variant).sigma_u);
  }
});
