import { describe, expect, test } from 'vitest';
import { solve } from '../../src/index.ts';
import { expectClose, fc } from '../support/cases.ts';

const supportsAt = (...list) => list.map(([type, x], i) => ({ name: 'ABCDE'[i], type, x }));
const beam = (length, supports, loads, more = {}) =>
  solve({ kind: 'beam', length, supports: supportsAt(...supports), loads, ...more });
const uniform = (from, to, q) => ({ type: 'distributed', from, to, start: q, end: q });
const point = (x, down, right) => ({ type: 'point', x, down, right });
const at = (x) => ({ EI: 1, stations: [{ name: 'S', x }] });

// Beam tables, with q = 1 and L = 1 unless the lengths say otherwise.
test.each([
  [
    'propped cantilever',
    1,
    [
      ['fixed', 0],
      ['roller', 1],
    ],
    [uniform(0, 1, 1)],
    at(0.5),
    { R_B: 3 / 8, MR_A: 1 / 8, Mmax: 9 / 128, y_S: 1 / 192 },
  ],
  [
    'both ends fixed',
    1,
    [
      ['fixed', 0],
      ['fixed', 1],
    ],
    [uniform(0, 1, 1)],
    at(0.5),
    { MR_A: 1 / 12, MR_B: -1 / 12, Mmax: 1 / 24, y_S: 1 / 384 },
  ],
  [
    'two equal spans',
    2,
    [
      ['pin', 0],
      ['roller', 1],
      ['roller', 2],
    ],
    [uniform(0, 2, 1)],
    at(0),
    { R_B: 1.25, Mmin: -1 / 8, theta_S: 1 / 48 },
  ],
  [
    'in millimetres',
    6000,
    [
      ['fixed', 0],
      ['fixed', 6000],
    ],
    [point(3000, 8)],
    at(3000),
    { MR_A: 6000, y_S: (8 * 6000 ** 3) / 192 },
  ],
  [
    'hinge',
    2,
    [
      ['fixed', 0],
      ['roller', 2],
    ],
    [point(1.5, 2)],
    { ...at(1), hinges: [1] },
    { R_B: 1, MR_A: 1, y_S: 1 / 3, theta_S: -1 / 3 + 1 / 8 },
  ],
  [
    'axial force between two pins',
    4,
    [
      ['pin', 0],
      ['pin', 4],
    ],
    [point(1, 0, 8)],
    {},
    { H_A: -6, H_B: -2 },
  ],
  [
    'axial force on an overhang',
    4,
    [
      ['pin', 0],
      ['pin', 3],
    ],
    [point(4, 0, 8)],
    {},
    { H_A: 0, H_B: -8 },
  ],
  [
    'a load that changes sign',
    2,
    [['fixed', 2]],
    [{ type: 'distributed', from: 0, to: 2, start: 2, end: -2 }],
    {},
    { Vmin: -1, Mmin: -4 / 3 },
  ],
  [
    'a station a rounding error from its load',
    1,
    [
      ['pin', 0],
      ['roller', 1],
    ],
    [point(0.1 + 0.2, 10)],
    at(0.3),
    { V_S: -3 },
  ],
])('%s', (_, length, supports, loads, more, expected) => {
  const results = beam(length, supports, loads, more);
  for (const [name, value] of Object.entries(expected)) expectClose(results[name], value, 1e-10, undefined, name);
});

const L = 12;
const place = fc.integer({ min: 0, max: 48 }).map((n) => n / 4);
const amount = fc.integer({ min: -50, max: 50 });
const loads = fc.array(
  fc.oneof(
    fc.record({ type: fc.constant('point'), x: place, down: amount, right: amount }),
    fc.record({ type: fc.constant('couple'), x: place, counterclockwise: amount }),
    fc
      .record({ type: fc.constant('distributed'), from: place, to: place, start: amount, end: amount })
      .filter((q) => q.from < q.to),
  ),
  { maxLength: 4 },
);
const systems = fc.constantFrom(
  [
    [
      ['pin', 1],
      ['roller', 9],
    ],
    [],
  ],
  [[['fixed', 12]], []],
  [
    [
      ['fixed', 0],
      ['roller', 5],
      ['pin', 11],
    ],
    [],
  ],
  [
    [
      ['fixed', 0],
      ['roller', 10],
    ],
    [4.1],
  ],
  [
    [
      ['pin', 0],
      ['roller', 3],
      ['roller', 9],
      ['roller', 12],
    ],
    [4.1, 7.9],
  ],
);

