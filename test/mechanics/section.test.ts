import { describe, expect, test } from 'vitest';
import { InputError, solve } from '../../src/index.ts';
import { expectClose, fc } from '../support/cases.ts';

const { PI, sin, cos, sqrt } = Math;
const section = (shapes, angle) => solve({ kind: 'section', units: { length: 'mm' }, shapes, angle });
const rectangle = (x, y, width, height, hole) => ({ shape: 'rectangle', x, y, width, height, hole });
const circle = (x, y, radius, hole) => ({ shape: 'circle', x, y, radius, hole });
const region = (from, to, upper, lower = '0') => ({ shape: 'region', from, to, upper, lower });
const polygon = (...points) => ({ shape: 'polygon', points });

function expectSame(a, b, names, tolerance = 1e-9) {
  const scales = { A: b.A, xc: sqrt(b.Jo / b.A), yc: sqrt(b.Jo / b.A) };
  for (const name of names) expectClose(a[name], b[name], tolerance, scales[name] ?? b.Jc, name);
}
const ALL = ['A', 'xc', 'yc', 'Ixc', 'Iyc', 'Ixyc'];

describe('closed forms from the handbook tables', () => {
  test.each([
    ['ellipse', [{ shape: 'ellipse', x: 0, y: 0, a: 3, b: 2 }], { A: 6 * PI, Ix: 6 * PI, Iy: 13.5 * PI, Wtop: 3 * PI }],
    ['triangle', [polygon([0, 0], [0, 6], [4, 0])], { Ixc: 24, Ixyc: -8, Wtop: 6, Wbottom: 12 }],
    [
      'segment of 120°',
      [{ shape: 'segment', x: 0, y: 0, radius: 1, from: 30, to: 150 }],
      { A: PI / 3 - sqrt(3) / 4, Sx: sqrt(3) / 4, Ix: PI / 12 + sqrt(3) / 32 },
    ],
    [
      'sector past 360°',
      [{ shape: 'sector', x: 0, y: 0, radius: 2, from: 270, to: 450 }],
      { xc: 8 / (3 * PI), Iy: 2 * PI },
    ],
    ['a hole that removes the top', [rectangle(0, 0, 3, 6), rectangle(0, 4, 3, 2, true)], { Wtop: 8, Wbottom: 8 }],
    [
      'circle as a region',
      [region(-1, 1, 'sqrt(1-x^2)', '-sqrt(1-x^2)')],
      { A: PI, Ix: PI / 4, Iy: PI / 4, Wtop: PI / 4 },
    ],
    ['small half circle', [region(-0.1, 0.1, 'sqrt(0.01-x^2)')], { A: PI / 200, yc: 0.4 / (3 * PI) }],
    ['tenth root', [region(0, 1, 'x^0.1')], { A: 1 / 1.1, Ix: 1 / 3.9, Iy: 1 / 3.1 }],
    ['vertical in the middle', [region(-1, 8, 'x^(1/3)', '-1')], { A: 20.25, Ix: 13.5 }],
    ['a corner', [region(0, 1, 'abs(x - 0.3137)', '-1')], { A: 1 + (0.3137 ** 2 + 0.6863 ** 2) / 2 }],
    [
      'far from the origin',
      [region(1e4, 10_001, '1e4 + sqrt(x - 1e4)', '1e4')],
      { A: 2 / 3, Iyc: 8 / 175, Ixc: 19 / 480 },
    ],
    ['a region with a hole', [region(-2, 2, '4 - x^2'), circle(0, 1, 1, true)], { A: 32 / 3 - PI }],
  ])('%s', (_, shapes, expected) => {
    const results = section(shapes);
    for (const [name, value] of Object.entries(expected)) expectClose(results[name], value, 1e-9, undefined, name);
  });

  test('a thin segment is nearly a parabola, with I = 8bh³/175', () => {
    const half = (0.05 * PI) / 180;
    const { Ixc } = section([{ shape: 'segment', x: 0, y: 0, radius: 1, from: 89.95, to: 90.05 }]);
    expectClose(Ixc, (8 * 2 * sin(half) * (2 * sin(half / 2) ** 2) ** 3) / 175, 1e-6);
  });
});

const size = fc.integer({ min: 10, max: 400 }).map((n) => n / 4);
const offset = fc.integer({ min: -4000, max: 4000 }).map((n) => n / 7);
const degrees = fc.integer({ min: -3600, max: 3600 }).map((n) => n / 10);
/** Star-shaped, and so never crossing itself. */
const star = fc
  .array(size, { minLength: 3, maxLength: 9 })
  .map((radii) => radii.map((r, i) => [r * cos((2 * PI * i) / radii.length), r * sin((2 * PI * i) / radii.length)]));
