import type { RowSection } from '../../../figures/section/row.ts';
import type { Shape } from '../../../mechanics/model.ts';
import { spaced } from '../../../mechanics/numeric.ts';
import { type Draw, demand } from '../../../problems/draw.ts';
import type { Slips } from '../../../problems/steps.ts';

// Doubly symmetric sections of one area, b wide and h deep. All but the rectangle are built of plates t thick.

type Sizes = Record<'b' | 'h' | 't', number>;

interface Form {
  /** The key of the phrase that explains `inertia`. */
  say: string;
  isSolid?: boolean;
  area(sizes: Sizes): number;
  shapes(sizes: Sizes): Shape[];
  /** About the horizontal axis of symmetry. */
  inertia: string;
  slips: Slips;
}

export type FormedSection = RowSection & Pick<Form, 'say' | 'inertia' | 'slips'>;

function plate(width: number, height: number, x = 0, y = 0): Shape {
  return { shape: 'rectangle', x: x - width / 2, y: y - height / 2, width, height };
}

const bothSides = (shape: (side: number) => Shape): Shape[] => [-1, 1].map(shape);

const FORMS: readonly Form[] = [
  {
    say: 'ofRectangle',
    isSolid: true,
    area: ({ b, h }) => b * h,
    shapes: ({ b, h }) => [plate(b, h)],
    inertia: 'b * h^3 / 12',
    slips: { swappedSides: 'h * b^3 / 12', baseFormula: 'b * h^3 / 3' },
  },
  {
    say: 'ofBox',
    area: ({ b, h, t }) => 2 * t * (b + h - 2 * t),
    shapes: ({ b, h, t }) => [plate(b, h), { ...plate(b - 2 * t, h - 2 * t), hole: true }],
    inertia: '(b * h^3 - (b - 2 * t) * (h - 2 * t)^3) / 12',
    slips: { holeIgnored: 'b * h^3 / 12', oneWallDeducted: '(b * h^3 - (b - t) * (h - t)^3) / 12' },
  },
  {
    say: 'ofI',
    area: ({ b, h, t }) => t * (2 * b + h - 2 * t),
    shapes: ({ b, h, t }) => [plate(t, h - 2 * t), ...bothSides((side) => plate(b, t, 0, (side * (h - t)) / 2))],
    inertia: '(b * h^3 - (b - t) * (h - 2 * t)^3) / 12',
    slips: { noTransfer: '(t * (h - 2 * t)^3 + 2 * b * t^3) / 12' },
  },
  {
    say: 'ofH',
    area: ({ b, h, t }) => t * (2 * h + b - 2 * t),
    shapes: ({ b, h, t }) => [plate(b - 2 * t, t), ...bothSides((side) => plate(t, h, (side * (b - t)) / 2))],
    inertia: '(2 * t * h^3 + (b - 2 * t) * t^3) / 12',
    slips: { baseFormula: '(2 * t * h^3 + (b - 2 * t) * t^3) / 3' },
  },
  {
    say: 'ofCross',
    area: ({ b, h, t }) => t * (b + h - t),
    shapes: ({ b, h, t }) => [plate(t, h), ...bothSides((side) => plate((b - t) / 2, t, (side * (b + t)) / 4))],
    inertia: '(t * h^3 + (b - t) * t^3) / 12',
    slips: { baseFormula: '(t * h^3 + (b - t) * t^3) / 3' },
  },
];

// Sizes are whole numbers of a module, so that areas can be exactly equal and every dimension round.
const AREAS = [36, 40, 42, 44, 48, 52, 54, 56, 60, 64];
const SIZES: readonly Sizes[] = [1, 2, 3].flatMap((t) =>
  spaced(3, 16, 13).flatMap((b) => spaced(8, 18, 10).map((h) => ({ b, h, t }))),
);

function sizesOf(form: Form, area: number): Sizes[] {
  const isShapely = ({ b, h, t }: Sizes): boolean =>
    form.isSolid ? t === 1 : Math.min(b, h) >= 3 * t && b >= 0.4 * h && b <= 1.3 * h;
  return SIZES.filter((sizes) => isShapely(sizes) && form.area(sizes) === area);
}

/** Three sections of different forms and one area. */
export function equalAreas(draw: Draw): FormedSection[] {
  const module = draw.quantity('length', 5, 20, 5);
  const area = draw.pick(AREAS);
  const forms = draw.shuffle(FORMS.filter((form) => sizesOf(form, area).length > 0)).slice(0, 3);
  demand(forms.length === 3, 'three forms of one area');
  return forms.map((form): FormedSection => {
    const modules = draw.pick(sizesOf(form, area));
    const [b, h, t] = [modules.b * module, modules.h * module, modules.t * module];
    const { say, inertia, slips } = form;
    return { say, inertia, slips, shapes: form.shapes({ b, h, t }), b, h, ...(!form.isSolid && { t }) };
  });
}
