import type { Model, ModelOf, Results } from '../mechanics/model.ts';
import { type BaseUnits, unitOf } from '../quantities/units.ts';
import { displacedFigure } from './bars/displaced.ts';
import { barsFigure } from './bars/painter.ts';
import { beamDiagram } from './beam/diagram.ts';
import { loadedBeam } from './beam/loaded.ts';
import type { Figure } from './figure.ts';
import { frameDiagram } from './frame/diagram.ts';
import { frameFigure } from './frame/loaded.ts';
import { mohrFigure, stressCircle } from './mohr/figures.ts';
import { dimensionedSection } from './section/dimensioned.ts';
import { stressDistribution } from './section/distribution.ts';
import type { SectionFigure } from './section/figure.ts';
import { stacked } from './stack.ts';
import { stressElement, turnedElement } from './stress/element.ts';

// The figures of any model, for reports and for instructors' own problems.

/** The model as it is given. Moments of inertia alone have no shape to draw. */
export function modelFigure(model: Model, units: BaseUnits): Figure | undefined {
  switch (model.kind) {
    case 'section':
      return dimensionedSection(model, units);
    case 'inertia':
      return undefined;
    case 'stress':
      return stressElement(model, unitOf('stress', units));
    case 'beam':
      return loadedBeam(model, units);
    case 'bars':
      return barsFigure(model, units);
    case 'frame':
      return frameFigure(model, units);
  }
}

function sectionDiagrams(model: ModelOf<'section'>, results: Results, units: BaseUnits): Figure[] {
  const { xc = 0, yc = 0, Ixc = 0, Iyc = 0, Ixyc = 0, thetaMax = 0 } = results;
  const { kind, unit, shapes } = dimensionedSection(model, units);
  const axes = (names: string[], angle: number, role: 'centroidal' | 'principal'): SectionFigure['axes'] =>
    names.map((name, index) => ({ name, through: [xc, yc], angle: angle + 90 * index, role }));
  const isTurned = Ixyc !== 0;
  const centroid: SectionFigure = {
    kind,
    unit,
    shapes,
    axes: [
      ...axes(["x'", "y'"], 0, 'centroidal'),
      ...(isTurned
        ? axes(
            ['max', 'min'].map((it) => `I${it}`),
            thetaMax,
            'principal',
          )
        : []),
    ],
    points: [{ name: 'C', at: [xc, yc] }],
    angles: isTurned ? [{ name: 'thetaMax', at: [xc, yc], from: 0, to: thetaMax }] : [],
  };
  const circle = mohrFigure({ unit: unitOf('secondMoment', units), Ix: Ixc, Iy: Iyc, Ixy: Ixyc, angle: model.angle });
  const isLoaded = Object.values(model.actions ?? {}).some(Boolean);
  return [
    centroid,
    ...(isTurned || model.angle ? [circle] : []),
    ...(isLoaded ? [stressDistribution(model, units)] : []),
  ];
}

/** What a teacher would draw of the solved model. */
export function modelDiagrams(model: Model, results: Results, units: BaseUnits): Figure[] {
  switch (model.kind) {
    case 'section':
      return sectionDiagrams(model, results, units);
    case 'inertia':
      return [
        mohrFigure({
          unit: unitOf('secondMoment', units),
          Ix: model.Ix,
          Iy: model.Iy,
          Ixy: model.Ixy,
          angle: model.angle,
        }),
      ];
    case 'stress': {
      const unit = unitOf('stress', units);
      const [symbol, angle = 0] = model.angle === undefined ? ['theta1', results.theta1] : ['theta', model.angle];
      return [stressCircle(model, unit, 'standard'), turnedElement(model, unit, symbol, angle)];
    }
    case 'beam': {
      const fields =
        model.EI === undefined ? (['shear', 'moment'] as const) : (['shear', 'moment', 'deflection'] as const);
      return [stacked([loadedBeam(model, units), ...fields.map((field) => beamDiagram(model, field, units))])];
    }
    case 'bars': {
      const moves = model.nodes.some(({ name }) => results[`u_${name}`] || results[`v_${name}`]);
      return moves ? [displacedFigure(barsFigure(model, units), results, [])] : [];
    }
    case 'frame':
      return (['N', 'V', 'M'] as const).map((field) => frameDiagram(model, field, units));
  }
}
