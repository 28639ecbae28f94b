import type { Measure, SectionFigure } from '../../../figures/section/figure.ts';
import type { Point } from '../../../mechanics/model.ts';
import type { Passage } from '../../../problems/family.ts';
import { grouped, mapValues } from '../../../problems/formulas.ts';
import { type Slips, step } from '../../../problems/steps.ts';
import type { Frame } from './curves.ts';
import {
  antiderivative,
  curveFormula,
  formulaOf,
  fractionTimes,
  minus,
  ONE,
  type Powers,
  power,
  product,
  valueAt,
  ZERO,
} from './powers.ts';

// Integration over straight strips. The comments speak of a vertical strip; a horizontal one exchanges x and y.

/** A strip's ends are `near` and `far` from the axis that it stands on, as shares of the frame. */
export interface Strip {
  way: 'vertical' | 'horizontal';
  near: Powers;
  far: Powers;
}

const NAMES = {
  vertical: { x: 'x', y: 'y', b: 'b', h: 'h' },
  horizontal: { x: 'y', y: 'x', b: 'h', h: 'b' },
} as const;

/** Where the figure draws the strip, and how wide, as shares of the frame. */
const DRAWN = { rising: 0.62, falling: 0.36, width: 0.055 };

const cubed = (terms: Powers): Powers => product(terms, terms, terms);
const integral = (terms: Powers): number => valueAt(antiderivative(terms), 1);

/** The area, and its moments about the axes parallel and perpendicular to the strip, as formulas in b and h. */
function resultsOf({ way, near, far }: Strip): Record<'area' | 'parallel' | 'perpendicular', string> {
  const { b, h } = NAMES[way];
  return {
    area: fractionTimes(integral(minus(far, near)), 'b * h'),
    parallel: fractionTimes(integral(product(power(2), minus(far, near))), `${h} * ${b}^3`),
    perpendicular: fractionTimes(integral(minus(cubed(far), cubed(near))) / 3, `${b} * ${h}^3`),
  };
}

/** A result, and the same for the areas that are integrated by mistake. */
function withWrongAreas(strip: Strip, result: keyof ReturnType<typeof resultsOf>): [string, Slips] {
  const wrong: Record<string, Strip> =
    strip.near.length > 0
      ? { lowerCurveIgnored: { ...strip, near: ZERO } }
      : { otherSideOfCurve: { ...strip, near: strip.far, far: ONE } };
  return [resultsOf(strip)[result], mapValues(wrong, (it) => resultsOf(it)[result])];
}

/** The difference between the strip's ends, each raised by `exponent`. */
function endsFormula({ way, near }: Strip, exponent = ''): string {
  const { y } = NAMES[way];
  return near.length > 0 ? `${y}2${exponent} - ${y}1${exponent}` : `${y}${exponent}`;
}

/** The integral in x, then in u = x/b with `factor` taken outside, then its antiderivative between the limits. */
function integration({ way }: Strip, name: string, integrand: string, factor: string, inU: Powers): string {
  const { x, b } = NAMES[way];
  const body = `[[${formulaOf(inU, 'u')}]]`;
  return [
    `[[${name}]]`,
    `\\int_0^{${b}} ${integrand}\\,d${x}`,
    `[[${factor}]]\\int_0^1 ${inU.length > 1 ? `\\left(${body}\\right)` : body}\\,du`,
    `[[${factor}]]\\left[ [[${formulaOf(antiderivative(inU), 'u')}]] \\right]_0^1`,
  ].join(' = ');
}

function lengthTex(strip: Strip): string {
  return strip.near.length > 0 ? `([[${endsFormula(strip)}]])` : endsFormula(strip);
}

function stripFigure({ way, near, far }: Strip, frame: Frame, figure: SectionFigure): SectionFigure {
  const { x, y } = NAMES[way];
  const isVertical = way === 'vertical';
  const pointAt = (u: number, v: number): Point =>
    isVertical ? [frame.b * u, frame.h * v] : [frame.b * v, frame.h * u];
  const from = valueAt(far, 0) > 0 ? DRAWN.falling : DRAWN.rising;
  const to = from + DRAWN.width;
  const [low, high] = [valueAt(near, (from + to) / 2), valueAt(far, (from + to) / 2)];
  const [along, beside] = isVertical ? (['bottom', 'left'] as const) : (['left', 'bottom'] as const);
  const reach = (variable: string, end: number): Measure => ({
    side: beside,
    from: pointAt(0, 0),
    to: pointAt(from, end),
    variable,
  });
  return {
    ...figure,
    points: [],
    strip: [
      { shape: 'polygon', points: [pointAt(from, low), pointAt(to, low), pointAt(to, high), pointAt(from, high)] },
    ],
    measures: [
      { side: along, from: pointAt(0, 0), to: pointAt(from, low), variable: x },
      { side: along, from: pointAt(from, low), to: pointAt(to, low), variable: `d * ${x}` },
      ...(near.length > 0 ? [reach(`${y}1`, low), reach(`${y}2`, high)] : [reach(y, high)]),
    ],
  };
}

