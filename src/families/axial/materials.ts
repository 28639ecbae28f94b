import type { Draw, UnitSystem } from '../../problems/draw.ts';

export const MATERIAL_NAMES = ['steel', 'aluminium', 'copper'] as const;
export type MaterialName = (typeof MATERIAL_NAMES)[number];

export interface Material {
  E: number;
  /** The coefficient of thermal expansion. */
  alpha: number;
  poisson: number;
  /** Per unit of volume. */
  weight: number;
  /** A working stress, well below yield. */
  allowable: number;
}

interface Handbook extends Record<MaterialName, Material> {
  units: Record<Exclude<keyof Material, 'poisson'>, string>;
}

/** Each system has the round values of its own handbooks, so they are not conversions of one another. */
const HANDBOOKS: Record<UnitSystem, Handbook> = {
  SI: {
    units: { E: 'GPa', alpha: '1/degC', weight: 'kN/m^3', allowable: 'MPa' },
    steel: { E: 200, alpha: 12e-6, poisson: 0.3, weight: 77, allowable: 160 },
    aluminium: { E: 70, alpha: 23e-6, poisson: 0.33, weight: 27, allowable: 100 },
    copper: { E: 120, alpha: 17e-6, poisson: 0.34, weight: 88, allowable: 120 },
  },
  metric: {
    units: { E: 'kgf/cm^2', alpha: '1/degC', weight: 'tf/m^3', allowable: 'kgf/cm^2' },
    steel: { E: 2.1e6, alpha: 12e-6, poisson: 0.3, weight: 7.85, allowable: 1600 },
    aluminium: { E: 0.7e6, alpha: 23e-6, poisson: 0.33, weight: 2.7, allowable: 1000 },
    copper: { E: 1.2e6, alpha: 17e-6, poisson: 0.34, weight: 8.9, allowable: 1200 },
  },
  US: {
    units: { E: 'ksi', alpha: '1/degF', weight: 'lb/ft^3', allowable: 'ksi' },
    steel: { E: 29000, alpha: 6.5e-6, poisson: 0.3, weight: 490, allowable: 24 },
    aluminium: { E: 10000, alpha: 13e-6, poisson: 0.33, weight: 170, allowable: 15 },
    copper: { E: 17000, alpha: 9.4e-6, poisson: 0.34, weight: 556, allowable: 18 },
  },
};

/** In the draw's working units. */
export function materialsIn(draw: Draw): Record<MaterialName, Material> {
  const { units, steel, aluminium, copper } = HANDBOOKS[draw.habits.units];
  const converted = ({ E, alpha, poisson, weight, allowable }: Material): Material => ({
    E: draw.convert('stress', E, units.E),
    alpha: draw.convert('expansion', alpha, units.alpha),
    poisson,
    weight: draw.convert('unitWeight', weight, units.weight),
    allowable: draw.convert('stress', allowable, units.allowable),
  });
  return { steel: converted(steel), aluminium: converted(aluminium), copper: converted(copper) };
}

/** The unit to show a modulus of elasticity in. */
export function modulusUnit(draw: Draw): string {
  return HANDBOOKS[draw.habits.units].units.E;
}

/** The unit to show a weight per unit of volume in. */
export function weightUnit(draw: Draw): string {
  return HANDBOOKS[draw.habits.units].units.weight;
}
