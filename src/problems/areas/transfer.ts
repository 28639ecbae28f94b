import { type Slips, type Step, step } from '../steps.ts';

// The parallel-axis theorem for a whole area A, with the slips that go with it.

/** From the centroidal moment `own` out to an axis `d` away. `other` is a distance that may be taken for `d`. */
export function awayFromCentroid(name: string, own: string, d: string, other = d, slips: Slips = {}): Step {
  return step(name, 'secondMoment', `${own} + A * ${d}^2`, {
    noTransfer: own,
    distanceNotSquared: `${own} + A * ${d}`,
    transferSubtracted: `${own} - A * ${d}^2`,
    wrongDistance: `${own} + A * ${other}^2`,
    ...slips,
  });
}

/** From the moment `known` about an axis `d` away back to the centroid. */
export function backToCentroid(name: string, known: string, d: string, other = d): Step {
  return step(name, 'secondMoment', `${known} - A * ${d}^2`, {
    noTransfer: known,
    distanceNotSquared: `${known} - A * ${d}`,
    transferAdded: `${known} + A * ${d}^2`,
    wrongDistance: `${known} - A * ${other}^2`,
  });
}
