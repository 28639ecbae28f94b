import type { Point, Results } from '../../mechanics/model.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import type { Figure, Painter } from '../figure.ts';
import { apart, between, closed, distance, heading, toward } from '../geometry.ts';
import { arrow, disc, label, line, type Mark } from '../marks.ts';
import { type BarsFigure, pixelOf } from './figure.ts';
import { bodyOutline, drawStructure, girthAt, isStepped, nameLabels } from './structure.ts';

interface Displaced extends Figure {
  structure: BarsFigure;
  /** In pixels, by node. */
  shifts: Record<string, Point>;
  /** The symbols of the displacements that are marked, by node. */
  marked: Record<string, string>;
}

/** The greatest displacement on the page. */
const EXAGGERATED = 42;
const SHORTEST_ARROW = 9;

function drawDisplaced({ structure, shifts, marked }: Displaced): Mark[] {
  const before = (node: string): Point => pixelOf(structure, node);
  const after = (node: string): Point => {
    const [[x, y], [dx, dy]] = [before(node), shifts[node] ?? [0, 0]];
    return [x + dx, y + dy];
  };
  const stepped = isStepped(structure);

  function shiftMarks([node, symbol]: [string, string]): Mark[] {
    const [from, to] = [before(node), after(node)];
    const along = heading(from, to);
    const reach = stepped ? girthAt(structure, node) + 6 : 0;
    const spots = [0.5, 0.7, 1].flatMap((share) =>
      [90, -90].map((turn) => ({ at: toward(between(from, to, share), along + turn, reach + 2), angle: along + turn })),
    );
    return [
      stepped ? line([toward(to, along + 90, reach), toward(to, along - 90, reach)], 'dashed') : disc(to, 1.8, 'ink'),
      ...(distance(from, to) < SHORTEST_ARROW ? [line([from, to], 'medium')] : arrow(from, to, 'medium')),
      label({ symbol }, ...spots, { at: toward(to, along, 8), angle: along }),
    ];
  }

  /** An inclined bar's change of length is the projection of its end's displacement on its own line. */
  function projectionMarks({ name, from, to }: BarsFigure['bars'][number]): Mark[] {
    const along = heading(before(from), before(to));
    const slant = apart(along, heading(before(to), after(to)));
    if (!marked[to] || slant < 1 || slant > 179) return [];
    const foot = toward(before(to), along, distance(before(to), after(to)) * Math.cos(slant * DEGREE));
    const sides = [90, -90].map((turn) => along + turn);
    const outer = sides.sort((a, b) => apart(a, heading(after(to), foot)) - apart(b, heading(after(to), foot)));
    const spots = [0.6, 1].flatMap((share) => outer.map((angle) => ({ at: between(before(to), foot, share), angle })));
    return [
      line([before(to), foot], 'load'),
      line([foot, after(to)], 'thin'),
      label({ symbol: `DeltaL_${name}` }, ...spots, { at: foot, angle: along }),
    ];
  }

  return [
    ...structure.rigid.map((body) => line(closed(bodyOutline(body.map(after))), 'dashed')),
    ...(stepped ? [] : structure.bars.map(({ from, to }) => line([after(from), after(to)], 'dashed'))),
    ...drawStructure(structure),
    ...structure.bars.flatMap(projectionMarks),
    ...Object.entries(marked).flatMap(shiftMarks),
    ...nameLabels(structure),
  ];
}

const DISPLACED: Painter<Displaced> = {
  wide: true,
  draw: drawDisplaced,
  describe: ({ marked }, { say, caption }) => [
    say('barsDisplaced'),
    ...Object.entries(marked).map(([node, symbol]) => say('barsMoves', { node, by: caption({ symbol }) })),
  ],
};

/** The structure with its displaced shape, greatly exaggerated. `marked` names results, such as `v_B`. */
export function displacedFigure(structure: BarsFigure, results: Results, marked: readonly string[]): Figure {
  const moves = structure.nodes.map(({ name }) => ({
    name,
    u: results[`u_${name}`] ?? 0,
    v: results[`v_${name}`] ?? 0,
  }));
  const times = EXAGGERATED / Math.max(...moves.map(({ u, v }) => Math.hypot(u, v)));
  const figure: Displaced = {
    kind: DISPLACED,
    structure: { ...structure, bars: structure.bars.map(({ heating: _, ...bar }) => bar) },
    shifts: Object.fromEntries(moves.map(({ name, u, v }): [string, Point] => [name, [times * u, -times * v]])),
    marked: Object.fromEntries(marked.map((symbol) => [symbol.slice(2), symbol])),
  };
  return figure;
}
