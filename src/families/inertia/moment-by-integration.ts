import type { SectionView } from '../../problems/areas/view.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Family, type Passage, type Problem, passage } from '../../problems/family.ts';
import { joined } from '../../problems/stages.ts';
import { step } from '../../problems/steps.ts';
import { POLAR_MOMENT, POLAR_RADIUS } from './polar.ts';
import { curvedView, drawFrame, equationOf, type Frame, labelled } from './shapes/curves.ts';
import { formulaOf, fractionTimes, minus, ONE, power, ZERO } from './shapes/powers.ts';
import { type Ring, ringView, thinRingFigure } from './shapes/rings.ts';
import {
  aboutParallelAxis,
  aboutPerpendicularAxis,
  perpendicularSlips,
  type Strip,
  sumAreas,
  takeStrip,
} from './shapes/strips.ts';

function drawn(view: SectionView, statement: string, integration: Passage[]): Problem {
  return {
    ...view,
    statement: [statement, 'find'],
    solution: [...integration, POLAR_MOMENT],
    ask: ['A', 'Ix', 'Iy', 'Jo'],
  };
}

/** Both moments from one strip, Ix first. */
function withOneStrip(strip: Strip, frame: Frame, { figure }: SectionView): Passage[] {
  const moments = [aboutPerpendicularAxis(strip), aboutParallelAxis(strip)];
  return [
    joined(takeStrip(strip, frame, figure), sumAreas(strip)),
    ...(strip.way === 'vertical' ? moments : moments.reverse()),
  ];
}

/** Each moment from the strip that is parallel to its axis. A student may still take the other, and slip there. */
function triangle(draw: Draw): Problem {
  const frame = drawFrame(draw);
  const falling = minus(ONE, power(1));
  const view = curvedView(
    { ...frame, upper: falling },
    [labelled(frame, falling, 'above', 'y = h * (1 - x / b)')],
    draw.units,
  );
  const vertical: Strip = { way: 'vertical', near: ZERO, far: falling };
  const horizontal: Strip = { ...vertical, way: 'horizontal' };
  return drawn(view, 'triangle', [
    joined(takeStrip(horizontal, frame, view.figure), sumAreas(horizontal)),
    aboutParallelAxis(horizontal, perpendicularSlips(vertical)),
    joined(takeStrip(vertical, frame, view.figure), aboutParallelAxis(vertical, perpendicularSlips(horizontal))),
  ]);
}

function underCurve(draw: Draw): Problem {
  const frame = drawFrame(draw);
  const upper = draw.chance(0.6) ? power(draw.pick([1 / 2, 1 / 3, 2 / 3])) : minus(ONE, power(draw.pick([2, 3])));
  const view = curvedView({ ...frame, upper }, [labelled(frame, upper, 'above')], draw.units);
  return drawn(view, 'underCurve', withOneStrip({ way: 'vertical', near: ZERO, far: upper }, frame, view));
}

/** The curve's constant is not given, and is found from the corner that it passes through. */
function spandrel(draw: Draw): Problem {
  const frame = drawFrame(draw);
  const upper = power(draw.pick([2, 2, 3, 4]));
  const [ofX, ofB] = [formulaOf(upper, 'x'), formulaOf(upper, 'b')];
  const view = curvedView({ ...frame, upper }, [labelled(frame, upper, 'above', `y = c * ${ofX}`)], draw.units);
  return drawn(view, 'spandrel', [
    { say: ['constant'], equations: [`h = [[c * ${ofB}]] \\quad\\Rightarrow\\quad c = [[h / ${ofB}]]`], steps: [] },
    ...withOneStrip({ way: 'vertical', near: ZERO, far: upper }, frame, view),
  ]);
}

