import type { Point } from '../mechanics/model.ts';
import type { Figure, Painter } from './figure.ts';
import { boundsOf } from './geometry.ts';
import type { Lettering } from './lettering.ts';
import { type Mark, shifted } from './marks.ts';
import { placeLabels } from './placement.ts';

interface Stack extends Figure {
  figures: readonly Figure[];
  direction: 'down' | 'right';
}

const GAP = 12;

function cornersOf(marks: readonly Mark[], lettering: Lettering): Point[] {
  const { strokes, labels } = placeLabels(marks, lettering);
  const corners = labels.flatMap(({ box }): Point[] => [
    [box.left, box.bottom],
    [box.right, box.top],
  ]);
  return [...strokes.flatMap(({ lines }) => lines.flat()), ...corners];
}

const STACK: Painter<Stack> = {
  wide: true,
  draw({ figures, direction }, lettering) {
    let edge = 0;
    return figures.flatMap((figure) => {
      const marks = figure.kind.draw(figure, lettering);
      const { left, right, bottom, top } = boundsOf(cornersOf(marks, lettering));
      const by: Point = direction === 'down' ? [0, -edge - top] : [edge - left, 0];
      edge += GAP + (direction === 'down' ? top - bottom : right - left);
      return shifted(marks, by);
    });
  },
  describe: ({ figures }, writer) => figures.flatMap((figure) => figure.kind.describe(figure, writer)),
  notes: ({ figures }, lettering) => figures.flatMap((figure) => figure.kind.notes?.(figure, lettering) ?? []),
};

/** Figures in one drawing that keep their common scale in line, as a beam does above its diagrams. */
export function stacked(figures: readonly Figure[], direction: Stack['direction'] = 'down'): Figure {
  const stack: Stack = { kind: STACK, figures, direction };
  return stack;
}
