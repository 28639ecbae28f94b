import { stressCircle } from '../../figures/mohr/figures.ts';
import { turnedElement } from '../../figures/stress/element.ts';
import type { ModelOf } from '../../mechanics/model.ts';
import type { Draw } from '../../problems/draw.ts';
import type { Passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
import { type Step, step } from '../../problems/steps.ts';
import { unitOf } from '../../quantities/units.ts';

/** A state of stress, and how the course reads it. */
export interface State {
  model: ModelOf<'stress'>;
  unit: string;
  /** A shear stress of the model times this has the course's sign. */
  sense: 1 | -1;
  /** The key of the sentence that states the course's sign. */
  convention: string;
  /** The blanks of that sentence: the shear stress that it takes as its example, and the axes of its face. */
  symbols: Record<'shear' | 'normal' | 'along', string>;
  /** The passage that draws Mohr's circle. */
  circle: Passage;
}

export function stateOf(draw: Draw, stresses: Omit<ModelOf<'stress'>, 'kind' | 'units'>): State {
  const { shearStress } = draw.habits;
  const model: ModelOf<'stress'> = { kind: 'stress', units: draw.units, ...stresses };
  const unit = unitOf('stress', draw.units);
  return {
    model,
    unit,
    sense: shearStress === 'clockwise' ? -1 : 1,
    convention: `stressState.sign.${shearStress}`,
    symbols:
      model.angle === undefined ? { shear: 'txy', normal: 'x', along: 'y' } : { shear: 'tuv', normal: 'u', along: 'v' },
    circle: {
      say: [`stressState.circle.${shearStress}`, ...(model.angle === undefined ? [] : ['stressState.toPlane'])],
      steps: [],
      figure: () => stressCircle(model, unit, shearStress),
    },
  };
}

/** The element turned through the angle `name`. `asides` work out those of its stresses that no part asks for. */
export function turned({ model, unit }: State, name: string, say: string[], ...asides: Step[]): Passage {
  return { say, steps: [], asides, figure: (value) => turnedElement(model, unit, name, value(name)) };
}

/** Mohr's circle beside the element turned through θ, where σv is still to be found from the sum `normals`. */
export function circleAndElement(state: State, normals: string, ...first: Step[]): Passage {
  const sv = step('sv', 'stress', `${normals} - su`);
  return joined(state.circle, turned(state, 'theta', ['stressState.sumOfNormals'], ...first, sv));
}