/** Draws the strip, and writes its ends and its area in terms of u. */
export function takeStrip(strip: Strip, frame: Frame, figure: SectionFigure): Passage {
  const { way, near, far } = strip;
  const { x, y, b, h } = NAMES[way];
  const end = (name: string, curve: Powers): string =>
    `[[${name}]] = [[${curveFormula(curve, h, `${x} / ${b}`)}]] = [[${h} * ${grouped(formulaOf(curve, 'u'))}]]`;
  const ends = near.length > 0 ? [end(`${y}1`, near), end(`${y}2`, far)] : [end(y, far)];
  return {
    say: [near.length > 0 ? 'stripBetween' : `${way}Strip`, 'substitute'],
    symbols: { ratio: `u = ${x} / ${b}` },
    figure: () => stripFigure(strip, frame, figure),
    equations: [ends.join(' \\qquad '), `dA = ${lengthTex(strip)}\\,d${x} \\qquad d${x} = ${b}\\,du`],
    steps: [],
  };
}

export function sumAreas(strip: Strip): Passage {
  return {
    say: ['area'],
    equations: [integration(strip, 'A', lengthTex(strip), 'b * h', minus(strip.far, strip.near))],
    steps: [step('A', 'area', ...withWrongAreas(strip, 'area'))],
  };
}

/** What goes wrong about the x axis, from which a vertical strip's points are at different distances. */
export function perpendicularSlips({ way, near, far }: Strip): Slips {
  const { b, h } = NAMES[way];
  const length = minus(far, near);
  const whole = integral(cubed(length));
  const shares = {
    [`${way}StripArm`]: integral(product(far, far, length)),
    ...(near.length > 0
      ? { stripLengthCubed: whole / 3 }
      : { stripOwnMomentOmitted: whole / 4, stripAboutItsMiddle: whole / 12 }),
  };
  return mapValues(shares, (share) => fractionTimes(share, `${b} * ${h}^3`));
}

/** The moment about y, from which the whole strip is at the one distance x. */
export function aboutParallelAxis(strip: Strip, more: Slips = {}): Passage {
  const { x, y, b, h } = NAMES[strip.way];
  const [formula, slips] = withWrongAreas(strip, 'parallel');
  const inU = product(power(2), minus(strip.far, strip.near));
  return {
    say: ['parallel'],
    symbols: { axis: y, distance: x },
    equations: [
      `d[[I${y}]] = ${x}^2\\,dA`,
      integration(strip, `I${y}`, `${x}^2\\,${lengthTex(strip)}`, `${h} * ${b}^3`, inU),
    ],
    steps: [
      step(`I${y}`, 'secondMoment', formula, { ...slips, integralsSwapped: resultsOf(strip).perpendicular, ...more }),
    ],
  };
}

/** The moment about x, with the strip as a thin rectangle on that axis, or the difference of two. */
export function aboutPerpendicularAxis(strip: Strip): Passage {
  const { way, near, far } = strip;
  const { x, b, h } = NAMES[way];
  const [formula, slips] = withWrongAreas(strip, 'perpendicular');
  const element = `[[(${endsFormula(strip, '^3')}) / 3]]`;
  return {
    say: ['perpendicular', near.length > 0 ? 'twoRectangles' : 'oneRectangle'],
    symbols: { axis: x },
    equations: [
      `d[[I${x}]] = ${element}\\,d${x}`,
      integration(strip, `I${x}`, element, `${b} * ${h}^3 / 3`, minus(cubed(far), cubed(near))),
    ],
    steps: [
      step(`I${x}`, 'secondMoment', formula, {
        ...slips,
        ...perpendicularSlips(strip),
        integralsSwapped: resultsOf(strip).parallel,
      }),
    ],
  };
}
