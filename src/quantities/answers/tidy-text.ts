import { latinDigits } from '../write-number.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';
const FUNCTIONS = 'sqrt|cbrt|asin|acos|atan|sin|cos|tan';

/** Rules that bring the many ways of typing one thing to a single spelling, in order. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/[−–—―‒‐‑﹣˗⁃➖]/g, '-'],
  // Alone between two runs of digits, a raised point is a decimal mark.
  [/^(-?\d+)·(\d+)(?=$| ?\p{L})/gu, '$1٫$2'],
  [/^'/g, ''],
  [/\\(?:times|cdot)|[×·⋅∙•∗✕✖]/g, '*'],
  // These only divide, where a slash may be a decimal mark.
  [/[⁄∕➗]/g, '÷'],
  [/\\d?frac ?\{([^{}]*)\} ?\{([^{}]*)\}/g, '(($1)÷($2))'],
  [/(?<=\d)ر(?=\d)/g, '٫'],
  [/[ᴇ⏨]|(?<=\d)е(?=[-+\d])/g, 'e'],
  [/^\(([-+])\) ?(.*)|^([^-]*?) ?\(([-+])\)$/g, '$1$4$2$3'],
  [/<-+$/g, '←'],
  [/-+>$/g, '→'],
  [/[=-]+>|[⇒⟹]/g, '='],
  [/،/g, ','],
  [/٪/g, '%'],
  [/؉/g, '‰'],
  [/؟/g, '?'],
  [/^(-?)([%‰°]) ?([-\d][^°]*)$/g, '$1$3$2'],
  [/\^\s*\{?\\circ\}?/g, '°'],
  [/\\[,; ]|\\(?:text|mathrm|left|right)|\$|\\(?=pi|sqrt)/g, ' '],
  [/(?<=[\p{L}\d])\\(?=[\p{L}\d])/gu, '/'],
  [/[[{]/g, '('],
  [/[\]}]/g, ')'],
  [/′′|''|[″”“]/g, '"'],
  [/[′’‘]/g, "'"],
  [/π/g, ' pi '],
  [/√/g, ' sqrt '],
  [/\*\*/g, '^'],
  [/[≈≅≃~]/g, '='],
  [/\s+/g, ' '],
];

/** Letters that differ by keyboard or by habit, and the marks above and between them. */
export function foldLetters(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{Mn}\p{Cf}ـ]/gu, '')
    .replace(/[يى]/g, 'ی')
    .replace(/ك/g, 'ک')
    .replace(/[ةە]/g, 'ه')
    .replace(/ı/g, 'i');
}

/** A student's text in lower case, with ASCII digits and operators. The marks inside numbers stay as they were typed. */
export function tidyText(typed: string): string {
  // These come first because Unicode normalisation would turn 10⁶ into 106, 12½ into 121⁄2 and 31º into 31o.
  const kept = latinDigits(typed)
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+/g, (run) => `^${[...run].map((c) => '0123456789-+'[SUPERSCRIPTS.indexOf(c)]).join('')}`)
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` (${fraction})`)
    .replace(/[º˚]/g, '°')
    .replace(/´/g, "'")
    // Without their strokes these would be an equals sign and a digit that does not recur.
    .replace(/[≠≉≄≢]|[!<>]=/g, '?')
    .replace(/(?<=[.,٫]\d*)(\d)[\u0304\u0305\u0307]$/g, '$1$1$1$1$1$1');
  return SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), foldLetters(kept)).trim();
}

/** Handwritten arithmetic in the parser's terms: x for times, functions without brackets, tan⁻¹. */
export function tidyArithmetic(text: string): string {
  return text
    .replaceAll('÷', '/')
    .replace(/(?<=[\d)]|pi) ?x ?(?=[-\d(.]|pi|sqrt|sin|cos|tan)/g, '*')
    .replace(/arc(sin|cos|tan)|(sin|cos|tan)\^\(?-1\)?/g, 'a$1$2')
    .replace(new RegExp(`(${FUNCTIONS}) ?(\\d[\\d.]*°?)`, 'g'), '$1($2)')
    .replace(/(?<=(?:sin|cos|tan) ?\([^()]*)°/g, '');
}
