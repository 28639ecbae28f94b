import { type Box, grown, overlap } from '../../../figures/geometry.ts';
import type { Callout } from '../../../figures/section/figure.ts';
import { type Assembly, across, measure, upright } from '../../../problems/areas/assembly.ts';
import { asHole, bisectorOf, type Piece, rectangle } from '../../../problems/areas/pieces.ts';
import { ORIGIN } from '../../../problems/areas/view.ts';
import { type Draw, demand } from '../../../problems/draw.ts';

// A rectangular plate b1 × h1 with its corner at the origin, and what is cut from it or added to it.

interface Plate {
  b: number;
  h: number;
}

interface Detail extends Assembly {
  /** The room that a hole takes, which other holes keep clear of. */
  room?: Box;
}

/** Draws the plate's piece number `n`. */
type Feature = (draw: Draw, plate: Plate, n: number) => Detail;

export const roundHole: Feature = (draw, { b, h }, n) => {
  const D = draw.share(Math.min(b, h), 0.3, 0.55, 10);
  const wall = D / 2 + 0.12 * Math.min(b, h);
  const [x, y] = [draw.share(1, wall, 0.45 * b, 5), draw.share(1, wall, h - wall, 5)];
  return {
    lengths: { [`D${n}`]: D, [`x${n}`]: x, [`y${n}`]: y },
    pieces: [{ kind: 'circle', sizes: { D: `D${n}` }, at: [`x${n}`, `y${n}`], extends: [0, 0], hole: true }],
    measures: [measure('bottom', ORIGIN, [x, y]), measure('left', ORIGIN, [x, y])],
    callouts: [{ symbol: 'D', centre: [x, y], radius: D / 2, angle: y > 0.55 * h ? -40 : 50 }],
    room: { left: x - D / 2, right: x + D / 2, bottom: y - D / 2, top: y + D / 2 },
  };
};

export const rectangularHole: Feature = (draw, { b, h }, n) => {
  const [width, height] = [draw.share(b, 0.2, 0.35, 10), draw.share(h, 0.3, 0.55, 10)];
  const [x, y] = [draw.share(b, 0.13, 0.22, 5), draw.share(1, 0.15 * h, 0.85 * h - height, 5)];
  return {
    lengths: { [`b${n}`]: width, [`h${n}`]: height, [`x${n}`]: x, [`y${n}`]: y },
    pieces: [asHole(rectangle(`b${n}`, `h${n}`, [`x${n}`, `y${n}`], [1, 1]))],
    measures: [
      measure('bottom', ORIGIN, [x, y]),
      across('bottom', x, x + width, y),
      measure('left', ORIGIN, [x, y]),
      upright('left', y, y + height, x),
    ],
    room: { left: x, right: x + width, bottom: y, top: y + height },
  };
};

export const CORNER_CUTS = ['triangle', 'quarterCircle', 'rectangle'] as const;

