import { type Assembly, across, measure, upright } from '../../../problems/areas/assembly.ts';
import { rectangle } from '../../../problems/areas/pieces.ts';
import type { Draw } from '../../../problems/draw.ts';

// Sections of one standard shape.

/** A rectangle or a right triangle with its base on the x axis, against the y axis or `a` from it. */
export function polygonOnAxis(draw: Draw, mayStandOff: boolean): Assembly {
  const kind = draw.pick(['rectangle', 'triangle', 'triangle'] as const);
  const h = draw.quantity('length', 40, 300, 5);
  const b = draw.share(h, 0.5, 1.8, 5);
  const a = mayStandOff && draw.chance(0.6) ? draw.share(b, 0.2, 0.6, 5) : 0;
  const leansRight = kind === 'triangle' && draw.chance(0.5);
  const left = a ? 'a' : '0';
  const right = a ? 'a + b' : 'b';
  return {
    lengths: { b, h, ...(a > 0 && { a }) },
    pieces: [
      { kind, sizes: { b: 'b', h: 'h' }, at: [leansRight ? right : left, '0'], extends: [leansRight ? -1 : 1, 1] },
    ],
    measures: [
      across('bottom', a, a + b, 0),
      ...(a ? [across('bottom', 0, a, 0)] : []),
      leansRight || a
        ? measure('right', [a + b, 0], [kind === 'triangle' && !leansRight ? a : a + b, h])
        : upright('left', 0, h, 0),
    ],
  };
}

/** An isosceles triangle with its base on the x axis, or with its apex there. */
export function isosceles(draw: Draw): Assembly {
  const h = draw.quantity('length', 40, 300, 5);
  const b = draw.share(h, 0.6, 1.8, 10);
  const upside = draw.chance(0.5);
  const [base, apex] = upside ? [h, 0] : [0, h];
  return {
    lengths: { b, h },
    pieces: [
      { kind: 'triangle', sizes: { b: 'b', h: 'h' }, at: ['0', upside ? 'h' : '0'], extends: [0, upside ? -1 : 1] },
    ],
    measures: [across(upside ? 'top' : 'bottom', -b / 2, b / 2, base), measure('left', [-b / 2, base], [0, apex])],
  };
}

/** A circle, a half circle or a quarter circle that rests on the x axis with its curved side. */
export function arcOnTangent(draw: Draw): Assembly {
  const kind = draw.pick(['circle', 'halfCircle', 'quarterCircle'] as const);
  if (kind === 'circle') {
    const D = draw.quantity('length', 40, 400, 5);
    return {
      lengths: { D },
      pieces: [{ kind, sizes: { D: 'D' }, at: ['0', 'D / 2'], extends: [0, 0] }],
      measures: [],
      callouts: [{ symbol: 'D', centre: [0, D / 2], radius: D / 2, angle: 40 }],
    };
  }
  const R = draw.quantity('length', 20, 250, 5);
  return {
    lengths: { R },
    pieces: [{ kind, sizes: { R: 'R' }, at: ['0', 'R'], extends: [kind === 'halfCircle' ? 0 : 1, -1] }],
    measures: [],
    callouts: [{ symbol: 'R', centre: [0, R], radius: R, angle: -35 }],
  };
}

/** A half or quarter circle with a straight side on the x axis, and its centre `a` from the y axis. */
export function arcOnAxis(draw: Draw): Assembly {
  const half = draw.chance(0.5);
  const R = draw.quantity('length', 30, 200, 5);
  const a = half ? draw.share(R, 1, 1.8, 5) : draw.share(R, 0.2, 0.8, 5);
  return {
    lengths: { R, a },
    pieces: [
      { kind: half ? 'halfCircle' : 'quarterCircle', sizes: { R: 'R' }, at: ['a', '0'], extends: [half ? 0 : 1, 1] },
    ],
    measures: [across('bottom', 0, a, 0)],
    callouts: [{ symbol: 'R', centre: [a, 0], radius: R, angle: 45 }],
  };
}

/** A rectangle with its centroid at the origin. */
export function centredRectangle(b: number, h: number): Assembly {
  return {
    lengths: { b, h },
    pieces: [rectangle('b', 'h', ['0', '0'], [0, 0])],
    measures: [across('bottom', -b / 2, b / 2, -h / 2), upright('left', -h / 2, h / 2, -b / 2)],
  };
}
