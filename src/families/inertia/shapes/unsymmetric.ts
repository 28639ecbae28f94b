import type { SectionFigure } from '../../../figures/section/figure.ts';
import { SECTION } from '../../../figures/section/painter.ts';
import type { ModelOf, Point } from '../../../mechanics/model.ts';
import { combine, momentsOf } from '../../../mechanics/section/moments.ts';
import { areaWithMoments } from '../../../problems/areas/irregular.ts';
import {
  byPieces,
  centroidalMoment,
  centroidalProduct,
  locateCentroid,
  momentAbout,
} from '../../../problems/areas/method.ts';
import { centroidalAxes, ORIGIN, plainView, viewOf } from '../../../problems/areas/view.ts';
import type { Draw } from '../../../problems/draw.ts';
import { type Givens, given, type Lookup, type Passage, passage } from '../../../problems/family.ts';
import { joined } from '../../../problems/stages.ts';
import { type Step, step } from '../../../problems/steps.ts';
import { angle, zed } from './profiles.ts';

// Areas with a product of inertia, and the first steps on their Mohr's circle.

export type MomentNames = [Ix: string, Iy: string, Ixy: string];

export const GIVEN: MomentNames = ['Ix', 'Iy', 'Ixy'];
export const CENTROIDAL: MomentNames = ['Ixc', 'Iyc', 'Ixyc'];

/** An area whose moments are given, or are found by the passages `moments`. */
export interface KnownArea {
  givens: Givens;
  model: ModelOf<'inertia' | 'section'>;
  figure: SectionFigure;
  moments: Passage[];
}

export function withGivenMoments(draw: Draw): KnownArea {
  const size = draw.quantity('secondMoment', 1e5, 1e5, 1e5) * draw.pick([1, 10]);
  const [Ix, Iy] = [draw.number(12 * size, 96 * size, size), draw.number(12 * size, 96 * size, size)];
  const geometric = Math.sqrt(Ix * Iy);
  const Ixy = draw.pick([1, -1]) * draw.number(0.25 * geometric, 0.7 * geometric, size);
  return {
    givens: given('secondMoment', { Ix, Iy, Ixy }),
    model: { kind: 'inertia', units: { length: draw.units.length }, Ix, Iy, Ixy },
    figure: plainView([areaWithMoments(Ix, Iy, Ixy)], draw.units).figure,
    moments: [],
  };
}

export function aboutCentroid(figure: SectionFigure, centroid: Point): SectionFigure {
  return { ...figure, axes: centroidalAxes(centroid), points: [{ name: 'C', at: centroid }] };
}

export function angleSection(draw: Draw): KnownArea {
  const section = angle(draw);
  const { pieces } = section;
  const view = viewOf(section, draw.units);
  const { xc, yc } = combine(view.model.shapes.map(momentsOf));
  const moments = byPieces(
    pieces,
    view.figure,
    ['x', 'y'],
    locateCentroid(pieces, false),
    joined(centroidalMoment(pieces, 'x'), centroidalMoment(pieces, 'y'), centroidalProduct(pieces, 'centroid')),
  );
  return { ...view, figure: aboutCentroid(view.figure, [xc, yc]), moments };
}

export function zedSection(draw: Draw): KnownArea {
  const section = zed(draw);
  const { pieces } = section;
  const view = viewOf(section, draw.units);
  const figure = aboutCentroid(view.figure, ORIGIN);
  const sums = joined(
    momentAbout(pieces, 'x', 'Ixc'),
    momentAbout(pieces, 'y', 'Iyc'),
    centroidalProduct(pieces, 'axes'),
  );
  const moments = byPieces(pieces, figure, ['x', 'y'], sums);
  return { ...view, figure, moments };
}

/** The section without its dimensions, and with the axes u and v turned from its first axis through the angle `name`. */
export function withTurnedAxes(
  { unit, shapes, axes, points }: SectionFigure,
  name: string,
  theta: number,
): SectionFigure {
  const through = axes[0]?.through ?? ORIGIN;
  const turned = ['u', 'v'].map((axis, i) => ({
    name: axis,
    through,
    angle: theta + 90 * i,
    role: 'principal' as const,
  }));
  const angles = [{ name, at: through, from: 0, to: theta }];
  return { kind: SECTION, unit, shapes, points, axes: [...axes, ...turned], angles };
}

/** The mean of the two moments of inertia, and half their difference. */
export function meanAndHalf(Ix: string, Iy: string): [centre: Step, half: Step] {
  return [
    step('centre', 'secondMoment', `(${Ix} + ${Iy}) / 2`),
    step('Id', 'secondMoment', `(${Ix} - ${Iy}) / 2`, { differenceNotHalved: `${Ix} - ${Iy}` }),
  ];
}

export function centreAndRadius([Ix, Iy, Ixy]: MomentNames): Passage {
  const radius = step('radius', 'secondMoment', `sqrt(Id^2 + ${Ixy}^2)`);
  return {
    ...passage('families.principal-axes.steps.centre', ...meanAndHalf(Ix, Iy), radius),
    symbols: { Ix, Iy, Ixy },
  };
}

export function circleFromExtremes(result: Lookup): Record<'centre' | 'radius', number> {
  return { centre: (result('Imax') + result('Imin')) / 2, radius: (result('Imax') - result('Imin')) / 2 };
}
