import type { ModelOf, Point } from '../../mechanics/model.ts';
import { distinct, neighbours, spaced } from '../../mechanics/numeric.ts';
import { slicesOf } from '../../mechanics/section/slices.ts';
import { solveSection } from '../../mechanics/section/solve.ts';
import { type Profile, profileOf, type Stresses, stressesIn } from '../../mechanics/section/stresses.ts';
import { valueNamed } from '../../quantities/evaluate.ts';
import { type BaseUnits, unitOf } from '../../quantities/units.ts';
import type { Figure } from '../figure.ts';
import { type Ordinate, type Plot, STRESS_PLOTS, type StressPlots } from './distribution-painter.ts';

/** With more levels or more jumps than this, their labels would bury the diagram. */
const MOST_MARKED = 6;
const SAMPLES = 72;
/** A change of width by less than this share is no jump. */
const LEAST_JUMP = 0.02;

const ifFew = <Item>(items: Item[]): Item[] => (items.length > MOST_MARKED ? [] : items);

/** Each value once, and a zero not at all. */
function worthWriting(ordinates: readonly Ordinate[], { top, bottom }: Profile): Ordinate[] {
  const size = Math.max(...ordinates.map(({ value }) => Math.abs(value)));
  const same = (a: Ordinate, b: Ordinate): boolean =>
    Math.abs(a.y - b.y) < 0.01 * (top - bottom) && Math.abs(a.value - b.value) < 1e-4 * size;
  return ordinates.filter(
    (it, index) => Math.abs(it.value) > 1e-9 * size && !ordinates.slice(0, index).some((other) => same(it, other)),
  );
}

function normalPlot({ sigma }: Stresses, profile: Profile, levels: readonly number[]): Plot {
  const at = (y: number): Ordinate => ({ y, value: sigma(y) });
  const ends = [profile.bottom, profile.top].map(at);
  return { symbol: 'sigma', curve: ends, values: worthWriting([...ends, ...levels.map(at)], profile) };
}

function shearPlot({ tau }: Stresses, profile: Profile, levels: readonly number[], yc: number, peak: number): Plot {
  const { top, bottom, corners, width } = profile;
  const at = (y: number, side: 'above' | 'below'): Ordinate => ({ y, value: tau(y, side) });
  const curve = neighbours(distinct([...corners, yc], 1e-7 * (top - bottom))).flatMap(([low, high]) =>
    spaced(low, high, Math.ceil((SAMPLES * (high - low)) / (top - bottom))).map((y) =>
      at(y, y === high ? 'below' : 'above'),
    ),
  );
  const jumps = corners.slice(1, -1).filter((y) => Math.abs(width(y, 'above') / width(y, 'below') - 1) > LEAST_JUMP);
  const sides = [...ifFew(jumps), ...levels].flatMap((y) => [at(y, 'above'), at(y, 'below')]);
  const { y } = curve.reduce((best, next) => (Math.abs(next.value) > Math.abs(best.value) ? next : best));
  return { symbol: 'tau', curve, values: worthWriting([{ y, value: peak }, ...sides], profile) };
}

/**
 * A section with its stresses beside it: σ where it has N or M, and τ where it has V, with the signs that `solve`
 * gives them. `units` are those of the model's numbers.
 */
export function stressDistribution(model: ModelOf<'section'>, units: BaseUnits): Figure {
  const { shapes, actions = {} } = model;
  const results = new Map(Object.entries(solveSection(model)));
  const result = (name: string): number => valueNamed(results, name);
  const centroid: Point = [result('xc'), result('yc')];
  const profile = profileOf(slicesOf(shapes));
  const stresses = stressesIn(profile, { A: result('A'), yc: result('yc'), Ixc: result('Ixc') }, actions);
  const levels = ifFew(model.levels ?? []);
  const heights = levels.map(({ y }) => y);
  const figure: StressPlots = {
    kind: STRESS_PLOTS,
    unit: units.length,
    stressUnit: unitOf('stress', units),
    shapes,
    centroid,
    levels,
    plots: [
      ...(actions.N || actions.M ? [normalPlot(stresses, profile, heights)] : []),
      ...(actions.V ? [shearPlot(stresses, profile, heights, result('yc'), result('taumax'))] : []),
    ],
  };
  return figure;
}
