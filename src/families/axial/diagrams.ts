import { barDiagram } from '../../figures/axial/diagram.ts';
import type { Diagram } from '../../figures/beam/diagram-painter.ts';
import type { Figure } from '../../figures/figure.ts';
import { stacked } from '../../figures/stack.ts';
import type { Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { solveModel } from '../../mechanics/solve.ts';
import type { Draw } from '../../problems/draw.ts';
import { letterAt } from '../../problems/labels.ts';
import { forceUnit } from '../../problems/shown-units.ts';
import { unitOf } from '../../quantities/units.ts';
import { type Bar, displacementOf, figureOf, modelOf, type PlacedSegment, segmentsOf } from './bar.ts';

/** A quantity in a segment, at a share of its length. */
type Field = (segment: PlacedSegment, share: number) => number;

/** The bar with its diagrams of normal force, stress and displacement, all from the model's results. */
export function diagramsOf(draw: Draw, bar: Bar): Figure {
  const results = solveModel(modelOf(draw, bar));
  const segments = segmentsOf(bar);
  const moves = displacementOf(bar);
  const position = ({ from, L }: PlacedSegment, share: number): number =>
    (from + share * L) / draw.convert('length', 1, bar.unit);

  const force: Field = ({ n }, share) => {
    const mean = results[`N_${n}`] ?? 0;
    return (1 - share) * (results[`Nfrom_${n}`] ?? mean) + share * (results[`Nto_${n}`] ?? mean);
  };
  const displacement: Field = (segment, share) => {
    const { n, L, E, A } = segment;
    const stretch = (force(segment, share / 2) * share * L) / (E * A);
    return (results[`${moves}_${letterAt(n - 1)}`] ?? 0) + (bar.direction === 'up' ? -stretch : stretch);
  };

  const atEnds = (field: Field): Diagram['values'] =>
    segments.map((it) => ({ x: position(it, 1), value: field(it, 1) }));

  /** A level stretch is labelled at its middle, and a sloping one at its ends, on both sides of a jump. */
  function alongSegments(field: Field): Diagram['values'] {
    return segments.flatMap((segment, index): Diagram['values'] => {
      const at = (share: number): Diagram['values'][number] => ({
        x: position(segment, share),
        value: field(segment, share),
      });
      if (!segment.weight) return [at(0.5)];
      const before = segments[index - 1];
      const runsOn = before && Math.abs(field(before, 1) / field(segment, 0) - 1) < 1e-9;
      return [...(runsOn ? [] : [{ ...at(0), side: 'right' as const }]), { ...at(1), side: 'left' }];
    });
  }

  function plot(symbol: string, unit: string, field: Field, marked: (field: Field) => Diagram['values']): Diagram {
    const points = segments.flatMap((it) =>
      spaced(0, 1, it.weight ? 12 : 1).map((share): Point => [position(it, share), field(it, share)]),
    );
    return barDiagram({ symbol, unit, along: bar.unit, points, values: marked(field) }, bar.direction);
  }

  const perUnit = draw.convert('force', 1, forceUnit(draw));
  return stacked(
    [
      figureOf(draw, bar, 'bare'),
      plot('N', forceUnit(draw), (it, share) => force(it, share) / perUnit, alongSegments),
      plot('sigma', unitOf('stress', draw.units), (it, share) => force(it, share) / it.A, alongSegments),
      plot(moves, draw.units.length, displacement, atEnds),
    ],
    bar.direction === 'right' ? 'down' : 'right',
  );
}
