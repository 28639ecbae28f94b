import { quote, refuse, suggest } from '../../quantities/errors.ts';
import { zeroIfNoise } from '../../quantities/evaluate.ts';
import type { ModelOf, Results } from '../model.ts';
import { sum } from '../numeric.ts';
import { at, checkUnique, HELD, type Node, nodesOf, REACTION, type Span } from './nodes.ts';
import { respond, sparse } from './stiffness.ts';

type Frame = ModelOf<'frame'>;
type Entries = [number, number][];

/** A member seen as a beam that runs from its first node to its second, at the distance `s` from the first. */
export interface MemberForces extends Span {
  N(s: number): number;
  V(s: number): number;
  M(s: number): number;
  /** Where the moment is greatest or least between the ends, if it is anywhere. */
  peak?: number;
}

/** A member with no EA is this many times stiffer along its axis than across it, which textbooks take as rigid. */
const AXIALLY_RIGID = 1e8;

function membersOf(
  { members, loads }: Frame,
  nodes: ReturnType<typeof nodesOf>,
): (Span & { EI: number; EA?: number; along: number; across: number })[] {
  const names = members.flatMap(({ from, to }) => [from + to, to + from]);
  const repeated = names.findIndex((name, i) => names.indexOf(name) < i && names.indexOf(name) >> 1 !== i >> 1);
  if (repeated >= 0)
    refuse(['members', repeated >> 1], `two members would be named ${names[repeated]}. Remove one, or rename a node.`);
  loads.forEach((load, index) => {
    if (load.type !== 'distributed' || names.includes(load.member)) return;
    refuse(['loads', index, 'member'], `there is no member ${quote(load.member)}. ${suggest(load.member, names)}`);
  });
  return members.map((member, index) => {
    const span = nodes.span(member, ['members', index]);
    const own = loads
      .filter((load) => load.type === 'distributed')
      .filter((load) => names.indexOf(load.member) >> 1 === index);
    const [qx, qy] = [sum(own.map(({ right = 0 }) => right)), -sum(own.map(({ down = 0 }) => down))];
    const { EI = 1, EA } = member;
    return { ...span, EI, EA, along: qx * span.cos + qy * span.sin, across: qy * span.cos - qx * span.sin };
  });
}

