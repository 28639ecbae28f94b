import { GREEK } from '../../quantities/symbols.ts';
import { type Digits, writeDigits } from '../../quantities/write-number.ts';
import { escapeHtml } from '../markup.ts';

/** A piece of a formula, with the space that stands around it. */
export interface Atom {
  kind: 'plain' | 'function' | 'operator' | 'relation' | 'open' | 'close' | 'comma' | 'gap';
  markup: string;
  /** The same on one line, for a screen reader. */
  spoken: string;
  /** Roughly, in ems. */
  width: number;
  /** Whether it has a fraction, for which brackets grow. */
  tall?: boolean;
}

/** The TeX has something that is not read here. */
export class UnknownTex extends Error {}

const THIN = '\u2009';

function signs(kind: Atom['kind'], width: number, texts: Record<string, string>): [string, Atom][] {
  return Object.entries(texts).map(([token, text]) => [
    token,
    { kind, markup: escapeHtml(text).replace('&#x3D;', '='), spoken: text.trim(), width },
  ]);
}

const LETTERS = Object.entries({ ...GREEK, epsilon: 'ϵ', phi: 'ϕ', varepsilon: 'ε', varphi: 'φ', infty: '∞' });

const SIGNS = new Map([
  ...signs('plain', 0.6, Object.fromEntries(LETTERS.map(([name, letter]) => [`\\${name}`, letter]))),
  ...signs('plain', 0.4, { '/': '/', '|': '∣', '\\%': '%', '\\circ': '∘', '.': '.', '!': '!' }),
  ...signs('plain', 0.2, { '\\,': THIN, '\\;': '\u00a0', '\\ ': '\u00a0', '~': '\u00a0' }),
  ...signs('operator', 0.8, { '+': '+', '-': '−', '\\times': '×', '\\cdot': '⋅', '\\pm': '±' }),
  ...signs('relation', 0.8, {
    '=': '=',
    '<': '<',
    '>': '>',
    '\\le': '≤',
    '\\ge': '≥',
    '\\approx': '≈',
    '\\Rightarrow': '⇒',
  }),
  ...signs('open', 0.4, { '(': '(', '[': '[', '\\langle': '⟨' }),
  ...signs('close', 0.4, { ')': ')', ']': ']', '\\rangle': '⟩' }),
  ...signs('comma', 0.3, { ',': ',', ';': ';', '\\colon': ':' }),
  ...signs('gap', 0.5, { '\\quad': '\u2002' }),
  ...signs('gap', 2, { '\\qquad': '\u2003\u2003' }),
]);

const FUNCTIONS = /^\\((arc)?(sin|cos|tan)|exp|ln|log|min|max)$/;
const TOKEN = /\\text\{[^\\{}$]*\}|\\[A-Za-z]+|\\.|\d+(?:\.\d+)?|\S/g;

const span = (name: string, inner: string): string => `<span class="${name}">${inner}</span>`;
const plain = (markup: string, spoken: string, width: number, tall?: boolean): Atom => ({
  kind: 'plain',
  markup,
  spoken,
  width,
  tall,
});
const grouped = ({ spoken }: Atom): string => (/^[\p{L}\p{N}.,٫]*$/u.test(spoken) ? spoken : `(${spoken})`);

function joined(atoms: readonly Atom[]): Atom {
  const whole = plain('', '', 0, false);
  for (const { markup, spoken, width, tall } of atoms) {
    whole.markup += markup;
    whole.spoken += spoken;
    whole.width += width;
    whole.tall ||= tall;
  }
  return whole;
}

/** As TeX spaces them. A sign with nothing to its left belongs to what follows, and a script has no spaces. */
function spaced(atoms: readonly Atom[], inScript: boolean): Atom[] {
  return atoms.map((atom, index): Atom => {
    const [before, after] = [atoms[index - 1]?.kind, atoms[index + 1]?.kind];
    const follows = before === 'plain' || before === 'close';
    if (atom.kind === 'operator' && !(follows && after)) return { ...atom, kind: 'plain' };
    if (inScript) return atom;
    const around = (start: string, end: string): Atom => ({
      ...atom,
      markup: start + atom.markup + end,
      width: atom.width + 0.25 * (start + end).length,
    });
    if (atom.kind === 'operator' || atom.kind === 'relation') return around(before ? ' ' : '', after ? ' ' : '');
    if (atom.kind === 'comma') return around('', after ? THIN : '');
    if (atom.kind !== 'function') return atom;
    return around(follows && atoms[index - 1]?.markup !== THIN ? THIN : '', after === 'open' ? '' : THIN);
  });
}

function withScripts(base: Atom, below?: Atom, above?: Atom): Atom {
  if (above?.spoken === '∘' && !below)
    return { ...base, markup: `${base.markup}°`, spoken: `${base.spoken}°`, width: base.width + 0.4 };
  const high = base.tall ? ' high' : '';
  const scripts = [below && { tag: 'sub', ...below }, above && { tag: 'sup', ...above }].flatMap((it) => it ?? []);
  // Of two, the narrower takes no room, and so stands over or under the other.
  const markup = scripts
    .sort((a, b) => a.width - b.width)
    .map(({ tag, markup }, index) => {
      const name = `${index < scripts.length - 1 ? 'stacked' : ''}${high}`.trim();
      return `<${tag}${name && ` class="${name}"`}>${markup}</${tag}>`;
    });
  return {
    ...base,
    markup: base.markup + markup.join(''),
    spoken: `${base.spoken}${below ? `_${grouped(below)}` : ''}${above ? `^${grouped(above)}` : ''} `,
    width: base.width + 0.75 * (scripts.at(-1)?.width ?? 0),
  };
}

