/** What a language makes of the marks that can be read in two ways. */
export interface Notation {
  /** In `1,250`. */
  comma: 'decimal' | 'group';
  /** In `1.250`. */
  point: 'decimal' | 'group';
  /** In `12/5`. */
  slash: 'decimal' | 'divide';
  /** The letters that stand for these after a force, beside T and C. */
  tension?: string;
  compression?: string;
}

/** One way to read a text. `mantissas` is whether the notation also applies before a power of ten. */
export interface Habit extends Notation {
  mantissas: boolean;
}

const NUMERAL = /[.,٫]?\d(?:[.,٫٬']?\d| (?=\d{3}(?!\d))|(?<=[.,٫]\d{3}(?: \d{3})*) (?=\d{1,2}(?![\d^])))*/g;
const GROUPED = /^[1-9]\d{0,2}([.,٬' ])\d{3}(?:\1\d{3})*$/;

/** The language's own habit first, then those that a student might have had in mind instead. */
export function habitsOf(notation: Notation): Habit[] {
  const marks = ['decimal', 'group'] as const;
  const slashes = notation.slash === 'decimal' ? (['decimal', 'divide'] as const) : (['divide'] as const);
  const others = slashes.flatMap((slash) =>
    marks.flatMap((comma) => marks.map((point) => ({ comma, point, slash, mantissas: false }))),
  );
  return [{ ...notation, mantissas: false }, { ...notation, mantissas: true }, ...others];
}

/** One numeral in ASCII, or undefined where its marks make no sense. */
function resolveNumeral(numeral: string, following: string, habit: Habit): string | undefined {
  if (/^\d+$/.test(numeral)) return numeral;
  const mark = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(numeral)?.[1];
  if (mark) {
    const mantissa = /^e[+-]?\d/.test(following) || (!habit.mantissas && /^ ?[*x(] ?\(?10 ?\^/.test(following));
    const groups = !mantissa && (mark === ',' ? habit.comma : habit.point) === 'group';
    return numeral.replace(mark, groups ? '' : '.');
  }
  if (GROUPED.test(numeral)) return numeral.replace(/\D/g, '');
  const [, whole = '', decimal = '', fraction] = /^(.*)([.,٫٬])((?:\d{3} )*\d+)$/.exec(numeral) ?? [];
  if (fraction === undefined) return undefined;
  if (!/^\d*$/.test(whole) && (!GROUPED.test(whole) || whole.includes(decimal))) return undefined;
  return `${whole.replace(/\D/g, '')}.${fraction.replaceAll(' ', '')}`;
}

/** Persian writes 12.5 as 12/5, and a million as 1/000/000. Any other chain of slashes divides, as does one beside a power. */
function readSlashes(text: string, habit: Habit): string {
  const slashed = /(?<![\d.,٫٬/]|[\^e]\(?[+-]?)(\d+|[1-9]\d{0,2}(?:[,٬]\d{3})+)\/(\d+)(?![\d.,٫/^])/g;
  const thousands = /(?<![\d.,٫٬/])[1-9]\d{0,2}(?:\/\d{3}){2,}(?![\d/])/g;
  const grouped = habit.slash === 'decimal' ? text.replace(thousands, (typed) => typed.replaceAll('/', '')) : text;
  return grouped.replace(slashed, (typed: string, whole: string, fraction: string) =>
    habit.slash === 'decimal' ? `${whole}٫${fraction}` : typed,
  );
}

/** Rewrites every numeral of tidied text in ASCII with a decimal point. Undefined if one of them cannot be read. */
export function resolveNumerals(text: string, habit: Habit): string | undefined {
  const spelled = text
    .replace(/(?<=\d)(?: ?\. ?| )10 ?\^/g, '*10^')
    .replace(/(?<=\d) ?(?:[*x] ?)?(?:ee?|exp) ?\^? ?(?:([+-]?) ?(\d+)|\(([+-]?\d+)\))/g, 'e$1$2$3')
    .replace(/(?<![\d.,٫^])(\d+) \(?(\d{1,2})[/÷](\d{1,2})\)?(?![\d.,^])/g, (typed, whole, top, bottom) =>
      Number(top) < Number(bottom) ? `(${whole}+${top} / ${bottom})` : typed,
    );
  let readable = true;
  const resolved = readSlashes(spelled, habit).replace(NUMERAL, (numeral: string, at: number, all: string) => {
    const ascii = resolveNumeral(numeral, all.slice(at + numeral.length), habit);
    readable &&= ascii !== undefined;
    return ascii ?? '';
  });
  return readable ? resolved : undefined;
}
