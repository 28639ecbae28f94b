import { type Path, quote, refuse, suggest } from '../../quantities/errors.ts';

export interface Node {
  name: string;
  x: number;
  y: number;
  index: number;
}

/** A straight member between two nodes, with its direction. */
export interface Span {
  from: Node;
  to: Node;
  length: number;
  cos: number;
  sin: number;
}

export interface Nodes {
  all: Node[];
  /** The size of the whole structure. */
  size: number;
  named(name: string, path: Path): Node;
  span(member: { from: string; to: string }, path: Path): Span;
}

/** The directions that each type of support holds: x, y and rotation. */
export const HELD = { pin: [0, 1], roller: [1], slider: [0], fixed: [0, 1, 2] } as const;
export const REACTION = ['H', 'R', 'MR'] as const;

export function checkUnique(names: readonly string[], list: string, what: string): void {
  const index = names.findIndex((name, i) => names.indexOf(name) < i);
  if (index >= 0) refuse([list, index], `there are two ${what} ${names[index]}. Keep one, or rename it.`);
}

export function nodesOf(given: readonly { name: string; x: number; y: number }[]): Nodes {
  const all = given.map(({ name, x, y }, index) => ({ name, x, y, index }));
  const names = all.map(({ name }) => name);
  checkUnique(names, 'nodes', 'nodes named');
  const extent = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const size = Math.hypot(extent(all.map(({ x }) => x)), extent(all.map(({ y }) => y)));
  const named = (name: string, path: Path): Node =>
    all[names.indexOf(name)] ?? refuse(path, `there is no node ${quote(name)}. ${suggest(name, names)}`);

  function span(member: { from: string; to: string }, path: Path): Span {
    const [from, to] = [named(member.from, [...path, 'from']), named(member.to, [...path, 'to'])];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (length <= 1e-9 * size) refuse(path, `it has no length: ${from.name} and ${to.name} are at the same place.`);
    return { from, to, length, cos: (to.x - from.x) / length, sin: (to.y - from.y) / length };
  }

  return { all, size, named, span };
}

/** A vector at a node, as entries among the unknowns, which begin with each node's x and y. */
export function at(node: Node, x: number, y: number): [index: number, value: number][] {
  return [
    [2 * node.index, x],
    [2 * node.index + 1, y],
  ];
}
