import type { Point } from '../../../mechanics/model.ts';
import { betweenAxes } from '../../../problems/areas/assembly.ts';
import { irregularArea } from '../../../problems/areas/irregular.ts';
import { centroidalAxes, ORIGIN, plainView, type SectionView, X_AXIS } from '../../../problems/areas/view.ts';
import type { Units } from '../../../problems/draw.ts';

type View = Omit<SectionView, 'givens'>;

/** An irregular area whose centroid is `dx` and `dy` from the axes. */
export function offBothAxes(units: Units, A: number, Ixc: number, Iyc: number, dx: number, dy: number): View {
  const centroid: Point = [dx, dy];
  const { model, figure } = plainView([irregularArea(centroid, A, Ixc, Iyc)], units);
  const axes = [...figure.axes, ...centroidalAxes(centroid)];
  const points = [...(figure.points ?? []), { name: 'C', at: centroid }];
  const measures = [betweenAxes('bottom', ORIGIN, centroid, 'dx'), betweenAxes('left', ORIGIN, centroid, 'dy')];
  return { model, figure: { ...figure, axes, points, measures } };
}

/** An irregular area whose centroid is `d` above the x axis. Only horizontal axes are drawn. */
export function aboveAxis(units: Units, A: number, Ixc: number, d: number): View {
  const centroid: Point = [0, d];
  const { model, figure } = plainView([irregularArea(centroid, A, Ixc)], units);
  const axes = [X_AXIS, centroidalAxes(centroid)[0]];
  const measures = [betweenAxes('left', ORIGIN, centroid, 'd')];
  return { model, figure: { ...figure, axes, points: [{ name: 'C', at: centroid }], measures } };
}
