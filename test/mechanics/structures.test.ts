import { describe, expect, test } from 'vitest';
import { solve } from '../../src/index.ts';
import { expectClose, fc } from '../support/cases.ts';

const nodes = (places) =>
  Object.entries(places).map(([name, [x, y, hinge]]) => ({ name, x, y, ...(hinge && { hinge }) }));
const pins = (...names) => names.map((node) => ({ node, type: 'pin' }));
const bar = (name, ends, more) => ({ name, from: ends[0], to: ends[1], E: 2e6, A: 10, ...more });
const bars = (model) => solve({ kind: 'bars', loads: [], ...model });

function expectAll(results, expected, tolerance = 1e-9) {
  for (const [name, value] of Object.entries(expected)) expectClose(results[name], value, tolerance, undefined, name);
}

describe('bars', () => {
  const hung = (outer) => ({
    nodes: nodes({ A: [0, 0], B: [100, 0], C: [200, 0], D: [0, 80], E: [100, 80], F: [200, 80] }),
    bars: [bar('1', 'AD', { A: outer }), bar('2', 'BE'), bar('3', 'CF', { A: outer })],
    rigid: [['A', 'B', 'C']],
    supports: pins('D', 'E', 'F'),
    loads: [{ node: 'B', down: 15 }],
  });

  test('a rigid beam on three rods: P/3 each, and 2P/5, P/5, 2P/5 with the outer areas doubled', () => {
    expectAll(bars(hung(10)), { N_1: 5, N_2: 5, N_3: 5, u_A: 0 });
    expectAll(bars(hung(20)), { N_1: 6, N_2: 3, N_3: 6, R_D: 6, v_B: (3 * 80) / 2e7 });
  });

  test('a joint on one bar above and two below: 4.8 tf tension and 4.16 tf compression', () => {
    const depth = -Math.sqrt(3) / 2;
    const model = {
      nodes: nodes({ J: [0, 0], A: [0, 1], B: [-0.5, depth], C: [0.5, depth] }),
      supports: pins('A', 'B', 'C'),
    };
    const results = bars({
      ...model,
      bars: [bar('1', 'JA'), bar('2', 'JB'), bar('3', 'JC')],
      loads: [{ node: 'J', down: 12 }],
    });
    expectAll(results, { N_1: 4.8, N_2: -2.4 * Math.sqrt(3), N_3: -2.4 * Math.sqrt(3) });
  });

  test('three bars from a ceiling, the middle one heated: −800 and +800 kgf', () => {
    const reach = 100 * Math.sqrt(3);
    const model = {
      nodes: nodes({ J: [0, 0], A: [-reach, 100], B: [0, 100], C: [reach, 100] }),
      supports: pins('A', 'B', 'C'),
    };
    expectAll(
      bars({ ...model, bars: [bar('1', 'JA'), bar('2', 'JB', { alpha: 1e-5, heating: 20 }), bar('3', 'JC')] }),
      { N_1: 800, N_2: -800, N_3: 800 },
    );
  });

  test('a pinned rigid beam on a heated rod and an inclined one: 1376 and 17 890 kgf, to the figures printed', () => {
    const results = bars({
      nodes: nodes({ O: [0, 0], A: [300, 0], B: [600, 0], C: [900, 0], D: [300, 400], E: [300, 400] }),
      bars: [bar('1', 'AD', { E: 2.1e6, alpha: 1e-5, heating: 60 }), bar('2', 'BE', { E: 2.1e6 })],
      rigid: [['O', 'A', 'B', 'C']],
      supports: pins('O', 'D', 'E'),
      loads: [{ node: 'C', down: 10_000 }],
    });
    expectAll(results, { N_1: 1376, N_2: 17_890 }, 5e-4);
  });

  test('a bar under its own weight stretches γL²/2E, and one between walls takes −EαΔT', () => {
    const rod = {
      nodes: nodes({ A: [0, 0], B: [0, -100] }),
      bars: [bar('1', 'AB', { weight: 0.008 })],
      supports: pins('A'),
    };
    expectAll(bars(rod), { Nfrom_1: 8, Nto_1: 0, R_A: 8, v_B: (0.008 * 1e4) / 4e6 });
    expectAll(bars({ ...rod, bars: [bar('1', 'AB', { alpha: 1e-5, heating: 30 })], supports: pins('A', 'B') }), {
      sigma_1: -600,
      DeltaL_1: 0,
      R_B: 6000,
    });
  });

  test("Poisson's ratio gives the lateral strain and the change of volume", () => {
    const rod = {
      nodes: nodes({ A: [0, 0], B: [100, 0] }),
      bars: [bar('1', 'AB', { poisson: 0.3 })],
      supports: pins('A'),
    };
    expectAll(bars({ ...rod, loads: [{ node: 'B', right: 2e4 }] }), {
      epsilon_1: 1e-3,
      epsilont_1: -3e-4,
      DeltaV_1: 0.4,
      H_A: -2e4,
    });
  });

  test('a joint is in equilibrium, and its bars stretch as it moves', () => {
    const anchor = fc.record({
      x: fc.integer({ min: -9, max: 9 }),
      y: fc.integer({ min: 1, max: 9 }),
      A: fc.integer({ min: 1, max: 30 }),
      heating: fc.integer({ min: -50, max: 50 }),
    });
    fc.assert(
      fc.property(fc.array(anchor, { minLength: 1, maxLength: 4 }), (some) => {
        const all = [{ x: 5, y: 0, A: 3, heating: 0 }, ...some];
        const r = bars({
          nodes: [{ name: 'J', x: 0, y: 0 }, ...all.map(({ x, y }, i) => ({ name: `S${i}`, x, y }))],
          bars: all.map(({ A, heating }, i) => bar(`${i}`, ['J', `S${i}`], { A, heating, alpha: 1e-5 })),
          supports: pins(...all.map((_, i) => `S${i}`)),
          loads: [{ node: 'J', down: 7000, right: 3000 }],
        });
        const along = (axis) =>
          all.reduce((total, it, i) => total + (r[`N_${i}`] * it[axis]) / Math.hypot(it.x, it.y), 0);
        expectAll({ x: along('x'), y: along('y') }, { x: -3000, y: 7000 });
        all.forEach(({ x, y }, i) => {
          expectClose(r[`DeltaL_${i}`], (r.v_J * y - r.u_J * x) / Math.hypot(x, y), 1e-9, 1e-2);
        });
      }),
    );
  });

  test.each(
    [
      [{ ...hung(10), loads: [{ node: 'B', right: 1 }] }, /mechanism under these loads/],
      [{ ...hung(10), supports: pins('A', 'C', 'D', 'E', 'F') }, /supports\[1\]: the rigid body is already held/],
      [{ ...hung(10), bars: [bar('1', 'AZ')] }, /bars\[0\].to: there is no node "Z"/],
      [{ ...hung(10), bars: [bar('1', 'AA')] }, /no length/],
      [{ ...hung(10), bars: [bar('1', 'AD'), bar('1', 'BE')] }, /two bars named 1/],
      [{ ...hung(10), bars: [bar('1', 'AD', { heating: 5 })] }, /needs "alpha"/],
    ].map(([model, message]) => ({ model, message })),
  )('refuses with $message', ({ model, message }) => expect(() => bars(model)).toThrow(message));
});

