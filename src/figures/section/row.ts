import type { Point, Shape } from '../../mechanics/model.ts';
import { sum } from '../../mechanics/numeric.ts';
import { drawDimensions } from '../dimensions.ts';
import type { Figure, Painter } from '../figure.ts';
import { DOWN, RIGHT, UP } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { disc, label, line, type Mark, shifted } from '../marks.ts';
import { outlineOf } from './outline.ts';
import { SECTION } from './painter.ts';
import { describeSection } from './text.ts';

/** A section b wide and h deep about its centroid at the origin. If it is built of plates, they are all t thick. */
export interface RowSection {
  shapes: Shape[];
  b: number;
  h: number;
  t?: number;
}

interface SectionRow extends Figure {
  unit: string;
  sections: readonly RowSection[];
}

/** For the sections alone, without their dimensions. */
const ROOM = { width: 250, height: 125 };
const AXIS_TAIL = 7;
const GAP = 26;

function drawRow({ sections }: SectionRow, lettering: Lettering): Mark[] {
  const deepest = Math.max(...sections.map(({ h }) => h));
  const scale = Math.min(ROOM.width / sum(sections.map(({ b }) => b)), ROOM.height / deepest);
  const place = ([x, y]: Point): Point => [x * scale, y * scale];
  const badge: Point = [0, (deepest * scale) / 2 + 24];
  let edge = 0;
  return sections.flatMap(({ shapes, b, h, t }, index) => {
    const [right, top] = place([b / 2, h / 2]);
    const [left, bottom] = [-right, -top];
    const { marks, reach } = drawDimensions(
      [
        { side: 'bottom', from: [left, bottom], to: [right, bottom], caption: { value: b } },
        { side: 'left', from: [left, bottom], to: [left, top], caption: { value: h } },
      ],
      { left, right, bottom, top },
      lettering,
    );
    const tip: Point = [right + AXIS_TAIL, 0];
    const drawn: Mark[] = [
      { type: 'stroke', lines: outlineOf(shapes).map((loop) => loop.map(place)), pen: 'outline', fill: 'material' },
      ...marks,
      line([[left - AXIS_TAIL, 0], tip], 'centre'),
      label({ symbol: 'x' }, { at: tip, angle: RIGHT }),
      disc(badge, 14, 'paper'),
      label({ value: index + 1 }, { at: [0, badge[1] - 11], angle: UP }),
      ...(t ? [label({ symbol: `t${index + 1}`, value: t }, { at: [0, reach.bottom], angle: DOWN })] : []),
    ];
    const centre = edge - reach.left;
    edge = centre + right + GAP;
    return shifted(drawn, [centre, 0]);
  });
}

const SECTION_ROW: Painter<SectionRow> = {
  wide: true,
  draw: drawRow,
  describe: ({ unit, sections }, writer) =>
    sections.flatMap(({ shapes }, index) => [
      writer.say('numberedSection', { n: writer.caption({ value: index + 1 }) }),
      ...describeSection({ kind: SECTION, unit, shapes, axes: [] }, writer),
    ]),
  notes: ({ unit }) => [{ key: 'sheet.dimensions', unit }],
};

/** Numbered sections side by side, to one scale. */
export function sectionRow(sections: readonly RowSection[], unit: string): Figure {
  const row: SectionRow = { kind: SECTION_ROW, unit, sections };
  return row;
}
