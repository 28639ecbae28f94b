import type { Point } from '../../mechanics/model.ts';
import { type Diagram, diagram } from '../beam/diagram-painter.ts';
import { LEFT, RIGHT, UP } from '../geometry.ts';
import { area, disc, label, line, type Mark } from '../marks.ts';
import { type Direction, onPage, PAGE_LENGTH } from './stepped-bar.ts';

type Plot = Omit<Diagram, 'kind' | 'style'>;

const WIDTH = 34;

/** Beside an upright bar, positive values lie to the right of the axis. */
function drawUpright({ symbol, unit, points, values }: Plot, direction: Direction): Mark[] {
  const heights = [0, ...points.map(([, value]) => value)];
  const range = Math.max(...heights) - Math.min(...heights);
  const length = points.at(-1)?.[0] ?? 1;
  const place = ([x, value]: Point): Point =>
    onPage(direction, [(x * PAGE_LENGTH[direction]) / length, (value * WIDTH) / range]);
  const axis = [place([length, 0]), place([0, 0])];
  const labels = values.flatMap(({ x, value, side }) => {
    const at = place([x, value]);
    const away = value < 0 ? LEFT : RIGHT;
    const isAbove = (side === 'left') === (direction === 'down');
    const turn = isAbove === value > 0 ? 45 : -45;
    const turns = side ? [turn, 0, 2 * turn] : [0, 45, -45];
    // With values of both signs, a negative one stands across the axis where it can, which saves a column of labels.
    const across = value < 0 && Math.max(...heights) > 0 && !side ? [{ at: place([x, 0]), angle: RIGHT }] : [];
    return [disc(at, 1.4, 'ink'), label({ value }, ...across, ...turns.map((by) => ({ at, angle: away + by })))];
  });
  const top = Math.max(...axis.map(([, y]) => y));
  const middle = (WIDTH * (Math.max(...heights) + Math.min(...heights))) / (2 * range);
  return [
    area([...points.map(place), ...axis], 'outline', 'material'),
    line(axis, 'medium'),
    ...labels,
    label({ symbol, unit }, { at: [middle, top + 12], angle: UP }),
  ];
}

/** A quantity plotted along a stepped bar: under one that lies down, and beside one that is upright. */
export function barDiagram(plot: Plot, direction: Direction): Diagram {
  const level = diagram({ ...plot, style: 'area' });
  if (direction === 'right') return level;
  return { ...level, kind: { ...level.kind, draw: (figure) => drawUpright(figure, direction) } };
}