/** Reads the TeX that formulas and the built-in phrases are written in. */
export function readTex(source: string, digits: Digits): Atom[] {
  const tokens = source.match(TOKEN) ?? [];
  let [position, scriptDepth, isDisplayed] = [0, 0, false];

  function listUntil(end?: string): Atom[] {
    const atoms: Atom[] = [];
    while (tokens[position] !== end) {
      const token = tokens[position];
      if (token === '^' || token === '_') atoms.push(scripted(atoms.pop() ?? plain('', '', 0)));
      else if (token === '\\displaystyle') [isDisplayed, position] = [true, position + 1];
      else atoms.push(next());
    }
    position++;
    return spaced(atoms, scriptDepth > 0);
  }

  function scripted(base: Atom): Atom {
    const scripts = new Map<string | undefined, Atom>();
    scriptDepth++;
    while (tokens[position] === '^' || tokens[position] === '_') scripts.set(tokens[position++], argument());
    scriptDepth--;
    return withScripts(base, scripts.get('_'), scripts.get('^'));
  }

  /** Without braces an argument is one character, as in \frac12. */
  function argument(): Atom {
    const token = tokens[position] ?? '';
    if (/^\d./.test(token)) tokens.splice(position, 1, token.slice(0, 1), token.slice(1));
    return next();
  }

  function fraction(isSmall: boolean): Atom {
    const [above, below] = [argument(), argument()];
    const spoken = `${grouped(above)}/${grouped(below)}`;
    if (scriptDepth > 0) return plain(spoken, spoken, above.width + below.width);
    const markup = span(isSmall ? 'frac small' : 'frac', `<span>${above.markup}</span> <span>${below.markup}</span>`);
    return plain(markup, `(${spoken})`, Math.max(above.width, below.width) + 0.3, !isSmall);
  }

  function root(): Atom {
    const hasIndex = tokens[position] === '[';
    if (hasIndex) position++;
    const index = joined(hasIndex ? listUntil(']') : []);
    const inner = argument();
    const markup = `${hasIndex ? `<sup class="index">${index.markup}</sup>` : ''}${span('root', inner.markup)}`;
    return plain(markup, `${index.spoken && `[${index.spoken}]`}√(${inner.spoken})`, inner.width + 1, inner.tall);
  }

  function fenced(): Atom {
    const [open, inner, close] = [next(), joined(listUntil('\\right')), next()];
    const fence = ({ markup }: Atom): string => (markup === '.' ? '' : inner.tall ? span('fence', markup) : markup);
    const markup =
      inner.tall && open.markup === '∣' ? span('bars', inner.markup) : fence(open) + inner.markup + fence(close);
    return plain(markup, open.spoken + inner.spoken + close.spoken, inner.width + (inner.tall ? 1.5 : 0.8), inner.tall);
  }

  function wrapped(name: string, inner: Atom, mark = ''): Atom {
    return plain(span(name, inner.markup), inner.spoken + mark, inner.width, inner.tall);
  }

  function next(): Atom {
    const token = tokens[position++] ?? '';
    const known = SIGNS.get(token);
    if (known) return known;
    if (/^\d/.test(token)) {
      const text = digits === 'latin' ? token : writeDigits(token.replace('.', '٫'), digits);
      return plain(text, text, 0.5 * token.length);
    }
    if (/^[A-Za-z]$/.test(token)) return plain(token, token, token < 'a' ? 0.8 : 0.55);
    if (FUNCTIONS.test(token))
      return {
        ...wrapped('upright', plain(token.slice(1), `${token.slice(1)} `, 0.45 * token.length)),
        kind: 'function',
      };
    if (token.startsWith('\\text{')) {
      const text = token.slice(6, -1);
      return wrapped('upright', plain(escapeHtml(text).replaceAll(' ', '\u00a0'), text, 0.5 * text.length));
    }
    switch (token) {
      case '{': {
        // Between braces a comma is a decimal mark.
        const group = joined(listUntil('}'));
        return digits !== 'latin' && /^[.,]$/.test(group.spoken) ? plain('٫', '٫', 0.3) : group;
      }
      case "'":
        return plain('<sup>′</sup>', '′', 0.25);
      case '\\frac':
      case '\\tfrac':
      case '\\dfrac':
        return fraction(token === '\\tfrac' || (token === '\\frac' && !isDisplayed));
      case '\\sqrt':
        return root();
      case '\\left':
        return fenced();
      case '\\mathrm':
        return wrapped('upright', argument());
      case '\\bar': {
        const letter = argument();
        return wrapped(/[A-Zbdfhklδθλ]/.test(letter.spoken) ? 'barred high' : 'barred', letter, '\u0304');
      }
      case '\\int':
        return {
          ...plain(span(isDisplayed ? 'integral high' : 'integral', '∫'), '∫', 1, isDisplayed),
          kind: 'function',
        };
      case '\\checkmark':
        return plain('<span class="checkmark" role="img" aria-label="✓"></span>', '✓', 0.8);
      default:
        throw new UnknownTex(token);
    }
  }

  return listUntil();
}