/** A piece cut from a corner. `dx` and `dy` point from that corner into the plate. */
export function cornerCut(kind: (typeof CORNER_CUTS)[number], dx: 1 | -1, dy: 1 | -1): Feature {
  return (draw, { b, h }, n) => {
    const [x, y] = [dx > 0 ? 0 : b, dy > 0 ? 0 : h];
    const isArc = kind === 'quarterCircle';
    const most = kind === 'triangle' ? 0.7 : 0.55;
    const width = isArc ? draw.share(Math.min(b, h), 0.35, 0.6, 5) : draw.share(b, 0.25, most - 0.2, 10);
    const height = isArc ? width : draw.share(h, 0.35, most, 10);
    const [xs, ys] = [
      [x, x + dx * width],
      [y, y + dy * height],
    ];
    const room = { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
    const sizes: Piece['sizes'] = isArc ? { R: `R${n}` } : { b: `b${n}`, h: `h${n}` };
    const piece: Piece = { kind, sizes, at: [dx > 0 ? '0' : 'b1', dy > 0 ? '0' : 'h1'], extends: [dx, dy], hole: true };
    if (isArc) {
      const callouts: Callout[] = [{ symbol: 'R', centre: [x, y], radius: width, angle: bisectorOf(piece) }];
      return { lengths: { [`R${n}`]: width }, pieces: [piece], measures: [], room, callouts };
    }
    return {
      lengths: { [`b${n}`]: width, [`h${n}`]: height },
      pieces: [piece],
      measures: [
        measure(dy > 0 ? 'bottom' : 'top', [x, y + dy * height], [x + dx * width, y]),
        measure(dx > 0 ? 'left' : 'right', [x + dx * width, y], [x, y + dy * height]),
      ],
      room,
    };
  };
}

/** A half circle cut from the top edge. */
export const notch: Feature = (draw, { b, h }, n) => {
  const R = draw.share(Math.min(b / 2, h), 0.4, 0.6, 5);
  const x = draw.share(1, R + 0.1 * b, 0.9 * b - R, 5);
  return {
    lengths: { [`R${n}`]: R, [`x${n}`]: x },
    pieces: [{ kind: 'halfCircle', sizes: { R: `R${n}` }, at: [`x${n}`, 'h1'], extends: [0, -1], hole: true }],
    measures: [across('top', 0, x, h)],
    callouts: [{ symbol: 'R', centre: [x, h], radius: R, angle: -120 }],
    room: { left: x - R, right: x + R, bottom: h - R, top: h },
  };
};

/** A triangle against the whole of the right edge, or a rectangle against the lower part of it. */
export function wing(kind: 'triangle' | 'rectangle'): Feature {
  return (draw, { b, h }, n) => {
    const width = draw.share(b, 0.4, 0.9, 10);
    const height = kind === 'triangle' ? h : draw.share(h, 0.25, 0.6, 10);
    const ownHeight = kind === 'rectangle';
    return {
      lengths: { [`b${n}`]: width, ...(ownHeight && { [`h${n}`]: height }) },
      pieces: [{ kind, sizes: { b: `b${n}`, h: ownHeight ? `h${n}` : 'h1' }, at: ['b1', '0'], extends: [1, 1] }],
      measures: [across('bottom', b, b + width, 0), ...(ownHeight ? [upright('right', 0, height, b + width)] : [])],
    };
  };
}

/** A half or a quarter circle that rounds off the right edge. */
export function roundEnd(kind: 'halfCircle' | 'quarterCircle'): Feature {
  return (_, { b, h }, n) => {
    const half = kind === 'halfCircle';
    const R = half ? h / 2 : h;
    return {
      lengths: { [`R${n}`]: R },
      pieces: [{ kind, sizes: { R: `R${n}` }, at: ['b1', half ? `R${n}` : '0'], extends: [1, half ? 0 : 1] }],
      measures: [],
      callouts: [{ symbol: 'R', centre: [b, h - R], radius: R, angle: 40 }],
    };
  };
}

/** `widths` is the range of the plate's width, in multiples of its height. */
export function plateWith(draw: Draw, widths: [number, number], features: readonly Feature[]): Assembly {
  const h = draw.quantity('length', 80, 240, 10);
  const b = draw.share(h, ...widths, 10);
  const details = features.map((feature, index) => feature(draw, { b, h }, index + 2));
  const rooms = details.flatMap(({ room }) => (room ? [grown(room, 0.06 * Math.min(b, h))] : []));
  demand(!rooms.some((room, i) => rooms.slice(i + 1).some((other) => overlap(room, other))), 'holes well apart');
  return {
    lengths: Object.assign({ b1: b, h1: h }, ...details.map((detail) => detail.lengths)),
    pieces: [rectangle('b1', 'h1', ['0', '0'], [1, 1]), ...details.flatMap((detail) => detail.pieces)],
    measures: [across('bottom', 0, b, 0), upright('left', 0, h, 0), ...details.flatMap((detail) => detail.measures)],
    callouts: details.flatMap((detail) => detail.callouts ?? []),
  };
}
