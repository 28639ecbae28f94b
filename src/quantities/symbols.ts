/** The letters that differ from course to course. */
export interface SymbolChoices {
  radiusOfGyration: 'k' | 'r' | 'i';
  shear: 'V' | 'Q' | 'T';
  polarMoment: 'J' | 'Ip';
  sectionModulus: 'W' | 'S';
}

/** A quantity's printed symbol, in a form that both formulas and figures can set. */
export interface Glyph {
  /** Set upright, before the letter: the Σ of a sum, the Δ of a change, or the 2 of 2θ. */
  before?: string;
  letter: string;
  subscript: string;
  bar?: boolean;
  prime?: boolean;
}

/** By their names in formulas, which are also their names in TeX. */
export const GREEK: Record<string, string> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  epsilon: 'ε',
  theta: 'θ',
  lambda: 'λ',
  nu: 'ν',
  pi: 'π',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  phi: 'φ',
  psi: 'ψ',
  omega: 'ω',
  Delta: 'Δ',
  Sigma: 'Σ',
};

/** Subscripts that are words, and are set upright. */
export const SUBSCRIPT_WORDS = 'max|min|top|bottom|allow|avg|from|to|left|right';

/** Any other run of small letters makes a whole word, as in an instructor's `width`. */
const IS_SUBSCRIPT = new RegExp(`^[a-z]?(${SUBSCRIPT_WORDS})$|^[xyuvc]+i?$`);

const HEAD = new RegExp(`^(${Object.keys(GREEK).join('|')}|EI|EA|.)_?(.*)$`);

/** A bar or a member, by its joints. `FA` and `HB` are more likely forces at a point. */
const JOINTS = /^(?![FH][A-D])[A-HO]{2,}$/;

const NAMED: Record<string, Glyph> = {
  xc: { letter: 'x', subscript: '', bar: true },
  yc: { letter: 'y', subscript: '', bar: true },
  Ixc: { letter: 'I', subscript: "x'", bar: true },
  Iyc: { letter: 'I', subscript: "y'", bar: true },
  Ixyc: { letter: 'I', subscript: "x'y'", bar: true },
  kxc: { letter: 'k', subscript: "x'", bar: true },
  kyc: { letter: 'k', subscript: "y'", bar: true },
  Jc: { letter: 'J', subscript: 'C' },
  Jo: { letter: 'J', subscript: 'O' },
  ko: { letter: 'k', subscript: 'O' },
  centre: { letter: 'I', subscript: 'm' },
  radius: { letter: 'R', subscript: '' },
  thetaMax: { letter: 'θ', subscript: 'p' },
  sx: { letter: 'σ', subscript: 'x' },
  sy: { letter: 'σ', subscript: 'y' },
  su: { letter: 'σ', subscript: 'u' },
  sv: { letter: 'σ', subscript: 'v' },
  s1: { letter: 'σ', subscript: '1' },
  s2: { letter: 'σ', subscript: '2' },
  txy: { letter: 'τ', subscript: 'xy' },
  tuv: { letter: 'τ', subscript: 'uv' },
  tmax: { letter: 'τ', subscript: 'max' },
  twoTheta: { before: '2', letter: 'θ', subscript: 'p' },
};

/** A name is a letter and its subscript (`Ix`, `R_A`, `sigma2`), after an optional `sum`, `Delta` or `two`.
 * A `c` before a piece's number is the bar of `yc2` or `Ixc2`. */
function spell(name: string): Glyph {
  const named = Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
  if (named) return named;
  if (JOINTS.test(name)) return { letter: name, subscript: '' };
  if (/._.+_[LR]$/.test(name)) return spell(`${name.slice(0, -1)}${name.endsWith('L') ? 'left' : 'right'}`);
  if (name.startsWith('sum')) return { ...spell(name.slice(3)), before: 'Σ' };
  if (/^Delta[A-Za-z]/.test(name)) return { ...spell(name.slice(5)), before: 'Δ' };
  if (/^two[a-z]/.test(name)) return { ...spell(name.slice(3)), before: '2' };
  if (name.startsWith('MR_')) return { letter: 'M', subscript: name.slice(3) };
  if (name.endsWith("'")) return { ...spell(name.slice(0, -1)), prime: true };
  const [, head = name, rest = ''] = HEAD.exec(name) ?? [];
  if (head.length === 1 && /^[a-z]{3,}$/.test(rest) && !IS_SUBSCRIPT.test(rest)) return { letter: name, subscript: '' };
  const own = /^([xy]*)c(\d+|i)$/.exec(rest);
  const letter = GREEK[head] ?? head;
  return own
    ? { letter, subscript: `${own[1]}${own[2]}`, bar: true }
    : { letter, subscript: rest.replaceAll('_', ',') };
}

export function glyphOf(written: string, choices: SymbolChoices): Glyph {
  const name = written.replace(/_$/, '');
  const glyph = spell(name);
  if (/^k([xy]c?|o)?$/.test(name)) return { ...glyph, letter: choices.radiusOfGyration };
  if (/^V(_.+|max|min|\d+)?$/.test(name)) return { ...glyph, letter: choices.shear };
  if (/^W(top|bottom|[xy]|min|_.+)?$/.test(name)) return { ...glyph, letter: choices.sectionModulus };
  // Where S is the section modulus, a first moment is Q, or U if Q is the shear force too.
  if (/^S([xy]?\d*|_.+)$/.test(name) && choices.sectionModulus === 'S')
    return { ...glyph, letter: choices.shear === 'Q' ? 'U' : 'Q' };
  if (/^J([oc]\d*)?$/.test(name) && choices.polarMoment === 'Ip')
    return { letter: 'I', subscript: `p${glyph.subscript}` };
  return glyph;
}
