import type { Shape } from '../../mechanics/model.ts';
import { momentsOf } from '../../mechanics/section/moments.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Givens, given } from '../../problems/family.ts';
import { type Step, step } from '../../problems/steps.ts';
import { roundAreaStep } from '../axial/round-section.ts';

/** The cross-section of a bar that is cut by an inclined plane. */
export interface BarSection {
  /** The key of its phrase. */
  name: 'rectangular' | 'round';
  givens: Givens;
  area: number;
  areaStep: Step;
  aspect?: number;
}

const areaOf = (shape: Shape): number => momentsOf(shape).A;

/** The range of its depth is in millimetres. */
export function rectangularBar(draw: Draw, least: number, most: number): BarSection {
  const h = draw.quantity('length', least, most, 5);
  const b = draw.share(h, 0.3, 0.8, 5);
  return {
    name: 'rectangular',
    givens: given('length', { b, h }),
    area: areaOf({ shape: 'rectangle', x: 0, y: 0, width: b, height: h }),
    areaStep: step('A', 'area', 'b * h'),
    aspect: b / h,
  };
}

export function steelBar(draw: Draw): BarSection {
  if (draw.chance(0.6)) return rectangularBar(draw, 30, 100);
  const D = draw.quantity('length', 20, 80, 5);
  return {
    name: 'round',
    givens: given('length', { D }),
    area: areaOf({ shape: 'circle', x: 0, y: 0, radius: D / 2 }),
    areaStep: roundAreaStep('A', 'D'),
  };
}
