import type { Lookup } from '../../problems/family.ts';
import type { Term } from '../../problems/formulas.ts';
import { type Chain, lever } from '../beams/chain.ts';

// The bending moment as one expression for the whole beam, and its integrals.

/** sign · size · ⟨x − a⟩^power / (power! · over), where a is the position of the point `at`. */
interface Bracket {
  sign: number;
  size: string;
  at: number;
  power: number;
  over?: string;
}

/** Once for the slope and twice for the deflection. */
export type Integrations = 0 | 1 | 2;

/** What acts at the right end has no beam beyond it, and so no term. A triangular load must reach that end. */
export function bracketsOf({ last, loads, reactions, spread }: Chain, slip?: string): Bracket[] {
  const brackets = [...reactions, ...loads].map(({ name, type, at, sense }): Bracket => {
    if (type === 'force') return { sign: sense, size: name, at, power: 1 };
    const taken = name === 'M0' ? (slip === 'coupleSign' ? -1 : 1) : slip === 'wallMomentOmitted' ? 0 : 1;
    return { sign: -taken * sense, size: name, at, power: 0 };
  });
  if (spread?.shape === 'triangle')
    brackets.push({ sign: -1, size: 'q', at: spread.from, power: 3, over: lever(spread.from, spread.to) });
  if (spread?.shape === 'uniform') {
    brackets.push({ sign: -1, size: 'q', at: spread.from, power: 2 });
    if (slip !== 'loadNotCancelled') brackets.push({ sign: 1, size: 'q', at: spread.to, power: 2 });
  }
  return brackets.filter(({ at }) => at < last).sort((a, b) => a.at - b.at);
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

function termOf({ sign, size, power, over }: Bracket, times: Integrations, distance: string, slip?: string): Term {
  const raised = power + times;
  const divisor = slip === 'divisorDropped' ? raised : factorial(raised);
  const above = raised === 0 ? size : `${size} * ${distance}${raised > 1 ? `^${raised}` : ''}`;
  if (over) return [sign, `${above} / (${divisor} * ${over})`];
  return [sign, divisor > 1 ? `${above} / ${divisor}` : above];
}

/** The integral of the moment at a point, with no constants. A bracket counts only to the right of its own point. */
export function integralAt(chain: Chain, times: Integrations, point: number, slip?: string): Term[] {
  return bracketsOf(chain, slip).flatMap((bracket) => {
    if (bracket.at < point) return [termOf(bracket, times, lever(bracket.at, point), slip)];
    const isKept = slip === 'negativeBracketKept' && bracket.at > point;
    return isKept ? [termOf(bracket, times, `(-${lever(point, bracket.at)})`)] : [];
  });
}

/** The same at a position `x` within the first segment. */
export function integralNearStart(chain: Chain, times: Integrations, x: string, slip?: string): Term[] {
  return bracketsOf(chain, slip).flatMap((bracket) => (bracket.at === 0 ? [termOf(bracket, times, x, slip)] : []));
}

/** The moment or an integral of it as a function of x, times `sense`, in the TeX of a passage's equations. */
export function integralTex(chain: Chain, times: Integrations, sense: number, value: Lookup): string {
  const terms = bracketsOf(chain).map(({ sign, size, at, power, over }) => {
    const raised = power + times;
    const base = at === 0 ? 'x' : `\\langle x - [[=${lever(0, at)}]]\\rangle`;
    const variable = raised === 0 && at === 0 ? '' : `\\,${base}${raised === 1 ? '' : `^{${raised}}`}`;
    const [above, below] = [`[[=abs(${size})]]`, `[[=${factorial(raised)} * ${over ?? 1}]]`];
    const coefficient = raised < 2 && !over ? above : `\\frac{${above}}{${below}}`;
    return `${sense * sign * value(size) > 0 ? '+' : '-'} ${coefficient}${variable}`;
  });
  return terms.join(' ').replace(/^\+ /, '');
}
