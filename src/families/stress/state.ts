import { stressCircle } from '../../figures/mohr/figures.ts';
import { stressElement, turnedElement } from '../../figures/stress/element.ts';
import type { ModelOf } from '../../mechanics/model.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Passage, passage } from '../../problems/family.ts';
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
  const toward = model.angle === undefined ? 'stressState.toPrincipal' : 'stressState.toPlane';
  return {
    model,
    unit,
    sense: shearStress === 'clockwise' ? -1 : 1,
    convention: `stressState.sign.${shearStress}`,
    symbols:
      model.angle === undefined ? { shear: 'txy', normal: 'x', along: 'y' } : { shear: 'tuv', normal: 'u', along: 'v' },
    circle: {
      say: [`stressState.circle.${shearStress}`, toward],
      steps: [],
      figure: () => stressCircle(model, unit, shearStress),
    },
  };
}

/** The element before and after it is turned through the angle `name`. */
export function beforeAndAfter({ model, unit }: State, name: string, say = 'stressState.elements'): Passage {
  return {
    ...passage(say),
    figure: (value) => [
      stressElement({ ...model, angle: undefined }, unit),
      turnedElement(model, unit, name, value(name)),
    ],
  };
}
