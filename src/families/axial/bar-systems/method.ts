import { displacedFigure } from '../../../figures/bars/displaced.ts';
import type { BarsFigure } from '../../../figures/bars/figure.ts';
import { barsFigure } from '../../../figures/bars/painter.ts';
import type { ModelOf } from '../../../mechanics/model.ts';
import { solveModel } from '../../../mechanics/solve.ts';
import { nodesOf } from '../../../mechanics/structure/nodes.ts';
import { type Draw, demand } from '../../../problems/draw.ts';
import type { Lookup, Passage } from '../../../problems/family.ts';
import { renamed } from '../../../problems/formulas.ts';
import { equationOf } from '../../../problems/free-body/equilibrium.ts';
import { drawJoints } from '../../../problems/free-body/figures.ts';
import { scaleOf } from '../../../problems/shown-units.ts';
import type { Step } from '../../../problems/steps.ts';
import { equation, type System } from './system.ts';

export function figureOf(draw: Draw, system: System, model: ModelOf<'bars'>): BarsFigure {
  const figure = barsFigure(model, draw.units, scaleOf(draw).shown);
  const isAnchor = (name: string): boolean =>
    figure.rigid.length > 0 && !figure.rigid.some((body) => body.includes(name));
  return {
    ...figure,
    nodes: figure.nodes.map((node) => ({ ...node, unnamed: isAnchor(node.name) })),
    // The statement has the sizes of these, which would not fit between the bars.
    bars: figure.bars.map((bar) => ({ ...bar, heating: bar.heating && { symbol: 'DeltaT' } })),
    forces: figure.forces.map((force) => ({ ...force, caption: { symbol: 'P' } })),
    ...system.dressing,
  };
}

/** How every solution opens: the geometry, then equilibrium on the free body and compatibility on the displaced shape. */
export function setUp(draw: Draw, system: System, model: ModelOf<'bars'>): Passage[] {
  const { geometry, equilibrium, body, compatibility, fit, cutFrom = (whole) => whole } = system;
  const unknowns = body.forces.map(({ size }) => size).filter((name) => name !== 'P');
  const figure = (): BarsFigure => figureOf(draw, system, model);
  return [
    ...geometry,
    {
      ...equilibrium,
      say: ['barSystem.equilibrium', ...equilibrium.say, 'barSystem.oneShort'],
      balances: body.sums.map((sum) => equationOf(body.forces, sum, unknowns)),
      figure: (value) => drawJoints(cutFrom(figure()), body.forces, unknowns, value, scaleOf(draw), body.nodes),
    },
    {
      ...compatibility,
      say: ['barSystem.compatibility', ...compatibility.say],
      equations: [...(compatibility.equations ?? []), equation(...fit)],
      figure: () => displacedFigure(figure(), solveModel(model), system.marked),
    },
  ];
}

/** Compatibility in terms of the forces, by Hooke's `laws`, and then its solution. */
export function solveForces({ fit }: System, [first, ...others]: Step[], laws: Record<string, string>): Passage {
  if (!first) throw new Error('A system has bars.');
  const [left = '', right = ''] = fit.map((side) => renamed(side, laws));
  const inFirst = (side: string): string =>
    others.reduceRight((text, { name, formula }) => renamed(text, { [name]: `(${formula})` }), side);
  return {
    say: ['barSystem.solve'],
    symbols: { unknown: first.name },
    equations: [equation(left, right)],
    steps: [{ ...first, equation: { left: inFirst(left), right: inFirst(right), unknowns: [first.name] } }, ...others],
  };
}

/** Both sides of the equation of compatibility, with their values. */
export function fitCheck({ fit }: System): Passage {
  const sides = fit.map((side) => `[[${side}]] = [[=${side} as length]]`);
  return { say: ['barSystem.check'], equations: [sides.join(' \\qquad ')], steps: [] };
}

export function demandEveryBarWorks({ forces }: System, value: Lookup): void {
  const sizes = forces.map(({ name }) => Math.abs(value(name)));
  // The last of three forces is what the other two leave of the load, and must not be lost in their rounding.
  const least = sizes.length > 2 ? 0.2 : 0.07;
  demand(Math.min(...sizes) > least * Math.max(...sizes), 'every bar to carry some force');
}

/** How many times its force a compressed bar must bear before it buckles. */
const BUCKLING_SAFETY = 1.25;

/** The bars' shape is not given, so each is taken as solid and round, with pinned ends. Version 1 did not ask this. */
export function demandNoBuckling({ version }: Draw, model: ModelOf<'bars'>): void {
  if (version < 2) return;
  const [results, nodes] = [solveModel(model), nodesOf(model.nodes)];
  for (const bar of model.bars) {
    const euler = (Math.PI * bar.E * bar.A ** 2) / (4 * nodes.span(bar, []).length ** 2);
    demand(-BUCKLING_SAFETY * (results[`N_${bar.name}`] ?? 0) < euler, 'bars that do not buckle');
  }
}