/** The reactions and each member's internal forces. Rotations are times the frame's size, to be lengths like the rest. */
export function analyseFrame(model: Frame): { reactions: Results; members: MemberForces[] } {
  const { supports, loads } = model;
  const nodes = nodesOf(model.nodes);
  const members = membersOf(model, nodes);
  checkUnique(
    supports.map(({ node }) => node),
    'supports',
    'supports at',
  );
  const loose = nodes.all.find((node) => !members.some(({ from, to }) => from === node || to === node));
  if (loose) refuse(['nodes', loose.index], `no member reaches ${loose.name}. Remove it, or add a member.`);

  // A rigid joint has one rotation, and at a hinge each member has its own.
  const turns: string[] = [];
  const isHinge = (node: Node): boolean => model.nodes[node.index]?.hinge === true;
  const turnOf = (node: Node, member = -1): number => {
    const key = `${node.name} ${isHinge(node) ? member : ''}`;
    return 2 * nodes.all.length + (turns.includes(key) ? turns.indexOf(key) : turns.push(key) - 1);
  };
  const ends = members.map(({ from, to }, index): [number, number] => [turnOf(from, index), turnOf(to, index)]);
  const size = 2 * nodes.all.length + turns.length;

  const jointTurn = (node: Node, path: (string | number)[]): number =>
    isHinge(node) ? refuse(path, `${node.name} is a hinge, and can take no couple or fixed support.`) : turnOf(node);

  const holds = supports.flatMap(({ node: name, type }, index) => {
    const node = nodes.named(name, ['supports', index, 'node']);
    const dofOf = (direction: number): number =>
      direction < 2 ? 2 * node.index + direction : jointTurn(node, ['supports', index]);
    return HELD[type].map((direction) => ({
      name: `${REACTION[direction]}_${name}`,
      dof: dofOf(direction),
      arm: direction < 2 ? 1 : nodes.size,
    }));
  });
  const applied = sparse(size, [
    ...loads.flatMap((load, index): Entries => {
      if (load.type === 'distributed') return [];
      const node = nodes.named(load.node, ['loads', index, 'node']);
      if (load.type === 'point') return at(node, load.right ?? 0, -(load.down ?? 0));
      return [[jointTurn(node, ['loads', index]), load.counterclockwise / nodes.size]];
    }),
    ...members.flatMap(({ from, to, length, cos, sin, along, across }) =>
      [from, to].flatMap((node) =>
        at(node, ((along * cos - across * sin) * length) / 2, ((along * sin + across * cos) * length) / 2),
      ),
    ),
  ]);

  // A member has three deformations: its stretch, and the turn of each end from its chord.
  const deformations = members.flatMap(({ from, to, length, cos, sin }, index) => {
    const [x, y] = [(sin * nodes.size) / length, (-cos * nodes.size) / length];
    const bends = (ends[index] ?? []).map((turn): Entries => [[turn, 1], ...at(to, x, y), ...at(from, -x, -y)]);
    return [[...at(to, cos, sin), ...at(from, -cos, -sin)], ...bends].map((entries) => sparse(size, entries));
  });
  const initial = members.flatMap(({ across, length }) =>
    [0, -1, 1].map((sign) => (sign * across * length ** 2) / 12 / nodes.size),
  );
  // A determinate frame's forces do not depend on its stiffness, and a great one would only cost them figures.
  const axial = (deformations.length + holds.length === size ? 1 : AXIALLY_RIGID) / nodes.size ** 2;
  const { forces, reactions, isLoose } = respond({
    ties: [],
    holds: holds.map(({ dof }) => sparse(size, [[dof, 1]])),
    deformations,
    forcesFrom: (all) =>
      members.flatMap(({ EI, EA = axial * EI, length }, index) => {
        const [stretch = 0, first = 0, second = 0] = all.slice(3 * index, 3 * index + 3);
        const bending = (2 * EI) / length / nodes.size ** 2;
        return [(EA * stretch) / length, bending * (2 * first + second), bending * (first + 2 * second)];
      }),
    initial,
    loads: applied,
  });
  if (isLoose)
    refuse(['supports'], 'the frame is a mechanism: it can move without bending. Add a support, or remove a hinge.');

  const scale = Math.max(...[...applied, ...initial].map(Math.abs));
  const clean = (value: number, arm = 1): number => zeroIfNoise(value, scale * arm, 1e-7);
  return {
    reactions: Object.fromEntries(holds.map(({ name, arm }, i) => [name, clean((reactions[i] ?? 0) * arm, arm)])),
    members: members.map(({ from, to, length, cos, sin, along, across }, index) => {
      const [pull = 0, first = 0, second = 0] = forces.slice(3 * index, 3 * index + 3);
      const shear = ((first + second) * nodes.size) / length - (across * length) / 2;
      const peak = -shear / across;
      return {
        ...{ from, to, length, cos, sin },
        N: (s) => clean(pull + along * (length / 2 - s)),
        V: (s) => clean(shear + across * s),
        M: (s) => clean(-first * nodes.size + shear * s + (across * s * s) / 2, nodes.size),
        ...(peak > 1e-6 * length && peak < (1 - 1e-6) * length && { peak }),
      };
    }),
  };
}

export function solveFrame(model: Frame): Results {
  const { reactions, members } = analyseFrame(model);
  const results = { ...reactions };
  for (const member of members) {
    const { from, to, length } = member;
    for (const field of ['N', 'V', 'M'] as const) {
      results[`${field}_${from.name}${to.name}`] = member[field](0);
      results[`${field}_${to.name}${from.name}`] = member[field](length);
    }
  }
  const moments = members.flatMap(({ M, length, peak = 0 }) => [0, peak, length].map(M));
  return { ...results, Mmax: Math.max(...moments), Mmin: Math.min(...moments) };
}
