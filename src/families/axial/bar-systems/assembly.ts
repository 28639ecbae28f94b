import type { ModelOf } from '../../../mechanics/model.ts';
import { solveModel } from '../../../mechanics/solve.ts';
import type { Draw } from '../../../problems/draw.ts';
import { type Givens, given } from '../../../problems/family.ts';
import { roundLoad } from '../../../problems/shown-units.ts';
import { type Material, type MaterialName, materialsIn, modulusUnit } from '../materials.ts';
import type { BarKind, System } from './system.ts';

/** A kind of bar, with its material and size. */
export interface Member extends Material {
  material: MaterialName;
  A: number;
}

export type Members = Record<BarKind, Member>;

const kindOf = (bar: number): BarKind => (bar === 2 ? 2 : 1);

/** The bars whose forces are worked out. One that follows by symmetry is not among them. */
export const barsOf = ({ forces }: System): number[] => forces.map((_, index) => index + 1);

/** One kind of bar is steel and the other is not, so that the moduli never cancel. */
export function drawMembers(draw: Draw, [first, second]: [number, number]): Members {
  const materials = materialsIn(draw);
  const other = draw.pick<MaterialName>(['aluminium', 'copper']);
  const member = (material: MaterialName, A: number): Member => ({ ...materials[material], material, A });
  return draw.chance(0.5)
    ? { 1: member('steel', first), 2: member(other, second) }
    : { 1: member(other, first), 2: member('steel', second) };
}

export function materialStatement(system: System, members: Members): string[] {
  const twin = system.ends.length > 2 ? ['barSystem.twin'] : [];
  return [`barSystem.${members[1].material}1`, `barSystem.${members[2].material}2`, ...twin];
}

export function moduli(draw: Draw, members: Members): Givens {
  return given('stress', { E_1: members[1].E, E_2: members[2].E }, modulusUnit(draw));
}

export function modelOf(
  draw: Draw,
  system: System,
  members: Members,
  P: number,
  heat?: { bar: BarKind; DeltaT: number },
): ModelOf<'bars'> {
  const bars = system.ends.map(([from, to], index) => {
    const { E, A, alpha } = members[kindOf(index + 1)];
    return { name: String(index + 1), from, to, E, A, ...(heat?.bar === index + 1 && { alpha, heating: heat.DeltaT }) };
  });
  const loads = P ? [{ node: system.load.node, [system.load.direction]: P }] : [];
  return { kind: 'bars', units: draw.units, ...system.frame, bars, loads };
}

/** The greatest share of its allowable stress that any bar of the model has. */
export function utilisation(model: ModelOf<'bars'>, members: Members): number {
  const results = solveModel(model);
  const share = (name: string): number =>
    Math.abs(results[`sigma_${name}`] ?? 0) / members[kindOf(Number(name))].allowable;
  return Math.max(...model.bars.map(({ name }) => share(name)));
}

/** A round load that alone brings the most stressed bar to about this share of its allowable stress. */
export function loadFor(draw: Draw, system: System, members: Members, share: number): number {
  const P = share / utilisation(modelOf(draw, system, members, 1), members);
  return roundLoad(draw, 'force', P);
}