const arcs = fc.record({
  shape: fc.constantFrom('sector', 'segment'),
  radius: size,
  from: degrees,
  sweep: fc.integer({ min: 5, max: 360 }),
});

/** A polygon with a hole and an arc beside it, turned about the origin and then moved. */
function placed(points, { sweep, ...arc }, turn, dx, dy) {
  const [c, s] = [cos((turn * PI) / 180), sin((turn * PI) / 180)];
  const move = ([x, y]) => [x * c - y * s + dx, x * s + y * c + dy];
  const [x, y] = move([250, 30]);
  return [
    polygon(...points.map(move)),
    circle(...move([0, 0]), 0.5, true),
    { ...arc, x, y, from: arc.from + turn, to: arc.from + turn + sweep },
  ];
}

describe('properties', () => {
  test('translation moves the centroid and obeys the parallel-axis theorem', () => {
    fc.assert(
      fc.property(star, arcs, offset, offset, (points, arc, dx, dy) => {
        const [here, there] = [section(placed(points, arc, 0, 0, 0)), section(placed(points, arc, 0, dx, dy))];
        expectSame(there, { ...here, xc: here.xc + dx, yc: here.yc + dy }, ALL);
        expectClose(there.Ix, here.Ix + 2 * dy * here.Sx + here.A * dy ** 2, 1e-9, there.Jo + here.Jo);
        expectClose(there.Wtop, here.Wtop, 1e-6);
      }),
    );
  });

  test('turning the section is the same as turning the axes the other way', () => {
    fc.assert(
      fc.property(star, arcs, degrees, (points, arc, turn) => {
        const [still, turned] = [
          section(placed(points, arc, 0, 0, 0), -turn),
          section(placed(points, arc, turn, 0, 0)),
        ];
        expectSame(turned, { ...still, Ixc: still.Iu, Iyc: still.Iv, Ixyc: still.Iuv }, [
          'A',
          'Ixc',
          'Iyc',
          'Ixyc',
          'Imax',
          'Imin',
        ]);
        expectSame(section(placed(points, arc, 0, 0, 0), still.thetaMax), { ...still, Iu: still.Imax, Iuv: 0 }, [
          'Iu',
          'Iuv',
        ]);
      }),
    );
  });

  test('a polygon is its fan of triangles, whichever way its points run', () => {
    fc.assert(
      fc.property(star, (points) => {
        const fan = points.map((point, i) => polygon([0, 0], point, points[(i + 1) % points.length]));
        expectSame(section(fan), section([polygon(...points.toReversed())]), ALL);
      }),
    );
  });

  test('a circle is two sectors, and two segments', () => {
    fc.assert(
      fc.property(arcs, offset, ({ sweep, ...arc }, x) => {
        fc.pre(sweep < 355);
        const halves = [
          { ...arc, x, y: 3, to: arc.from + sweep },
          { ...arc, x, y: 3, from: arc.from + sweep, to: arc.from + 360 },
        ];
        expectSame(section(halves), section([circle(x, 3, arc.radius)]), ALL);
      }),
    );
  });

  test('a region is its two halves', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 99 }), (tenths, cut) => {
        const curves = [`1 + x^${tenths / 10}`, '-sqrt(1 - x)'];
        expectSame(
          section([region(0, cut / 100, ...curves), region(cut / 100, 1, ...curves)]),
          section([region(0, 1, ...curves)]),
          ALL,
        );
      }),
      { numRuns: 20 },
    );
  });

  test('two circles are refused exactly when they overlap', () => {
    fc.assert(
      fc.property(size, size, degrees, fc.constantFrom(-1e-4, 0, 1e-4), (a, b, turn, gap) => {
        const [d, t] = [(a + b) * (1 + gap), (turn * PI) / 180];
        const build = () => section([circle(0, 0, a), circle(d * cos(t), d * sin(t), b)]);
        if (gap < 0) expect(build).toThrow(/overlap/);
        else expectClose(build().A, PI * (a * a + b * b));
      }),
    );
  });
});

const square = rectangle(0, 0, 10, 10);

