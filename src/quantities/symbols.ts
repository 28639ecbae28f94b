/** The letters that differ from course to course. */
export interface SymbolChoices {
  radiusOfGyration: 'k' | 'r' | 'i';
  shear: 'V' | 'Q' | 'T';
  polarMoment: 'J' | 'Ip';
  sectionModulus: 'W' | 'S';
}

/** A quantity's printed symbol, in a form that both formulas and figures can set. */
export interface Glyph {
  /** Set upright, before the letter: the Σ of a sum, or the 2 of 2θ. */
  before?: string;
  letter: string;
  subscript: string;
  bar?: boolean;
  prime?: boolean;
}

const GREEK: Record<string, string> = { alpha: 'α', theta: 'θ', pi: 'π' };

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
  twoTheta: { before: '2', letter: 'θ', subscript: 'p' },
};

/** A name is a letter and its subscript (`Ix`, `R_A`, `b2`). A `c` before a piece's number is the bar of `yc2` or `Ixc2`. */
function spell(name: string): Glyph {
  const named = Object.hasOwn(NAMED, name) ? NAMED[name] : undefined;
  if (named) return named;
  if (name.startsWith('sum')) return { ...spell(name.slice(3)), before: 'Σ' };
  if (name.startsWith('MR_')) return { letter: 'M', subscript: name.slice(3) };
  if (name.endsWith("'")) return { ...spell(name.slice(0, -1)), prime: true };
  const [, head = name, rest = ''] = /^(alpha|theta|pi|.)_?(.*)$/.exec(name) ?? [];
  const own = /^([xy]*)c(\d+|i)$/.exec(rest);
  const letter = GREEK[head] ?? head;
  return own ? { letter, subscript: `${own[1]}${own[2]}`, bar: true } : { letter, subscript: rest };
}

export function glyphOf(name: string, choices: SymbolChoices): Glyph {
  const glyph = spell(name);
  if (/^k([xy]c?|o)?$/.test(name)) return { ...glyph, letter: choices.radiusOfGyration };
  if (/^V(_.+|max|min)?$/.test(name)) return { ...glyph, letter: choices.shear };
  if (/^W(top|bottom)$/.test(name)) return { ...glyph, letter: choices.sectionModulus };
  if (/^J[oc]$/.test(name) && choices.polarMoment === 'Ip') return { letter: 'I', subscript: `p${glyph.subscript}` };
  return glyph;
}