/** The area lies against the y axis, so a horizontal strip suits it and the curve is solved for x. */
function besideCurve(draw: Draw): Problem {
  const frame = drawFrame(draw);
  const exponent = draw.pick([1 / 2, 3 / 2, 2, 3]);
  const lower = power(exponent);
  const view = curvedView({ ...frame, upper: ONE, lower }, [labelled(frame, lower, 'below')], draw.units);
  return drawn(
    view,
    'besideCurve',
    withOneStrip({ way: 'horizontal', near: ZERO, far: power(1 / exponent) }, frame, view),
  );
}

function betweenCurves(draw: Draw): Problem {
  const frame = drawFrame(draw);
  const above = draw.pick([1 / 3, 1 / 2, 1 / 2, 1]);
  const [upper, lower] = [power(above), power(draw.pick(above === 1 ? [2, 3] : [1, 2, 3]))];
  const curves = [
    labelled(frame, upper, 'above', equationOf(upper, 'y2')),
    labelled(frame, lower, 'below', equationOf(lower, 'y1')),
  ];
  const view = curvedView({ ...frame, upper, lower }, curves, draw.units);
  return drawn(view, 'betweenCurves', withOneStrip({ way: 'vertical', near: lower, far: upper }, frame, view));
}

/** A circle or a ring, whole or in part. The polar moment comes first, and symmetry gives the other two. */
function circle(draw: Draw): Problem {
  const outer = draw.quantity('length', 30, 300, 2);
  const inner = draw.chance(0.75) ? draw.share(outer, 0.45, 0.7, 2) : 0;
  const ring: Ring = { inner, outer, quarters: draw.pick([4, 4, 2, 1] as const) };
  const view = ringView(ring, draw.units);
  const limits = inner ? '_{R_0}^R' : '_0^R';
  const sweep = `[[${fractionTimes(ring.quarters / 2, 'pi')}]]`;

  /** The integral of ρ^(n − 1) over the thin rings. */
  const overRings = (
    name: string,
    kind: 'area' | 'secondMoment',
    integrand: string,
    n: number,
  ): Omit<Passage, 'say'> => {
    const times = (radii: string, quarters: number = ring.quarters): string =>
      fractionTimes(quarters / 2 / n, `pi * ${radii}`);
    const radii = inner ? `(R^${n} - R0^${n})` : `R^${n}`;
    const slips = {
      wholeCircleIntegrated: times(radii, 4),
      ...(inner > 0 && { holeIgnored: times(`R^${n}`), ringDifferenceRaised: times(`(R - R0)^${n}`) }),
    };
    const inRho = `${sweep}\\int${limits} [[${formulaOf(power(n - 1), 'rho')}]]\\,d\\rho`;
    return {
      equations: [
        `[[${name}]] = \\int ${integrand} = ${inRho} = ${sweep}\\left[ [[rho^${n} / ${n}]] \\right]${limits}`,
      ],
      steps: [step(name, kind, times(radii), slips)],
    };
  };
  return {
    ...view,
    statement: [inner ? 'ring' : 'circle', 'findPolar'],
    solution: [
      joined(
        {
          ...passage('thinRing'),
          figure: () => thinRingFigure(ring, view.figure),
          equations: [`dA = ${sweep}\\,\\rho\\,d\\rho`],
        },
        { say: ['area'], ...overRings('A', 'area', 'dA', 2) },
      ),
      { say: ['ringMoments'], ...overRings('Jo', 'secondMoment', '\\rho^2\\,dA', 4) },
      passage('halfOfPolar', step('Ix', 'secondMoment', 'Jo / 2', { polarAxialConfused: 'Jo' })),
      POLAR_RADIUS,
    ],
    ask: ['A', 'Jo', 'Ix', 'ko'],
  };
}

export const momentByIntegration: Family = {
  id: 'moment-by-integration',
  version: 1,
  topic: 'inertia',
  scale: 'section',
  layouts: {
    triangle: ['easy', triangle],
    circle: ['easy', circle],
    'under-curve': ['medium', underCurve],
    spandrel: ['medium', spandrel],
    'beside-curve': ['medium', besideCurve],
    'between-curves': ['hard', betweenCurves],
  },
};
