/** One equation: its coefficients, then its right-hand side. */
export type Equation = readonly number[];

/** Elimination with partial pivoting. It stops short at the first unknown that has no pivot above `smallest`. */
function eliminate(equations: readonly Equation[], unknowns: number, smallest: number): Equation[] {
  let waiting = [...equations];
  const pivots: Equation[] = [];
  for (let column = 0; column < unknowns; column++) {
    const entry = (row: Equation): number => row[column] ?? 0;
    const [pivot, ...others] = waiting.toSorted((a, b) => Math.abs(entry(b)) - Math.abs(entry(a)));
    if (!pivot || Math.abs(entry(pivot)) <= smallest) break;
    pivots.push(pivot);
    waiting = others.map((row) => row.map((value, i) => value - (entry(row) / entry(pivot)) * (pivot[i] ?? 0)));
  }
  return pivots;
}

/** Whether these equations, with coefficients near 1 in size, leave none of the unknowns free. */
export function determines(equations: readonly Equation[], unknowns: number): boolean {
  return eliminate(equations, unknowns, 1e-10).length === unknowns;
}

/** Solves a square system. The unknowns of a singular one come back as NaN. */
export function solveLinear(equations: readonly Equation[]): number[] {
  const count = equations.length;
  const pivots = eliminate(equations, count, 0);
  const solution: number[] = [];
  for (let column = count - 1; column >= 0; column--) {
    const row = pivots[column] ?? [];
    const known = solution.reduce((total, value, i) => total + value * (row[column + 1 + i] ?? 0), 0);
    solution.unshift(((row[count] ?? Number.NaN) - known) / (row[column] ?? Number.NaN));
  }
  return solution;
}
