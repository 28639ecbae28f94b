import type { Model } from '../mechanics/model.ts';
import type { BaseUnits } from '../quantities/units.ts';
import type { Figure } from './figure.ts';
import { loadedBeam } from './loaded-beam.ts';
import { dimensionedSection } from './section-auto.ts';

export function modelFigure(model: Model, units: BaseUnits): Figure | undefined {
  if (model.kind === 'section') return dimensionedSection(model, units);
  return model.kind === 'beam' ? loadedBeam(model, units) : undefined;
}

export function modelDiagrams(_model: Model, _units: BaseUnits, _shearStress: 'standard' | 'clockwise'): Figure[] {
  return [];
}
