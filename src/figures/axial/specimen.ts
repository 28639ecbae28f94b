import type { Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import { drawDimensions } from '../dimensions.ts';
import type { Figure, Painter } from '../figure.ts';
import { RIGHT, UP } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { area, arrow, label, line, type Mark, shifted } from '../marks.ts';

/** A round tensile specimen to scale, before the test and with its broken halves fitted together. */
export interface Specimen extends Figure {
  unit: string;
  d_0: number;
  L_0: number;
  d_f: number;
  L_f: number;
}

const PAGE_LENGTH = 310;
/** In diameters. */
const SHAPE = { pastGauge: 0.4, shoulder: 0.5, head: 1.2, headWidth: 1.6, neck: 1.1 };
const POINTER = 17;
/** The room between the two views, for a dimension and a label. */
const GAP = 78;

/** The upper right quarter of the outline, from the middle outward. */
function quarterOutline(diameter: number, gauge: number, waist: number): Point[] {
  const [radius, head] = [diameter / 2, (SHAPE.headWidth * diameter) / 2];
  const shoulder = gauge / 2 + SHAPE.pastGauge * diameter;
  const end = shoulder + (SHAPE.shoulder + SHAPE.head) * diameter;
  const neck = spaced(0, 1, 12).map(
    (t): Point => [t * SHAPE.neck * diameter, waist / 2 + (radius - waist / 2) * t * t * (3 - 2 * t)],
  );
  const fillet = spaced(0, 1, 8).map(
    (t): Point => [shoulder + t * SHAPE.shoulder * diameter, radius + (head - radius) * t * t],
  );
  return [...neck, ...fillet, [end, head]];
}

function drawView(figure: Specimen, state: '0' | 'f', scale: number, lettering: Lettering): Mark[] {
  const [length, width] = state === '0' ? [figure.L_0, figure.d_0] : [figure.L_f, figure.d_f];
  const [radius, mark, waist] = [(scale * figure.d_0) / 2, (scale * length) / 2, (scale * width) / 2];
  const quarter = quarterOutline(2 * radius, 2 * mark, 2 * waist);
  const upper = [...quarter.map(([x, y]): Point => [-x, y]).reverse(), ...quarter];
  const outline = [...upper, ...upper.map(([x, y]): Point => [x, -y]).reverse()];
  const across = (x: number, half: number): Point[] => [
    [x, -half],
    [x, half],
  ];
  const crack = spaced(-waist, waist, 5).map((y, i): Point => [i % 5 ? 1.5 * (-1) ** i : 0, y]);
  const gauge = drawDimensions(
    [{ side: 'bottom', from: [-mark, -radius], to: [mark, -radius], caption: { symbol: `L_${state}`, value: length } }],
    { left: -mark, right: mark, bottom: -radius - 8, top: radius },
    lettering,
  );
  const tail: Point = [0, radius + POINTER];
  return [
    area(outline, 'outline', 'material'),
    ...[-mark, mark].map((x) => line(across(x, radius), 'medium')),
    state === 'f' ? line(crack, 'outline') : line(across(0, waist), 'thin'),
    ...arrow(tail, [0, waist], 'thin'),
    ...arrow([0, -waist - POINTER], [0, -waist], 'thin'),
    ...gauge.marks,
    label({ symbol: `d_${state}`, value: width }, { at: tail, angle: RIGHT }, { at: tail, angle: UP }),
  ];
}

const SPECIMEN: Painter<Specimen> = {
  wide: true,
  draw(figure, lettering) {
    const { d_0, L_f } = figure;
    const scale = PAGE_LENGTH / (L_f + 2 * d_0 * (SHAPE.pastGauge + SHAPE.shoulder + SHAPE.head));
    return [
      ...drawView(figure, '0', scale, lettering),
      ...shifted(drawView(figure, 'f', scale, lettering), [0, -GAP - scale * d_0]),
    ];
  },
  describe({ unit, d_0, L_0, d_f, L_f }, { say, caption }) {
    const length = (value: number): string => caption({ value, unit });
    return [
      say('tensileBefore', { d: length(d_0), L: length(L_0) }),
      say('tensileAfter', { d: length(d_f), L: length(L_f) }),
    ];
  },
  notes: ({ unit }) => [{ key: 'sheet.dimensions', unit }],
};

export function specimen(data: Omit<Specimen, 'kind'>): Specimen {
  return { kind: SPECIMEN, ...data };
}