describe('properties', () => {
  test('the reactions balance the loads, supports do not move and hinges carry no moment', () => {
    fc.assert(
      fc.property(systems, loads, ([supports, hinges], applied) => {
        const stations = [
          ...supportsAt(...supports).map(({ name, x }) => ({ name, x })),
          ...hinges.map((x, i) => ({ name: `G${i}`, x })),
        ];
        const r = beam(L, supports, applied, { hinges, stations, EI: 1 });
        const actions = [
          ...supportsAt(...supports).map(({ name, x }) => [
            r[`H_${name}`] ?? 0,
            r[`R_${name}`],
            r[`R_${name}`] * x + (r[`MR_${name}`] ?? 0),
          ]),
          ...applied.map(({ type, x, down, right, counterclockwise, from, to, start, end }) => {
            if (type === 'point') return [right, -down, -down * x];
            if (type === 'couple') return [0, 0, counterclockwise];
            return [
              0,
              (-(start + end) * (to - from)) / 2,
              (-(to - from) * (start * (2 * from + to) + end * (from + 2 * to))) / 6,
            ];
          }),
        ];
        for (const i of [0, 1, 2])
          expectClose(
            actions.reduce((sum, action) => sum + action[i], 0),
            0,
            1e-11,
            1e4,
          );
        for (const { name } of stations) expectClose(r[`${name.startsWith('G') ? 'M' : 'y'}_${name}`], 0, 1e-11, 1e5);
      }),
    );
  });

  test('loads superpose', () => {
    fc.assert(
      fc.property(systems, loads, loads, place, ([supports, hinges], first, second, x) => {
        const [a, b, both] = [first, second, [...first, ...second]].map((applied) =>
          beam(L, supports, applied, { hinges, ...at(x) }),
        );
        for (const name of Object.keys(both).filter((key) => key.includes('_')))
          expectClose(both[name], a[name] + b[name], 1e-11, 1e6, name);
      }),
    );
  });

  test('the extremes bound the values along the beam, and the stations come near them', () => {
    const stations = Array.from({ length: 193 }, (_, i) => ({ name: `S${i}`, x: i / 16 }));
    fc.assert(
      fc.property(systems, loads, ([supports, hinges], applied) => {
        const r = beam(L, supports, applied, { hinges, stations });
        const moments = stations.map(({ name }) => r[`M_${name}`]);
        const slack = Math.max(r.Vmax, -r.Vmin) / 16 + 1e-7;
        expectClose(Math.max(...moments) + slack / 2, r.Mmax, 0.5 + 1e-2, slack);
        expectClose(Math.min(...moments) - slack / 2, r.Mmin, 0.5 + 1e-2, slack);
      }),
      { numRuns: 60 },
    );
  });
});

test.each([
  [[], [], {}, /mechanism: it is free to fall/],
  [[['pin', 0]], [], {}, /mechanism: it is free to fall or turn/],
  [
    [
      ['roller', 0],
      ['roller', 6],
    ],
    [],
    {},
    /mechanism: on rollers alone/,
  ],
  [
    [
      ['pin', 0],
      ['roller', 6],
    ],
    [],
    { hinges: [3] },
    /mechanism: it can fold/,
  ],
  [
    [
      ['fixed', 0],
      ['roller', 1],
      ['roller', 2],
    ],
    [],
    { hinges: [4] },
    /mechanism: it can fold/,
  ],
  [
    [
      ['pin', 2],
      ['roller', 2],
    ],
    [],
    {},
    /A and B are at the same place/,
  ],
  [[['fixed', 7]], [], {}, /supports\[0\].x: 7 is outside the beam/],
  [[['fixed', 0]], [uniform(1, 8, 1)], {}, /loads\[0\].to: 8 is outside/],
  [[['fixed', 0]], [uniform(3, 1, 1)], {}, /must be more than "from"/],
  [
    [
      ['fixed', 0],
      ['roller', 6],
    ],
    [{ type: 'couple', x: 3, counterclockwise: 1 }],
    { hinges: [3] },
    /either side/,
  ],
  [
    [['fixed', 0]],
    [],
    {
      stations: [
        { name: 'C', x: 1 },
        { name: 'C', x: 2 },
      ],
    },
    /two stations are named C/,
  ],
])('refuses %j %j %j', (supports, applied, more, message) =>
  expect(() => beam(6, supports, applied, more)).toThrow(message),
);