test.each([
  [[square, rectangle(9.999, 5, 4, 4)], /shape 1 \(rectangle\) and shape 2 \(rectangle\) overlap/],
  [[square, circle(5, 5, 1)], /shape 1 \(rectangle\) and shape 2 \(circle\) overlap/],
  [[square, square], /overlap/],
  [[square, circle(5, 9.001, 1, true)], /hole shape 2 \(circle\) lies outside/],
  [[square, circle(50, 5, 1, true)], /lies outside/],
  [[square, rectangle(10.01, 0, 5, 10), circle(10, 5, 2, true)], /hole shape 3/],
  [[square, circle(4, 5, 2, true), circle(6, 5, 2, true)], /holes shape 2 \(circle\) and shape 3 \(circle\) overlap/],
  [[square, { ...square, hole: true }], /no area/],
  [[circle(0, 0, 1, true)], /lies outside/],
  [[polygon([0, 0], [4, 4], [4, 0], [0, 4])], /crosses itself/],
  [[polygon([0, 0], [2, 2], [5, 5], [5, -1], [2, 2], [0, 4])], /crosses itself/],
  [[polygon([0, 0], [2, 2], [4, 4], [4, 0], [2, 2], [0, 4])], /crosses itself/],
  [[polygon([0, 0], [1, 1], [3, 3])], /no area/],
  [[region(0, 2, 'x', 'x^2')], /below its "lower" curve/],
  [[region(-1, 1, 'sqrt(x)')], /no value at x = -1/],
  [[region(0, 1, '1/x')], /no value at x = 0/],
  [[region(0, 1, '1/abs(x - 0.3137)')], /unbounded|no value/],
  [[region(0, 1, '2*y')], /upper: the name "y" is not known/],
  [[region(0, 1, '2*(x')], /upper: cannot read/],
  [[region(1, 0, 'x')], /to: must be more/],
  [[{ shape: 'sector', x: 0, y: 0, radius: 1, from: 270, to: 90 }], /may pass 360/],
  [[rectangle(0, 0, -1, 1)], /shapes\[0\].width: must be more than 0/],
  [[{ shape: 'rectangel' }], /Did you mean "rectangle"/],
  [[{ ...square, heigth: 2 }], /Did you mean "height"/],
  [Array.from({ length: 101 }, (_, i) => rectangle(i, 0, 1, 1)), /limit is 100/],
])('refuses %j', (shapes, message) => {
  expect(() => section(shapes)).toThrow(message);
  expect(() => section(shapes)).toThrow(InputError);
});

test('shapes may touch, also where the coordinates are rounded', () => {
  expectClose(section([rectangle(0, 0, 0.1 + 0.2, 1), rectangle(0.3, 0, 1, 1)]).A, 1.3);
  expectClose(section([square, circle(5, 5, 5, true)]).A, 100 - 25 * PI);
  expectClose(section([polygon([0, 0], [2, 0], [2, 2], [0, 0])]).A, 2);
});

describe('moments of inertia and stress', () => {
  test('moments that no area has are refused', () => {
    expect(() => solve({ kind: 'inertia', Ix: 4, Iy: 1, Ixy: 2.5 })).toThrow(/no area has these moments/);
  });

  test.each([
    [
      { sx: 0, sy: 0, txy: 50 },
      { s1: 50, s2: -50, tmax: 50, theta1: 45 },
    ],
    [
      { sx: -80, sy: 0, txy: 0 },
      { s1: 0, s2: -80, tmax: 40, theta1: 90 },
    ],
    [
      { sx: -80, sy: 0, txy: -0 },
      { s1: 0, s2: -80, tmax: 40, theta1: 90 },
    ],
    [
      { sx: 7, sy: 7, txy: 0 },
      { s1: 7, s2: 7, tmax: 0, theta1: 0 },
    ],
    [
      { sx: 0, sy: 0, txy: 0 },
      { s1: 0, s2: 0, tmax: 0, theta1: 0 },
    ],
  ])('%j', (state, results) => expect(solve({ kind: 'stress', ...state })).toEqual(results));

  test('a wedge cut at any angle is in equilibrium', () => {
    fc.assert(
      fc.property(offset, offset, offset, degrees, (sx, sy, txy, angle) => {
        const { su, tuv, sv, s1, s2 } = solve({ kind: 'stress', sx, sy, txy, angle });
        const [c, s] = [cos((angle * PI) / 180), sin((angle * PI) / 180)];
        expectClose(su * c - tuv * s, sx * c + txy * s, 1e-12, 1000);
        expectClose(su * s + tuv * c, txy * c + sy * s, 1e-12, 1000);
        expectClose(su + sv, s1 + s2, 1e-12, 1000);
      }),
    );
  });
});
