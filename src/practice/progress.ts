import { sum } from '../mechanics/numeric.ts';
import { DIFFICULTIES, type Difficulty } from '../problems/family.ts';

/** How a problem ended: solved alone, solved with hints or many tries, or given up. */
export const OUTCOMES = ['alone', 'helped', 'missed'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Finished problems, oldest first. */
export type History = readonly { family: string; outcome: Outcome }[];

export interface Suggestion {
  family: string;
  why: 'start' | 'again' | 'continue' | 'next' | 'refresh';
}

const WORTH: Record<Outcome, number> = { alone: 1, helped: 0.5, missed: 0 };
/** Only so many of a family's latest problems count, and `ENOUGH` of them solved alone master it. */
const RECENT = 3;
const ENOUGH = 2;
/** A second try is allowed for a slip of the finger. */
const FREE_CHECKS = 2;

export function outcomeOfSolved(checks: number, hints: number): Outcome {
  return hints === 0 && checks <= FREE_CHECKS ? 'alone' : 'helped';
}

function worthOf(history: History, family: string): number {
  const recent = history.filter((it) => it.family === family).slice(-RECENT);
  return sum(recent.map(({ outcome }) => WORTH[outcome]));
}

/** From 0 to 1. */
export function mastery(history: History, family: string): number {
  return Math.min(1, worthOf(history, family) / ENOUGH);
}

/** The easiest level that the family has, and one more for each recent problem solved. */
export function levelsFor(history: History, family: string, offered: readonly Difficulty[]): Difficulty[] {
  return DIFFICULTIES.filter((level) => offered.includes(level)).slice(0, 1 + Math.floor(worthOf(history, family)));
}

/** What to do next among `families`, which are in the order in which they are taught. */
export function suggest(history: History, families: readonly [string, ...string[]]): Suggestion {
  const last = history.findLast(({ family }) => families.includes(family));
  if (!last) return { family: families[0], why: 'start' };
  if (last.outcome === 'missed') return { family: last.family, why: 'again' };
  if (mastery(history, last.family) < 1) return { family: last.family, why: 'continue' };
  const place = families.indexOf(last.family);
  const next = [...families.slice(place), ...families.slice(0, place)].find((id) => mastery(history, id) < 1);
  if (next) return { family: next, why: 'next' };
  const lastDone = (id: string): number => history.findLastIndex(({ family }) => family === id);
  return { family: families.reduce((a, b) => (lastDone(b) < lastDone(a) ? b : a)), why: 'refresh' };
}
