import type { Point } from '../../mechanics/model.ts';
import { type Dimension, drawDimensions } from '../dimensions.ts';
import type { Figure, Painter, Writer } from '../figure.ts';
import { arcPoints, closed, rectangle, UP } from '../geometry.ts';
import type { Caption, Lettering } from '../lettering.ts';
import { area, arrow, label, line, type Mark, shifted } from '../marks.ts';

/** A bar of one section, pulled or pushed by P at its ends A and B, with that section drawn beside it. */
export interface Prism extends Figure {
  unit: string;
  L: number;
  section: { d: number } | { b: number; h: number };
  pulled: boolean;
  /** Shows the shape under load, much exaggerated, in place of the dimensions. */
  deformed?: boolean;
}

const PAGE_LENGTH = 160;
const FORCE_LENGTH = 30;
const SECTION_GAP = 62;
const EXAGGERATED = { stretch: 20, narrowing: 0.22 };

const heightOf = ({ section }: Prism): number => ('d' in section ? section.d : section.h);

/** How many times as wide the deformed bar is drawn. */
const widening = ({ pulled }: Prism): number => 1 + (pulled ? -1 : 1) * EXAGGERATED.narrowing;

function drawSide(figure: Prism, lettering: Lettering): Mark[] {
  const { L, pulled, deformed } = figure;
  const half = (heightOf(figure) * PAGE_LENGTH) / (2 * L);
  const end = PAGE_LENGTH + (deformed ? (pulled ? 1 : -1) * EXAGGERATED.stretch : 0);
  const deformedHalf = half * widening(figure);
  const reach = deformed ? Math.max(half, deformedHalf) : half;
  const forces = [-1, 1].flatMap((side) => {
    const near: Point = [side < 0 ? 0 : Math.max(end, PAGE_LENGTH), 0];
    const far: Point = [near[0] + side * FORCE_LENGTH, 0];
    const above = { at: [near[0] + (side * FORCE_LENGTH) / 2, 4] satisfies Point, angle: UP };
    return [...(pulled ? arrow(near, far, 'load') : arrow(far, near, 'load')), label({ symbol: 'P' }, above)];
  });
  const dimension: Dimension = deformed
    ? {
        side: 'bottom',
        from: [PAGE_LENGTH, -half],
        to: [end, -deformedHalf],
        caption: { symbol: 'DeltaL' },
      }
    : { side: 'bottom', from: [0, -half], to: [PAGE_LENGTH, -half], caption: { symbol: 'L', value: L } };

  return [
    area(rectangle([0, -half], [PAGE_LENGTH, half]), 'outline', 'material'),
    deformed
      ? line(closed(rectangle([0, -deformedHalf], [end, deformedHalf])), 'dashed')
      : line(
          [
            [0, 0],
            [PAGE_LENGTH, 0],
          ],
          'centre',
        ),
    ...drawDimensions([dimension], { left: 0, right: PAGE_LENGTH, bottom: -reach, top: reach }, lettering).marks,
    ...forces,
    label({ symbol: 'A' }, { at: [0, reach], angle: UP }),
    label({ symbol: 'B' }, { at: [PAGE_LENGTH, reach], angle: UP }),
  ];
}

function drawSection(figure: Prism, lettering: Lettering): Mark[] {
  const { section, L, deformed } = figure;
  const top = (heightOf(figure) * PAGE_LENGTH) / (2 * L);
  const right = 'd' in section ? top : (top * section.b) / section.h;
  const outline = (times: number): Point[] =>
    'd' in section
      ? arcPoints([0, 0], times * top, 0, 360)
      : closed(rectangle([-times * right, -times * top], [times * right, times * top]));
  const across = (y: number, caption: Caption): Dimension => ({
    side: 'bottom',
    from: [-right, y],
    to: [right, y],
    caption,
  });
  const dimensions: Dimension[] =
    'd' in section
      ? [across(0, { symbol: 'd', value: section.d })]
      : [
          across(-top, { symbol: 'b', value: section.b }),
          { side: 'right', from: [right, -top], to: [right, top], caption: { symbol: 'h', value: section.h } },
        ];
  const marks = [
    area(outline(1), 'outline', 'material'),
    ...(deformed
      ? [line(outline(widening(figure)), 'dashed')]
      : drawDimensions(dimensions, { left: -right, right, bottom: -top, top }, lettering).marks),
  ];
  return shifted(marks, [PAGE_LENGTH + SECTION_GAP + right, 0]);
}

function describePrism({ unit, L, section, pulled, deformed }: Prism, { say, caption }: Writer): string[] {
  const length = (value: number): string => caption({ value, unit });
  return [
    say(pulled ? 'lateralPulled' : 'lateralPushed', { length: length(L) }),
    'd' in section
      ? say('lateralRound', { d: length(section.d) })
      : say('lateralRectangular', { b: length(section.b), h: length(section.h) }),
    ...(deformed ? [say(pulled ? 'lateralThinner' : 'lateralThicker')] : []),
  ];
}

const PRISM: Painter<Prism> = {
  wide: true,
  draw: (figure, lettering) => [...drawSide(figure, lettering), ...drawSection(figure, lettering)],
  describe: describePrism,
  notes: ({ deformed, unit }) => [deformed ? { key: 'axial.deformed' } : { key: 'sheet.dimensions', unit }],
};

export function prism(data: Omit<Prism, 'kind'>): Prism {
  return { kind: PRISM, ...data };
}
