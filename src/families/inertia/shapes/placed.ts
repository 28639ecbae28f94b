import { type Assembly, across, measure, upright } from '../../../problems/areas/assembly.ts';
import { rectangle } from '../../../problems/areas/pieces.ts';
import { ORIGIN } from '../../../problems/areas/view.ts';
import type { Draw } from '../../../problems/draw.ts';
import { isosceles } from './single.ts';

// One standard shape, with its centroid away from O.

export function cornerRectangle(draw: Draw): Assembly {
  const h = draw.quantity('length', 40, 400, 5);
  const b = draw.share(h, 0.4, 1.8, 5);
  return {
    lengths: { b, h },
    pieces: [rectangle('b', 'h', ['0', '0'], [1, 1])],
    measures: [across('top', 0, b, h), upright('right', 0, h, b)],
  };
}

/** A right triangle on the x axis, with O at either end of its base, or an isosceles one. */
export function anyTriangle(draw: Draw): Assembly {
  if (draw.chance(0.3)) return isosceles(draw);
  const h = draw.quantity('length', 40, 400, 5);
  const b = draw.share(h, 0.5, 1.8, 5);
  const squareAtO = draw.chance(0.6);
  return {
    lengths: { b, h },
    pieces: [
      {
        kind: 'triangle',
        sizes: { b: 'b', h: 'h' },
        at: [squareAtO ? '0' : 'b', '0'],
        extends: [squareAtO ? 1 : -1, 1],
      },
    ],
    measures: [across('bottom', 0, b, 0), squareAtO ? upright('left', 0, h, 0) : upright('right', 0, h, b)],
  };
}

export function offsetCircle(draw: Draw): Assembly {
  const D = draw.quantity('length', 40, 300, 5);
  const [x0, y0] = [draw.share(D, 0.6, 1.1, 5), draw.share(D, 0.6, 1, 5)];
  return {
    lengths: { D, x0, y0 },
    pieces: [{ kind: 'circle', sizes: { D: 'D' }, at: ['x0', 'y0'], extends: [0, 0] }],
    measures: [measure('bottom', ORIGIN, [x0, y0]), measure('left', ORIGIN, [x0, y0])],
    callouts: [{ symbol: 'D', centre: [x0, y0], radius: D / 2, angle: 40 }],
  };
}

/** A half or quarter circle in the first quadrant, with a straight side parallel to x, below or above the arc. */
export function offsetArc(kind: 'halfCircle' | 'quarterCircle', draw: Draw): Assembly {
  const R = draw.quantity('length', 30, 200, 5);
  const [half, up] = [kind === 'halfCircle', draw.chance(0.6)];
  const clearOf = (reaches: boolean): number => (reaches ? draw.share(R, 1.15, 1.6, 5) : draw.share(R, 0.3, 0.7, 5));
  const [x0, y0] = [clearOf(half), clearOf(!up)];
  return {
    lengths: { R, x0, y0 },
    pieces: [{ kind, sizes: { R: 'R' }, at: ['x0', 'y0'], extends: [half ? 0 : 1, up ? 1 : -1] }],
    measures: [measure(up ? 'bottom' : 'top', [0, up ? 0 : y0], [x0, y0]), measure('left', ORIGIN, [x0, y0])],
    callouts: [{ symbol: 'R', centre: [x0, y0], radius: R, angle: up ? 45 : -40 }],
  };
}
