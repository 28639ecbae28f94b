import type { Point, Shape } from '../../mechanics/model.ts';
import { distinct, neighbours, spaced } from '../../mechanics/numeric.ts';
import type { Edge } from '../../mechanics/section/edges.ts';
import { type Slice, slicesOf, spanOf } from '../../mechanics/section/slices.ts';
import { boundsOf, distance } from '../geometry.ts';

/** A stretch of the boundary, with the material on its left. */
type Stretch = Point[];

/** The points crowd toward the ends, where a curve may be vertical. */
function trace(slice: Slice, edge: Edge): Stretch {
  const [from, to] = spanOf(slice, edge);
  const xs = spaced(0, Math.PI, edge.samples === 1 ? 1 : 32).map((t) => from + ((to - from) * (1 - Math.cos(t))) / 2);
  return xs.map((x) => [x, edge.y(x)]);
}

/** The vertical sides on the line between two slices: wherever only one of them has material. */
function sidesBetween(left: Slice | undefined, right: Slice | undefined, gap: number): Stretch[] {
  const x = left?.to ?? right?.from ?? 0;
  const heightsIn = (slice: Slice | undefined, end: 0 | 1): number[][] =>
    slice?.bands.map(({ lower, upper }) => [lower, upper].map((edge) => edge.y(spanOf(slice, edge)[end]))) ?? [];
  const [before, after] = [heightsIn(left, 1), heightsIn(right, 0)];
  return neighbours(distinct([...before.flat(), ...after.flat()], gap)).flatMap(([low, high]): Stretch[] => {
    const covers = ([bottom = 0, top = 0]: number[]): boolean => bottom < (low + high) / 2 && (low + high) / 2 < top;
    if (before.some(covers) === after.some(covers)) return [];
    const rising = [low, high].map((y): Point => [x, y]);
    return [before.some(covers) ? rising : rising.reverse()];
  });
}

function joinIntoLoops(stretches: readonly Stretch[], gap: number): Point[][] {
  const waiting = [...stretches];
  const loops: Point[][] = [];
  for (let loop = waiting.shift(); loop; loop = waiting.shift()) {
    for (;;) {
      const end = loop.at(-1);
      const gaps = waiting.map(([start]) =>
        start && end && Math.abs(start[0] - end[0]) <= gap ? distance(start, end) : Infinity,
      );
      const nearest = Math.min(...gaps);
      if (nearest > gap) break;
      const [next = []] = waiting.splice(gaps.indexOf(nearest), 1);
      loop.push(...next.slice(1));
    }
    loops.push(loop);
  }
  return loops;
}

/** Drops the points that lie within `slack` of the line through their neighbours. */
function thinned(loop: readonly Point[], slack: number): Point[] {
  const kept: Point[] = [];
  loop.forEach((point, index) => {
    const [a, b] = [kept.at(-1), loop[index + 1]];
    const offset = a && b && Math.abs((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]));
    if (!a || !b || (offset ?? 0) > slack * distance(a, b)) kept.push(point);
  });
  // A very slender section would be left as one point, which gives its figure no scale.
  return kept.length > 2 ? kept : [...loop];
}

/** A section is drawn several times in one solution. */
const outlines = new WeakMap<readonly Shape[], Point[][]>();

/** The boundary of the material as closed loops: no line where two solids meet, or where a cut-out removes an edge. */
export function outlineOf(shapes: readonly Shape[]): Point[][] {
  const known = outlines.get(shapes);
  if (known) return known;
  const slices = slicesOf(shapes);
  const runs = slices.flatMap((slice) =>
    slice.bands.flatMap(({ lower, upper }) => [trace(slice, lower), trace(slice, upper).reverse()]),
  );
  const { left, right, bottom, top } = boundsOf(runs.flat());
  const gap = 1e-5 * Math.max(right - left, top - bottom);
  const sides = [...slices, undefined].flatMap((slice, index) => sidesBetween(slices[index - 1], slice, gap));
  const loops = joinIntoLoops([...runs, ...sides], 10 * gap).map((loop) => thinned(loop, 8 * gap));
  outlines.set(shapes, loops);
  return loops;
}
