import { InputError, quote } from './errors.ts';
import { DEGREE } from './evaluate.ts';

/** A unit as its size in newtons, metres and radians, and the power of each. */
export interface Unit {
  factor: number;
  force: number;
  length: number;
  angle: number;
  /** Only changes of temperature occur, so a degree has no offset. */
  temperature: number;
}

const KGF = 9.80665;
const LBF = 0.45359237 * KGF;
const INCH = 0.0254;

const NUMBER: Unit = { factor: 1, force: 0, length: 0, angle: 0, temperature: 0 };
const length = (factor: number): Unit => ({ ...NUMBER, factor, length: 1 });
const force = (factor: number): Unit => ({ ...NUMBER, factor, force: 1 });
const stress = (factor: number): Unit => ({ ...NUMBER, factor, force: 1, length: -2 });

// Students write KN, kn and Mpa, and no two units of this subject differ by case alone, so the symbols are lower case.
const UNITS = new Map<string, Unit>(
  Object.entries({
    um: length(1e-6),
    mm: length(1e-3),
    cm: length(1e-2),
    dm: length(0.1),
    m: length(1),
    km: length(1e3),
    in: length(INCH),
    ft: length(12 * INCH),
    n: force(1),
    dan: force(10),
    kn: force(1e3),
    mn: force(1e6),
    kgf: force(KGF),
    kg: force(KGF),
    kp: force(KGF),
    tf: force(1e3 * KGF),
    t: force(1e3 * KGF),
    lbf: force(LBF),
    lb: force(LBF),
    kip: force(1e3 * LBF),
    shortton: force(2e3 * LBF),
    pa: stress(1),
    kpa: stress(1e3),
    mpa: stress(1e6),
    gpa: stress(1e9),
    bar: stress(1e5),
    psi: stress(LBF / INCH ** 2),
    ksi: stress((1e3 * LBF) / INCH ** 2),
    psf: stress(LBF / (12 * INCH) ** 2),
    ksf: stress((1e3 * LBF) / (12 * INCH) ** 2),
    plf: { ...force(LBF / (12 * INCH)), length: -1 },
    klf: { ...force((1e3 * LBF) / (12 * INCH)), length: -1 },
    deg: { ...NUMBER, factor: DEGREE, angle: 1 },
    degc: { ...NUMBER, temperature: 1 },
    degf: { ...NUMBER, factor: 5 / 9, temperature: 1 },
    rad: { ...NUMBER, angle: 1 },
    mrad: { ...NUMBER, factor: 1e-3, angle: 1 },
    urad: { ...NUMBER, factor: 1e-6, angle: 1 },
    microstrain: { ...NUMBER, factor: 1e-6 },
    '%': { ...NUMBER, factor: 0.01 },
    '‰': { ...NUMBER, factor: 0.001 },
  }),
);

/** Far beyond any real unit. Reading one takes time in the square of its length. */
const MAX_UNIT_LENGTH = 200;

const TERM = /\s*([*./-]?)\s*([a-z]+|[%‰])(?:\s*\^\s*\(\s*(-?\d)\s*\)|\s*\^\s*(-?\d)|(-?\d))?\s*/gy;

export function times(a: Unit, b: Unit, power: number): Unit {
  return {
    factor: a.factor * b.factor ** power,
    force: a.force + b.force * power,
    length: a.length + b.length * power,
    angle: a.angle + b.angle * power,
    temperature: a.temperature + b.temperature * power,
  };
}

/** A symbol, or a force and a length run together: kNm, tm, ftlb. */
function unitsIn(word: string): Unit[] | undefined {
  const whole = UNITS.get(word);
  if (whole) return [whole];
  for (let cut = word.length - 1; cut > 0; cut--) {
    const first = UNITS.get(word.slice(0, cut));
    const second = UNITS.get(word.slice(cut));
    if (first && second && first.force + second.force === 1 && first.length + second.length === 1) {
      return [first, second];
    }
  }
  return undefined;
}

/** Reads `kN*m`, `kN.m`, `kNm`, `mm4` or `kg/cm^2`. All that follows a slash divides. */
export function readUnit(written: string): Unit | undefined {
  if (written.length > MAX_UNIT_LENGTH) return undefined;
  const text = written.replace(/^1 ?(?=\/)/, '');
  let unit = NUMBER;
  let side = 1;
  let consumed = 0;
  for (const [term, joint, word = '', ...powers] of text.toLowerCase().matchAll(TERM)) {
    const factors = unitsIn(word);
    if (!factors || (consumed === 0 && joint && joint !== '/')) return undefined;
    if (joint === '/') side = -1;
    const power = Number(powers.find((digits) => digits !== undefined) ?? 1);
    factors.forEach((factor, index) => {
      unit = times(unit, factor, side * (index === factors.length - 1 ? power : 1));
    });
    consumed += term.length;
  }
  // The ratio of any two units must be a finite number.
  return consumed === text.length && Math.abs(Math.log10(unit.factor)) < 100 ? unit : undefined;
}

const named = new Map<string, Unit>();

