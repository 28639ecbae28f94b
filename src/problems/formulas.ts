export type Sign = -1 | 0 | 1;

/** A term of a sum. With the sign 0, or the formula "0", it is left out. */
export type Term = [sign: number, formula: string];

/** In brackets if it is a sum, so that it can be a factor. */
export function grouped(formula: string): string {
  if (!/[+-]/.test(formula)) return formula;
  let bare = formula;
  while (/\([^()]*\)/.test(bare)) bare = bare.replace(/\([^()]*\)/g, '');
  return /[+-]/.test(bare) ? `(${formula})` : formula;
}

/** Writes a sum as a person would: no zero terms, no "+ −", and a positive term first where there is one. */
export function sumOf(terms: readonly Term[]): string {
  const kept = terms.filter(([sign, formula]) => sign !== 0 && formula !== '0');
  const first = kept.find(([sign]) => sign > 0);
  const ordered = first ? [first, ...kept.filter((term) => term !== first)] : kept;
  const written = ordered.map(([sign, formula], index) => {
    if (index === 0) return sign > 0 ? formula : `-${grouped(formula)}`;
    return sign > 0 ? ` + ${formula}` : ` - ${grouped(formula)}`;
  });
  return written.join('') || '0';
}

export function signed(sign: number, formula: string): string {
  return sumOf([[sign, formula]]);
}

/** The sum of the terms, or with the sign −1 its negative, term by term. */
export function signedSum(sign: number, terms: readonly Term[]): string {
  return sumOf(terms.map(([sense, formula]) => [sign * sense, formula]));
}

export function plus(...formulas: string[]): string {
  return sumOf(formulas.map((formula) => [1, formula]));
}

export function renamed(formula: string, names: Readonly<Record<string, string | undefined>>): string {
  return formula.replace(/(?<![\d.]e?)[A-Za-z]\w*|(?<=[\d.])(?!e[+-]?\d)[A-Za-z]\w*/g, (name, offset: number) => {
    const next = Object.hasOwn(names, name) ? names[name] : undefined;
    // In 2b the product has no sign, and a number put in for b would join the 2.
    return next === undefined ? name : /[\d.]/.test(formula[offset - 1] ?? '') ? `*${next}` : next;
  });
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  f: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]));
}
