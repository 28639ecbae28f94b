import type { Point } from '../../mechanics/model.ts';
import { spaced } from '../../mechanics/numeric.ts';
import type { Figure, Painter } from '../figure.ts';
import { DOWN, LEFT, RIGHT, UP } from '../geometry.ts';
import { arrow, disc, label, line, type Mark } from '../marks.ts';

/** The stress–strain curve of a mild steel. Its stresses, all on the original area, are to scale, and its strains are not. */
export interface TestCurve extends Figure {
  unit: string;
  yielding: number;
  ultimate: number;
  breaking: number;
  /** After fracture, in per cent. */
  elongation: number;
}

const HEIGHT = 130;
/** Where each stage ends on the page. */
const STAGES = { elastic: 16, plateau: 52, hardening: 185, necking: 250 };

function drawCurve({ unit, yielding, ultimate, breaking, elongation }: TestCurve): Mark[] {
  const height = (stress: number): number => (HEIGHT * stress) / ultimate;
  const peak: Point = [STAGES.hardening, HEIGHT];
  const fromPeak = (x: number, stress: number): Point[] =>
    spaced(0, 1, 20).map((t) => [peak[0] + t * (x - peak[0]), HEIGHT - t * t * (HEIGHT - height(stress))]);
  const yieldPoint: Point = [STAGES.elastic, height(yielding)];
  const fracture: Point = [STAGES.necking, height(breaking)];
  // The broken halves spring back along a line as steep as the elastic one.
  const lasting: Point = [STAGES.necking - (STAGES.elastic * breaking) / yielding, 0];
  const level = (symbol: string, value: number, point: Point): Mark[] => [
    line([[0, point[1]], point], 'dashed'),
    disc(point, 2, 'ink'),
    label({ symbol, value }, { at: [0, point[1]], angle: LEFT }),
  ];
  const [top, right]: [Point, Point] = [
    [0, HEIGHT + 24],
    [STAGES.necking + 30, 0],
  ];
  const plastic = [...fromPeak(STAGES.plateau, yielding).reverse(), ...fromPeak(STAGES.necking, breaking)];
  return [
    ...arrow([0, 0], top, 'medium'),
    ...arrow([0, 0], right, 'medium'),
    line([[0, 0], yieldPoint, ...plastic], 'load'),
    line([fracture, lasting], 'dashed'),
    disc(fracture, 2.6, 'paper'),
    ...level('sigma_y', yielding, yieldPoint),
    ...level('sigma_u', ultimate, peak),
    label({ symbol: 'delta', value: elongation, unit: '%' }, { at: lasting, angle: DOWN }),
    label({ symbol: 'sigma', unit }, { at: top, angle: UP }),
    label({ symbol: 'epsilon' }, { at: right, angle: RIGHT }),
  ];
}

const TEST_CURVE: Painter<TestCurve> = {
  wide: true,
  draw: drawCurve,
  describe: ({ unit, yielding, ultimate, elongation }, { say, caption }) => [
    say('tensileCurve', {
      yielding: caption({ value: yielding, unit }),
      ultimate: caption({ value: ultimate, unit }),
      elongation: caption({ value: elongation, unit: '%' }),
    }),
  ],
  notes: () => [{ key: 'axial.strainsSketched' }],
};

export function testCurve(data: Omit<TestCurve, 'kind'>): TestCurve {
  return { kind: TEST_CURVE, ...data };
}
