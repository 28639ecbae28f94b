import { at, type Path, refuse } from '../../quantities/errors.ts';
import { evaluate } from '../../quantities/evaluate.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { roundTo } from '../../quantities/write-number.ts';
import type { ShapeOf } from '../model.ts';
import { type Curve, integrate, withPeaks } from '../numeric.ts';

/** How many samples are taken to find a formula's humps and crossings. */
export const CURVE_SAMPLES = 128;

export function curveOf(formula: string | number): Curve {
  if (typeof formula === 'number') return () => formula;
  const expression = parseFormula(formula);
  const values = new Map([['e', Math.E]]);
  return (x) => evaluate(expression, values.set('x', x), 'rad');
}

function checkCurve({ from, to }: ShapeOf<'region'>, formula: string | number, path: Path): void {
  const names = namesIn(at(path, () => parseFormula(String(formula))));
  const unknown = names.find((name) => !['x', 'pi', 'e'].includes(name));
  if (unknown) refuse(path, `the name "${unknown}" is not known. A curve is a formula in x, such as "2*sqrt(x)".`);
  const curve = curveOf(formula);
  const gap = withPeaks(curve, from, to, CURVE_SAMPLES).find((x) => !Number.isFinite(curve(x)));
  if (gap !== undefined) refuse(path, `the curve has no value at x = ${roundTo(gap, 6)}. Check "from" and "to".`);
  if (Number.isNaN(integrate((x) => curve(x) ** 2, from, to))) {
    refuse(path, 'the curve is unbounded, undefined or too wavy somewhere between "from" and "to".');
  }
}

export function checkRegion(region: ShapeOf<'region'>, path: Path): void {
  if (region.to <= region.from) refuse([...path, 'to'], 'must be more than "from".');
  checkCurve(region, region.upper, [...path, 'upper']);
  checkCurve(region, region.lower, [...path, 'lower']);
  const [upper, lower] = [curveOf(region.upper), curveOf(region.lower)];
  const excess: Curve = (x) => lower(x) - upper(x);
  const xs = withPeaks(excess, region.from, region.to, CURVE_SAMPLES);
  const height = Math.max(...xs.map((x) => Math.abs(excess(x))));
  if (height === 0) refuse(path, 'the region has no area: its two curves are the same.');
  const worst = xs.reduce((a, b) => (excess(b) > excess(a) ? b : a));
  if (excess(worst) > 1e-7 * height) {
    const remedy = 'Swap them, or split the region where they cross.';
    refuse(path, `the region's "upper" curve is below its "lower" curve at x = ${roundTo(worst, 6)}. ${remedy}`);
  }
}
