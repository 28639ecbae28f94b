import { type Assembly, across, measure, upright } from '../../../problems/areas/assembly.ts';
import { type Piece, rectangle } from '../../../problems/areas/pieces.ts';
import type { Draw } from '../../../problems/draw.ts';

// Areas with no axis of symmetry, whose centroid needs both first moments.

function triangle(b: string, h: string, at: Piece['at'], toward: Piece['extends']): Piece {
  return { kind: 'triangle', sizes: { b, h }, at, extends: toward };
}

/** A trapezoid on its longer side, with one leg on the y axis. */
export function rightTrapezoid(draw: Draw): Assembly {
  const h = draw.quantity('length', 60, 300, 10);
  const [b1, b2] = [draw.share(h, 0.35, 1, 5), draw.share(h, 0.4, 1, 5)];
  return {
    lengths: { b1, b2, h },
    pieces: [rectangle('b1', 'h', ['0', '0'], [1, 1]), triangle('b2', 'h', ['b1', '0'], [1, 1])],
    measures: [across('top', 0, b1, h), measure('top', [b1, h], [b1 + b2, 0]), upright('left', 0, h, 0)],
  };
}

/** A trapezoid on its longer side, with both legs inclined. */
export function obliqueTrapezoid(draw: Draw): Assembly {
  const h = draw.quantity('length', 60, 300, 10);
  const [b1, b2, b3] = [draw.share(h, 0.25, 0.45, 5), draw.share(h, 0.4, 0.9, 5), draw.share(h, 0.5, 0.9, 5)];
  return {
    lengths: { b1, b2, b3, h },
    pieces: [
      triangle('b1', 'h', ['b1', '0'], [-1, 1]),
      rectangle('b2', 'h', ['b1', '0'], [1, 1]),
      triangle('b3', 'h', ['b1 + b2', '0'], [1, 1]),
    ],
    measures: [
      across('top', 0, b1, h),
      across('top', b1, b1 + b2, h),
      measure('top', [b1 + b2, h], [b1 + b2 + b3, 0]),
      measure('left', [0, 0], [b1, h]),
    ],
  };
}

/** A web on the y axis, with unequal flanges to its right. */
export function unequalChannel(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 100, 300, 10);
  const [b2, b3] = [draw.share(h1, 0.6, 1, 10), draw.share(h1, 0.25, 0.5, 5)];
  const [b1, h2, h3] = [draw.share(h1, 0.1, 0.2, 5), draw.share(h1, 0.1, 0.2, 5), draw.share(h1, 0.1, 0.2, 5)];
  return {
    lengths: { b1, h1, b2, h2, b3, h3 },
    pieces: [
      rectangle('b1', 'h1', ['0', '0'], [1, 1]),
      rectangle('b2', 'h2', ['b1', '0'], [1, 1]),
      rectangle('b3', 'h3', ['b1', 'h1'], [1, -1]),
    ],
    measures: [
      across('bottom', 0, b1, 0),
      across('bottom', b1, b1 + b2, 0),
      across('top', b1, b1 + b3, h1),
      upright('left', 0, h1, 0),
      upright('right', 0, h2, b1 + b2),
      upright('right', h1 - h3, h1, b1 + b3),
    ],
  };
}

/** A rectangle in the first quadrant, with a triangle below the x axis and an arc to the left of the y axis. */
export function acrossAxes(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 60, 200, 10);
  const [b1, h2] = [draw.share(h1, 1.3, 2, 10), draw.share(h1, 0.5, 0.9, 5)];
  const [half, deepAtLeft] = [draw.chance(0.5), draw.chance(0.5)];
  const R3 = half ? h1 / 2 : h1;
  return {
    lengths: { b1, h1, h2, R3 },
    pieces: [
      rectangle('b1', 'h1', ['0', '0'], [1, 1]),
      triangle('b1', 'h2', [deepAtLeft ? '0' : 'b1', '0'], [deepAtLeft ? 1 : -1, -1]),
      {
        kind: half ? 'halfCircle' : 'quarterCircle',
        sizes: { R: 'R3' },
        at: ['0', half ? 'R3' : '0'],
        extends: [-1, half ? 0 : 1],
      },
    ],
    measures: [
      across('top', 0, b1, h1),
      upright('right', 0, h1, b1),
      measure('right', [b1, 0], [deepAtLeft ? 0 : b1, -h2]),
    ],
    callouts: [{ symbol: 'R', centre: [0, h1 - R3], radius: R3, angle: 135 }],
  };
}
