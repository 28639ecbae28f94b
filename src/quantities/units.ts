import { InputError, quote } from './errors.ts';
import { DEGREE } from './evaluate.ts';

/** A unit as its size in newtons, metres and radians, and the power of each. */
export interface Unit {
  factor: number;
  force: number;
  length: number;
  angle: number;
}

const KGF = 9.80665;
const LBF = 0.45359237 * KGF;
const INCH = 0.0254;

const NUMBER: Unit = { factor: 1, force: 0, length: 0, angle: 0 };
const length = (factor: number): Unit => ({ ...NUMBER, factor, length: 1 });
const force = (factor: number): Unit => ({ ...NUMBER, factor, force: 1 });
const stress = (factor: number): Unit => ({ ...NUMBER, factor, force: 1, length: -2 });

// Students write KN, kn and Mpa, and no two units of this subject differ by case alone, so the symbols are lower case.
const UNITS = new Map<string, Unit>(
  Object.entries({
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
    pa: stress(1),
    kpa: stress(1e3),
    mpa: stress(1e6),
    gpa: stress(1e9),
    bar: stress(1e5),
    psi: stress(LBF / INCH ** 2),
    ksi: stress((1e3 * LBF) / INCH ** 2),
    deg: { ...NUMBER, factor: DEGREE, angle: 1 },
    rad: { ...NUMBER, angle: 1 },
    '%': { ...NUMBER, factor: 0.01 },
  }),
);

const TERM = /\s*([*./-]?)\s*([a-z]+|%)(?:\s*\^\s*\(\s*(-?\d)\s*\)|\s*\^\s*(-?\d)|(-?\d))?\s*/gy;

function times(a: Unit, b: Unit, power: number): Unit {
  return {
    factor: a.factor * b.factor ** power,
    force: a.force + b.force * power,
    length: a.length + b.length * power,
    angle: a.angle + b.angle * power,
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
export function readUnit(text: string): Unit | undefined {
  let unit = NUMBER;
  let side = 1;
  let consumed = 0;
  for (const [term, joint, word = '', ...powers] of text.toLowerCase().matchAll(TERM)) {
    const factors = unitsIn(word);
    if (!factors || (consumed === 0 && joint)) return undefined;
    if (joint === '/') side = -1;
    const power = Number(powers.find((digits) => digits !== undefined) ?? 1);
    factors.forEach((factor, index) => {
      unit = times(unit, factor, side * (index === factors.length - 1 ? power : 1));
    });
    consumed += term.length;
  }
  return consumed === text.length ? unit : undefined;
}

/** A unit that stands in data, where an unknown one is an error. */
export function unitNamed(text: string): Unit {
  const unit = readUnit(text);
  if (!unit) throw new InputError(`the unit ${quote(text)} is not known. Write it like mm^4, kN*m, MPa or deg.`);
  return unit;
}

export function sameDimension(a: Unit, b: Unit): boolean {
  return a.force === b.force && a.length === b.length && a.angle === b.angle;
}

export interface BaseUnits {
  length: string;
  force: string;
}

export const KIND_NAMES = [
  'length',
  'area',
  'firstMoment',
  'secondMoment',
  'force',
  'intensity',
  'moment',
  'stress',
  'angle',
  'slope',
] as const;
export type Kind = (typeof KIND_NAMES)[number];

/** Each kind of quantity's unit in a coherent pair of base units. */
const KINDS: Record<Kind, (base: BaseUnits) => string> = {
  length: ({ length }) => length,
  area: ({ length }) => `${length}^2`,
  firstMoment: ({ length }) => `${length}^3`,
  secondMoment: ({ length }) => `${length}^4`,
  force: ({ force }) => force,
  intensity: ({ force, length }) => `${force}/${length}`,
  moment: ({ force, length }) => `${force}*${length}`,
  stress: ({ force, length }) => `${force}/${length}^2`,
  angle: () => 'deg',
  slope: () => 'rad',
};

export function unitOf(kind: Kind, base: BaseUnits): string {
  return KINDS[kind](base);
}
