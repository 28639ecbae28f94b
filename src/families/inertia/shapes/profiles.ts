import { type Assembly, across, measure, upright } from '../../../problems/areas/assembly.ts';
import { asHole, rectangle } from '../../../problems/areas/pieces.ts';
import { type Draw, demand } from '../../../problems/draw.ts';

// Sections built of plates. The first four stand on the x axis, and y is their axis of symmetry.

/** A plate's thickness, kept thick enough beside the section's `size` to be drawn and dimensioned. */
function thickness(draw: Draw, size: number): number {
  return draw.share(size, 0.08, 0.2, 5);
}

export function tee(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 80, 300, 10);
  const b2 = draw.share(h1, 0.7, 1.4, 10);
  const [b1, h2] = [thickness(draw, h1), thickness(draw, h1)];
  return {
    lengths: { b1, h1, b2, h2 },
    pieces: [rectangle('b1', 'h1', ['0', '0'], [0, 1]), rectangle('b2', 'h2', ['0', 'h1'], [0, 1])],
    measures: [
      across('bottom', -b1 / 2, b1 / 2, 0),
      across('top', -b2 / 2, b2 / 2, h1 + h2),
      measure('left', [-b1 / 2, 0], [-b2 / 2, h1]),
      upright('left', h1, h1 + h2, -b2 / 2),
    ],
  };
}

export function unequalI(draw: Draw): Assembly {
  const h2 = draw.quantity('length', 100, 360, 10);
  const [b1, b3] = [draw.share(h2, 0.5, 1.2, 10), draw.share(h2, 0.5, 1.2, 10)];
  demand(Math.abs(b1 - b3) > 0.15 * h2, 'unequal flanges');
  const [h1, b2, h3] = [thickness(draw, h2), thickness(draw, h2), thickness(draw, h2)];
  const top = h1 + h2 + h3;
  return {
    lengths: { b1, h1, b2, h2, b3, h3 },
    pieces: [
      rectangle('b1', 'h1', ['0', '0'], [0, 1]),
      rectangle('b2', 'h2', ['0', 'h1'], [0, 1]),
      rectangle('b3', 'h3', ['0', 'h1 + h2'], [0, 1]),
    ],
    measures: [
      across('bottom', -b1 / 2, b1 / 2, 0),
      across('top', -b3 / 2, b3 / 2, top),
      { ...across('bottom', -b2 / 2, b2 / 2, h1 + 0.3 * h2), inPlace: true },
      upright('left', 0, h1, -b1 / 2),
      measure('left', [-b1 / 2, h1], [-b3 / 2, h1 + h2]),
      upright('left', h1 + h2, top, -b3 / 2),
    ],
  };
}

export function channel(draw: Draw): Assembly {
  const b1 = draw.quantity('length', 120, 360, 10);
  const h2 = draw.share(b1, 0.35, 0.8, 10);
  const [h1, b2] = [draw.share(b1, 0.06, 0.14, 5), draw.share(b1, 0.06, 0.14, 5)];
  return {
    lengths: { b1, h1, b2, h2 },
    pieces: [
      rectangle('b1', 'h1', ['0', '0'], [0, 1]),
      rectangle('b2', 'h2', ['-b1 / 2', 'h1'], [1, 1]),
      rectangle('b2', 'h2', ['b1 / 2', 'h1'], [-1, 1]),
    ],
    measures: [
      across('bottom', -b1 / 2, b1 / 2, 0),
      across('top', -b1 / 2, b2 - b1 / 2, h1 + h2),
      across('top', b1 / 2 - b2, b1 / 2, h1 + h2),
      upright('left', 0, h1, -b1 / 2),
      upright('left', h1, h1 + h2, -b1 / 2),
    ],
  };
}

export function box(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 120, 360, 10);
  const b1 = draw.share(h1, 0.55, 1.2, 10);
  const [b2, h2] = [draw.share(b1, 0.6, 0.8, 10), draw.share(h1, 0.5, 0.7, 10)];
  const t = draw.share(1, 0.08 * h1, 0.92 * h1 - h2, 5);
  return {
    lengths: { b1, h1, b2, h2, t },
    pieces: [rectangle('b1', 'h1', ['0', '0'], [0, 1]), asHole(rectangle('b2', 'h2', ['0', 't'], [0, 1]))],
    measures: [
      across('bottom', -b1 / 2, b1 / 2, 0),
      across('top', -b2 / 2, b2 / 2, t + h2),
      upright('left', 0, h1, -b1 / 2),
      measure('right', [b1 / 2, 0], [b2 / 2, t]),
      upright('right', t, t + h2, b2 / 2),
    ],
  };
}

/** An unequal angle with its heel on the x axis, and its foot to the right or the left of its upright leg. */
export function angle(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 60, 250, 5);
  const b2 = draw.share(h1, 0.45, 1.4, 5);
  const t = draw.share(Math.max(b2, h1), 0.08, 0.18, 2);
  const toRight = draw.chance(0.6);
  const [heel, toe] = toRight ? [0, t + b2] : [t + b2, 0];
  const inner = toRight ? t : b2;
  return {
    lengths: { t, h1, b2 },
    pieces: [
      rectangle('t', 'h1', [toRight ? '0' : 'b2', '0'], [1, 1]),
      rectangle('b2', 't', [toRight ? 't' : '0', '0'], [1, 1]),
    ],
    measures: [
      across('bottom', heel, inner, 0),
      across('bottom', inner, toe, 0),
      upright(toRight ? 'left' : 'right', 0, h1, heel),
      upright(toRight ? 'right' : 'left', 0, t, toe),
    ],
  };
}