/** A unit that stands in data, where an unknown one is an error. */
export function unitNamed(text: string): Unit {
  const unit = named.get(text) ?? readUnit(text);
  if (unit && named.size < 1000) named.set(text, unit);
  if (!unit) throw new InputError(`the unit ${quote(text)} is not known. Write it like mm^4, kN*m, MPa or deg.`);
  return unit;
}

/** Whether a unit of the data is in inches, feet, pounds or kips. */
export const isCustomary = (unit: string): boolean => /\b(in|ft|lbf?|kip|[kp]si)\b/.test(unit);

export function sameDimension(a: Unit, b: Unit): boolean {
  return a.force === b.force && a.length === b.length && a.angle === b.angle && a.temperature === b.temperature;
}

export interface BaseUnits {
  length: string;
  force: string;
}

type Dimension = Partial<Omit<Unit, 'factor'>>;

const KINDS = {
  length: { length: 1 },
  area: { length: 2 },
  firstMoment: { length: 3 },
  volume: { length: 3 },
  secondMoment: { length: 4 },
  force: { force: 1 },
  intensity: { force: 1, length: -1 },
  moment: { force: 1, length: 1 },
  stress: { force: 1, length: -2 },
  unitWeight: { force: 1, length: -3 },
  flexibility: { force: -1, length: 1 },
  curvature: { length: -1 },
  /** EI, or EI times a slope. */
  rigidity: { force: 1, length: 2 },
  /** EI times a deflection. */
  rigidityLength: { force: 1, length: 3 },
  temperature: { temperature: 1 },
  expansion: { temperature: -1 },
  angle: { angle: 1 },
  /** In radians, and a pure number in formulas. */
  slope: {},
  number: {},
  /** Whatever its own unit says. */
  other: {},
} satisfies Record<string, Dimension>;

export type Kind = keyof typeof KINDS;

export function isKind(name: unknown): name is Kind {
  return typeof name === 'string' && Object.hasOwn(KINDS, name);
}

const SHORTER: Record<string, string> = { 'N/mm^2': 'MPa', 'kip/in^2': 'ksi', 'kN/m^2': 'kPa' };

/** The unit of a dimension that is coherent with the base units. Angles are in degrees. */
export function coherentUnit(
  { force = 0, length = 0, angle = 0, temperature = 0 }: Dimension,
  base: BaseUnits,
): string {
  const degrees = ['in', 'ft'].includes(base.length) ? 'degF' : 'degC';
  const powers: [string, number][] = [
    [base.force, force],
    [base.length, length],
    ['deg', angle],
    [degrees, temperature],
  ];
  const side = (sign: number): string =>
    powers
      .flatMap(([name, power]) => (sign * power > 0 ? `${name}${sign * power > 1 ? `^${sign * power}` : ''}` : []))
      .join('*');
  // A model may leave its units unnamed.
  if (powers.some(([name, power]) => power !== 0 && !name)) return '';
  const unit = side(-1) ? `${side(1) || '1'}/${side(-1)}` : side(1);
  return SHORTER[unit] ?? unit;
}

/** By unit of length, then of force, then kind: every step of every draw asks for one of a few. */
const coherent = new Map<string, Map<string, Map<Kind, string>>>();

export function unitOf(kind: Kind, base: BaseUnits): string {
  const known = coherent.get(base.length)?.get(base.force)?.get(kind);
  if (known !== undefined) return known;
  const unit = kind === 'slope' ? 'rad' : coherentUnit(KINDS[kind], base);
  const byForce = coherent.get(base.length) ?? new Map<string, Map<Kind, string>>();
  coherent.set(base.length, byForce.set(base.force, (byForce.get(base.force) ?? new Map()).set(kind, unit)));
  return unit;
}

/** A quantity that is worked in the problem's coherent units. `unit` is the one that it is shown in, where that differs. */
export interface Measured {
  kind: Kind;
  unit?: string;
}

export function workingUnit({ kind, unit }: Measured, base: BaseUnits): string {
  return kind === 'other' ? coherentUnit(unitNamed(unit ?? ''), base) : unitOf(kind, base);
}

export function shownUnit(measured: Measured, base: BaseUnits): string {
  return measured.unit ?? unitOf(measured.kind, base);
}

/** How many of the unit `to` make one of the unit `from`. */
export function ratioOf(from: string, to: string): number {
  if (from === to) return 1;
  const [a, b] = [unitNamed(from), unitNamed(to)];
  if (!sameDimension(a, b))
    throw new InputError(`${quote(from)} and ${quote(to)} measure different kinds of quantity.`);
  return Number((a.factor / b.factor).toPrecision(15));
}

/** The value as it is shown, from its value in the working units. */
export function toShown(value: number, measured: Measured, base: BaseUnits): number {
  return value / ratioOf(shownUnit(measured, base), workingUnit(measured, base));
}

/** A unit of the data as it is printed, but for its powers. */
export function printedUnit(unit: string): string {
  return unit.replaceAll('*', '⋅').replace(/deg([CF])/, '°$1');
}
