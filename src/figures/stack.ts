import type { Point } from '../mechanics/model.ts';
import type { Figure, Painter } from './figure.ts';
import { shifted } from './marks.ts';
import { extentOf, placeLabels } from './placement.ts';

interface Stack extends Figure {
  figures: readonly Figure[];
  direction: 'down' | 'right';
}

const GAP = 7;

const STACK: Painter<Stack> = {
  wide: true,
  draw({ figures, direction }, lettering) {
    let edge = 0;
    return figures.flatMap((figure) => {
      const marks = figure.kind.draw(figure, lettering);
      const { left, right, bottom, top } = extentOf(placeLabels(marks, lettering));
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