// The rest have their centroid at the origin.

export function zed(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 100, 300, 10);
  const b2 = draw.share(h1, 0.3, 0.65, 5);
  const [b1, h2] = [draw.share(h1, 0.06, 0.14, 2), draw.share(h1, 0.06, 0.14, 2)];
  const side = draw.pick([1, -1] as const);
  const face = (sign: number): string => (sign > 0 ? 'b1 / 2' : '-b1 / 2');
  const [root, tip] = [(side * b1) / 2, side * (b1 / 2 + b2)];
  return {
    lengths: { b1, h1, b2, h2 },
    pieces: [
      rectangle('b1', 'h1', ['0', '0'], [0, 0]),
      rectangle('b2', 'h2', [face(side), 'h1 / 2'], [side, -1]),
      rectangle('b2', 'h2', [face(-side), '-h1 / 2'], [side > 0 ? -1 : 1, 1]),
    ],
    measures: [
      across('top', root, tip, h1 / 2),
      across('bottom', -root, -tip, -h1 / 2),
      { ...across('bottom', -b1 / 2, b1 / 2, -0.2 * h1), inPlace: true },
      measure('left', [Math.min(root, tip, -root), h1 / 2], [Math.min(root, -tip, -root), -h1 / 2]),
      upright('right', (side * h1) / 2, side * (h1 / 2 - h2), b1 / 2 + b2),
    ],
  };
}

export function equalI(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 100, 360, 10);
  const b2 = draw.share(h1, 0.5, 1.2, 10);
  const [b1, h2] = [thickness(draw, h1), thickness(draw, h1)];
  return {
    lengths: { b1, h1, b2, h2 },
    pieces: [
      rectangle('b1', 'h1', ['0', '0'], [0, 0]),
      rectangle('b2', 'h2', ['0', 'h1 / 2'], [0, 1]),
      rectangle('b2', 'h2', ['0', '-h1 / 2'], [0, -1]),
    ],
    measures: [
      across('bottom', -b2 / 2, b2 / 2, -h1 / 2 - h2),
      { ...across('bottom', -b1 / 2, b1 / 2, -0.25 * h1), inPlace: true },
      upright('left', -h1 / 2 - h2, -h1 / 2, -b2 / 2),
      upright('left', -h1 / 2, h1 / 2, -b2 / 2),
      upright('left', h1 / 2, h1 / 2 + h2, -b2 / 2),
    ],
  };
}

export function cross(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 100, 320, 10);
  const b2 = draw.share(h1, 0.25, 0.6, 5);
  const [b1, h2] = [draw.share(h1, 0.12, 0.25, 5), draw.share(h1, 0.12, 0.25, 5)];
  return {
    lengths: { b1, h1, b2, h2 },
    pieces: [
      rectangle('b1', 'h1', ['0', '0'], [0, 0]),
      rectangle('b2', 'h2', ['-b1 / 2', '0'], [-1, 0]),
      rectangle('b2', 'h2', ['b1 / 2', '0'], [1, 0]),
    ],
    measures: [
      across('bottom', -b1 / 2, b1 / 2, -h1 / 2),
      measure('bottom', [-b1 / 2 - b2, -h2 / 2], [-b1 / 2, -h1 / 2]),
      measure('bottom', [b1 / 2, -h1 / 2], [b1 / 2 + b2, -h2 / 2]),
      upright('left', -h2 / 2, h2 / 2, -b1 / 2 - b2),
      upright('left', -h1 / 2, h1 / 2, -b1 / 2),
    ],
  };
}

/** A rectangle with a rectangular or a round hole at its centre. */
export function hollow(draw: Draw): Assembly {
  const h1 = draw.quantity('length', 80, 300, 10);
  const b1 = draw.share(h1, 0.55, 1.6, 10);
  const outer = rectangle('b1', 'h1', ['0', '0'], [0, 0]);
  const measures = [across('bottom', -b1 / 2, b1 / 2, -h1 / 2), upright('left', -h1 / 2, h1 / 2, -b1 / 2)];
  if (draw.chance(0.4)) {
    const D2 = draw.share(Math.min(b1, h1), 0.5, 0.8, 5);
    return {
      lengths: { b1, h1, D2 },
      pieces: [outer, { kind: 'circle', sizes: { D: 'D2' }, at: ['0', '0'], extends: [0, 0], hole: true }],
      measures,
      callouts: [{ symbol: 'D', centre: [0, 0], radius: D2 / 2, angle: 45 }],
    };
  }
  const [b2, h2] = [draw.share(b1, 0.55, 0.8, 10), draw.share(h1, 0.55, 0.8, 10)];
  return {
    lengths: { b1, h1, b2, h2 },
    pieces: [outer, asHole(rectangle('b2', 'h2', ['0', '0'], [0, 0]))],
    measures: [...measures, across('bottom', -b2 / 2, b2 / 2, -h2 / 2), upright('left', -h2 / 2, h2 / 2, -b2 / 2)],
  };
}
