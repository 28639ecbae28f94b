import { solveLinear } from '../linear.ts';

export type Vector = readonly number[];

/** A linear elastic structure. The entries of its rows should be near 1 in size. */
export interface Structure {
  /** Each is a combination of the displacements that rigid bodies keep at zero. */
  ties: Vector[];
  /** The same for the supports. */
  holds: Vector[];
  /** Each gives one deformation of a member from the displacements. */
  deformations: Vector[];
  /** The members' forces that go with these deformations, without `initial`. It must be linear. */
  forcesFrom(deformations: Vector): number[];
  /** The members' forces when nothing has moved, as from heating. */
  initial: Vector;
  loads: Vector;
}

export interface Response {
  displacements: number[];
  forces: number[];
  /** One for each hold. */
  reactions: number[];
  /** Whether it can move without deforming, and whether the loads would move it so. */
  isLoose: boolean;
  collapses: boolean;
  /** The first hold that rigid bodies make a repeat of the others, so that its reaction cannot be known. */
  redundantHold?: number;
}

function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] ?? 0) * (b[i] ?? 0);
  return total;
}

const norm = (a: Vector): number => Math.sqrt(dot(a, a));

function combination(size: number, vectors: readonly Vector[], weights: Vector): number[] {
  const total = new Array<number>(size).fill(0);
  vectors.forEach((vector, j) => {
    for (let i = 0; i < size; i++) total[i] = (total[i] ?? 0) + (vector[i] ?? 0) * (weights[j] ?? 0);
  });
  return total;
}

/** A vector from its nonzero entries. Entries at one index add up. */
export function sparse(size: number, entries: readonly (readonly [index: number, value: number])[]): number[] {
  const vector = new Array<number>(size).fill(0);
  for (const [index, value] of entries) vector[index] = (vector[index] ?? 0) + value;
  return vector;
}

/** What is left of a vector beside an orthonormal basis. Done twice, Gram–Schmidt keeps its accuracy. */
function beside(basis: readonly Vector[], vector: Vector): Vector {
  const rest = [...vector];
  for (const unit of [...basis, ...basis]) {
    const along = dot(rest, unit);
    if (along !== 0) for (let i = 0; i < rest.length; i++) rest[i] = (rest[i] ?? 0) - along * (unit[i] ?? 0);
  }
  return rest;
}

/** Adds to the basis what the rows span beyond it, and returns the rows that added something. */
function extend(basis: Vector[], rows: readonly Vector[]): Vector[] {
  return rows.filter((row) => {
    const rest = beside(basis, row);
    const size = norm(rest);
    return size > 1e-9 && basis.push(rest.map((value) => value / size)) > 0;
  });
}

/**
 * The stiffness method, in the motions that the constraints allow and some member resists. A motion that nothing
 * resists and no load drives, such as the sway of a beam hung from rods, is left at zero.
 */
export function respond({ ties, holds, deformations, forcesFrom, initial, loads }: Structure): Response {
  const size = loads.length;
  const basis: Vector[] = [];
  const constraints = [...extend(basis, ties), ...extend(basis, holds)];
  extend(basis, deformations);
  const motions = basis.slice(constraints.length);

  const strains = motions.map((motion) => deformations.map((row) => dot(row, motion)));
  const stresses = strains.map(forcesFrom);
  const amounts = solveLinear(
    strains.map((strain, i) => [
      ...stresses.map((stress) => dot(strain, stress)),
      dot(motions[i] ?? [], loads) - dot(strain, initial),
    ]),
  );
  const forces = combination(initial.length, [initial, ...stresses], [1, ...amounts]);
  const unbalanced = combination(size, [loads, ...deformations], [-1, ...forces]);
  const multipliers = solveLinear(
    constraints.map((row) => [...constraints.map((other) => dot(row, other)), dot(row, unbalanced)]),
  );
  const redundantHold = holds.findIndex((hold) => !constraints.includes(hold));
  return {
    displacements: combination(size, motions, amounts),
    forces,
    reactions: holds.map((hold) => multipliers[constraints.indexOf(hold)] ?? 0),
    isLoose: basis.length < size,
    collapses: norm(beside(basis, loads)) > 1e-9 * norm(loads),
    ...(redundantHold >= 0 && { redundantHold }),
  };
}