describe('frames', () => {
  const chain = (...names) => names.slice(1).map((to, i) => ({ from: names[i], to }));
  const portal = (type, other, loads, hinge) =>
    solve({
      kind: 'frame',
      nodes: nodes({ A: [0, 0], B: [0, 4], G: [3, 4, hinge], C: [6, 4], D: [6, 0] }),
      members: chain(...'ABGCD'),
      supports: [
        { node: 'A', type },
        { node: 'D', type: other },
      ],
      loads,
    });
  const roof = ['BG', 'CG'].map((member) => ({ type: 'distributed', member, down: 2 }));
  const push = [{ type: 'point', node: 'B', right: 3 }];

  // Statics by hand for the first three, and Kleinlogel's formulas with k = h/L for the last two.
  test.each([
    [
      'pin and roller',
      portal('pin', 'roller', [...roof, ...push]),
      { H_A: -3, R_A: 4, R_D: 8, M_BA: 12, V_AB: 3, N_AB: -4, V_BG: 4, V_CG: -8, Mmax: 16, M_CG: 0 },
    ],
    [
      'three hinges',
      portal('pin', 'pin', roof, true),
      { H_A: 2.25, R_A: 6, M_BG: -9, M_GB: 0, N_BG: -2.25, M_CD: -9, V_CD: 2.25 },
    ],
    [
      'a cantilever with wind on its column and a couple',
      solve({
        kind: 'frame',
        nodes: nodes({ A: [0, 0], B: [0, 4], C: [3, 4] }),
        members: chain(...'ABC'),
        supports: [{ node: 'A', type: 'fixed' }],
        loads: [
          { type: 'distributed', member: 'AB', right: 2 },
          { type: 'point', node: 'C', down: 5 },
          { type: 'couple', node: 'C', counterclockwise: 1 },
        ],
      }),
      { H_A: -8, R_A: 5, MR_A: 30, M_AB: -30, M_BC: -14, M_CB: 1, V_AB: 8, V_BA: 0, N_AB: -5 },
    ],
    ['two hinges', portal('pin', 'pin', roof), { M_BG: (-2 * 36) / (4 * (4 / 3 + 3)) }],
    ['fixed feet', portal('fixed', 'fixed', push), { MR_A: (6 * (2 + 1)) / (4 + 1), H_D: -1.5 }],
  ])('%s', (_, results, expected) => expectAll(results, expected, 1e-6));

  test('a level frame is a beam', () => {
    const amount = fc.integer({ min: -20, max: 20 });
    fc.assert(
      fc.property(amount, amount, amount, (down, q, counterclockwise) => {
        const beam = solve({
          kind: 'beam',
          length: 7,
          supports: [
            { name: 'A', type: 'fixed', x: 0 },
            { name: 'C', type: 'roller', x: 7 },
          ],
          loads: [
            { type: 'point', x: 2, down },
            { type: 'couple', x: 2, counterclockwise },
            { type: 'distributed', from: 2, to: 7, start: q, end: q },
          ],
          EI: 3,
          stiffness: [{ from: 2, to: 7, EI: 1 }],
        });
        const frame = solve({
          kind: 'frame',
          nodes: nodes({ A: [0, 0], B: [2, 0], C: [7, 0] }),
          members: [
            { from: 'A', to: 'B', EI: 3 },
            { from: 'B', to: 'C' },
          ],
          supports: [
            { node: 'A', type: 'fixed' },
            { node: 'C', type: 'roller' },
          ],
          loads: [
            { type: 'point', node: 'B', down },
            { type: 'couple', node: 'B', counterclockwise },
            { type: 'distributed', member: 'BC', down: q },
          ],
        });
        for (const name of ['R_A', 'MR_A', 'R_C', 'Mmax', 'Mmin'])
          expectClose(frame[name], beam[name], 1e-7, 500, name);
      }),
    );
  });

  test('a mechanism is refused, also where no load would move it', () => {
    expect(() => portal('pin', 'roller', [], true)).toThrow(/frame is a mechanism/);
    expect(() => portal('roller', 'roller', roof)).toThrow(/frame is a mechanism/);
    expect(() => portal('pin', 'pin', [{ type: 'distributed', member: 'BC', down: 1 }])).toThrow(/no member "BC"/);
    expect(() => portal('pin', 'pin', [{ type: 'couple', node: 'G', counterclockwise: 1 }], true)).toThrow(
      /G is a hinge/,
    );
  });
});

