import { refuse } from '../../quantities/errors.ts';
import { zeroIfNoise } from '../../quantities/evaluate.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { Point, Shape } from '../model.ts';
import { crossings, distinct, greatest, neighbours } from '../numeric.ts';
import { type Edge, edgesOf } from './edges.ts';

/** A vertical slice of the section in which no edge starts, ends or crosses another, with its bands of material. */
export interface Slice {
  from: number;
  to: number;
  bands: Band[];
}

export interface Band {
  lower: Edge;
  upper: Edge;
}

interface OwnedEdge extends Edge {
  owner: number;
  low: number;
  high: number;
}

/** Shapes that miss or overlap by less than this share of the section's size touch: typed coordinates are rounded. */
const TOUCHING = 1e-7;

/** Where a slice is inspected. Two edges may touch at one of these places, but hardly at both. */
const PROBES = [0.4621, 0.7313];

export function highest({ y, samples }: Edge, from: number, to: number): number {
  return greatest(y, from, to, samples);
}

export function lowest({ y, samples }: Edge, from: number, to: number): number {
  return -greatest((x) => -y(x), from, to, samples);
}

function meetings(a: OwnedEdge, b: OwnedEdge, margin: number): number[] {
  const [from, to] = [Math.max(a.from, b.from), Math.min(a.to, b.to)];
  if (to <= from || a.low >= b.high - margin || b.low >= a.high - margin) return [];
  return crossings((x) => a.y(x) - b.y(x), from, to, Math.max(a.samples, b.samples), margin);
}

/** Whether a place inside the given shapes is material. Refuses a place that no real section could have. */
function isMaterial(shapes: readonly Shape[], windings: ReadonlyMap<number, number>, place: Point): boolean {
  const inside = [...windings.keys()].sort((a, b) => a - b);
  const fail = (index: number, message: string, remedy: string): never =>
    refuse(['shapes', index], `${message} near (${place.map((v) => roundTo(v, 4)).join(', ')}). ${remedy}`);
  const name = (index: number): string => `shape ${index + 1} (${shapes[index]?.shape})`;

  const twisted = inside.find((index) => windings.get(index) !== 1);
  if (twisted !== undefined) fail(twisted, `${name(twisted)} crosses itself`, 'List its points in order.');
  const [solid, otherSolid] = inside.filter((index) => !shapes[index]?.hole);
  const [hole, otherHole] = inside.filter((index) => shapes[index]?.hole);
  if (solid !== undefined && otherSolid !== undefined) {
    fail(otherSolid, `the solids ${name(solid)} and ${name(otherSolid)} overlap`, 'Move one, or mark it "hole: true".');
  }
  if (hole !== undefined && otherHole !== undefined) {
    fail(otherHole, `the holes ${name(hole)} and ${name(otherHole)} overlap`, 'Move or shrink one of them.');
  }
  if (hole !== undefined && solid === undefined) {
    fail(hole, `the hole ${name(hole)} lies outside the solids`, 'Move it or make it smaller.');
  }
  return solid !== undefined && hole === undefined;
}

/** Climbs the vertical line at `x`, keeping count of the shapes that it is inside. */
function bandsAt(shapes: readonly Shape[], edges: readonly OwnedEdge[], x: number, margin: number): Band[] {
  const stack = edges
    .filter((edge) => edge.from <= x && x < edge.to)
    .map((edge) => ({ edge, y: edge.y(x) }))
    .sort((a, b) => a.y - b.y);
  const windings = new Map<number, number>();
  const bands: Band[] = [];
  let open: Band | undefined;
  for (const [below, above] of neighbours(stack)) {
    const winding = (windings.get(below.edge.owner) ?? 0) + below.edge.opens;
    if (winding === 0) windings.delete(below.edge.owner);
    else windings.set(below.edge.owner, winding);
    if (above.y - below.y <= margin) continue;
    if (!isMaterial(shapes, windings, [zeroIfNoise(x, margin, 1), (below.y + above.y) / 2])) open = undefined;
    else if (open) open.upper = above.edge;
    else {
      open = { lower: below.edge, upper: above.edge };
      bands.push(open);
    }
  }
  return bands;
}

/** The material that the solids and holes leave, from left to right. Refuses overlaps and stray holes. */
export function slicesOf(shapes: readonly Shape[]): Slice[] {
  const edges = shapes.flatMap((shape, owner) =>
    edgesOf(shape).map((edge): OwnedEdge => {
      const { from, to, y, opens, samples } = edge;
      return { from, to, y, opens, samples, owner, low: lowest(edge, from, to), high: highest(edge, from, to) };
    }),
  );
  const ends = edges.flatMap((edge) => [edge.from, edge.to]);
  const width = Math.max(...ends) - Math.min(...ends);
  const margin = TOUCHING * (Math.max(...edges.map((edge) => edge.high)) - Math.min(...edges.map((edge) => edge.low)));
  const cuts: number[] = [];
  for (const a of edges) for (const b of edges) if (a.owner < b.owner) cuts.push(...meetings(a, b, margin));
  const slices = neighbours(distinct([...ends, ...cuts], TOUCHING * width)).map(([from, to]) => {
    const views = PROBES.map((share) => bandsAt(shapes, edges, from + share * (to - from), margin));
    return { from, to, bands: views.reduce((a, b) => (b.length > a.length ? b : a)) };
  });
  if (slices.every((slice) => slice.bands.length === 0)) {
    const thin = 'it is too thin beside its size, or beside its distance from the origin';
    const cause = shapes.some(({ hole }) => hole) ? 'the holes leave nothing of the solids' : thin;
    refuse(['shapes'], `the section has no area: ${cause}.`);
  }
  return slices;
}

/** The part of a slice over which an edge is defined. It differs from the slice by rounding only. */
export function spanOf(slice: Slice, edge: Edge): [from: number, to: number] {
  return [Math.max(slice.from, edge.from), Math.min(slice.to, edge.to)];
}