test('a cantilever with twice the EI on its inner half deflects 3PL³/16EI', () => {
  const model = {
    kind: 'beam',
    length: 1,
    supports: [{ name: 'A', type: 'fixed', x: 0 }],
    loads: [{ type: 'point', x: 1, down: 1 }],
    EI: 1,
  };
  expectAll(solve({ ...model, stiffness: [{ from: 0, to: 0.5, EI: 2 }], stations: [{ name: 'B', x: 1 }] }), {
    y_B: 3 / 16,
    theta_B: 5 / 16,
    ymax: 3 / 16,
    xymax: 1,
  });
});

test('the places of the greatest moment and deflection under a triangular load', () => {
  const supports = [
    { name: 'A', type: 'pin', x: 0 },
    { name: 'B', type: 'roller', x: 1 },
  ];
  const results = solve({
    kind: 'beam',
    length: 1,
    supports,
    loads: [{ type: 'distributed', from: 0, to: 1, start: 0, end: 1 }],
    EI: 1,
  });
  expectAll(results, { xMmax: 1 / Math.sqrt(3), xymax: Math.sqrt(1 - Math.sqrt(8 / 15)) });
  expectAll(results, { ymax: 0.00652 }, 1e-3);
});

describe('stresses over a section', () => {
  const section = (shapes, actions, levels) => solve({ kind: 'section', shapes, actions, levels });
  const tee = [
    { shape: 'rectangle', x: -1, y: 0, width: 2, height: 6 },
    { shape: 'rectangle', x: -3, y: 6, width: 6, height: 2 },
  ];

  test('a T section, with yc = 5 and I = 136', () => {
    const results = section(tee, { N: 24, M: 136, V: 136 }, [
      { name: 'J', y: 6 },
      { name: 'T', y: 8 },
    ]);
    expectAll(results, {
      sigmatop: -2,
      sigmabottom: 6,
      sigma_J: 0,
      S_J: 24,
      b_J: 2,
      tau_J: 12,
      taumax: 12.5,
      tau_T: 0,
      b_T: 6,
    });
  });

  test.each([
    ['rectangle', { shape: 'rectangle', x: 0, y: 1, width: 2, height: 5 }, 3 / 2],
    ['circle', { shape: 'circle', x: 0, y: 0, radius: 2 }, 4 / 3],
    [
      'triangle',
      {
        shape: 'polygon',
        points: [
          [-1, 0],
          [1, 0],
          [0, 3],
        ],
      },
      3 / 2,
    ],
    [
      'square on its corner',
      {
        shape: 'polygon',
        points: [
          [-1, 0],
          [0, -1],
          [1, 0],
          [0, 1],
        ],
      },
      9 / 8,
    ],
  ])('the greatest shear stress in a %s, as a multiple of V/A', (_, shape, factor) => {
    const { taumax, A } = section([shape], { V: 1 });
    expectClose(taumax * A, factor, 1e-7);
  });

  test('what the formulas do not cover is refused', () => {
    expect(() =>
      section(
        [
          {
            shape: 'polygon',
            points: [
              [0, 0],
              [1, 0],
              [0, 1],
            ],
          },
        ],
        { M: 1 },
      ),
    ).toThrow(/not a principal one/);
    expect(() => section([tee[0], { ...tee[1], y: 7 }], { V: 1 })).toThrow(/gap/);
    expect(() => section(tee, {}, [{ name: 'K', y: 9 }])).toThrow(/outside the section/);
  });
});
