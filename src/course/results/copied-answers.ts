import { isRead, roundingOf } from '../../grading/closeness.ts';
import { isNumberPart } from '../../problems/variant.ts';
import { type Enrolled, questionsOf } from '../runs/run.ts';
import type { StudentMarks } from './marks.ts';

/** Answers of one student that are wrong for their own sheet and right for another's. */
export interface CopiedAnswers {
  student: Enrolled;
  source: Enrolled;
  questions: string[];
}

interface Held {
  value: number;
  owner: Enrolled;
}

/** The number of false reports to expect in a whole class. */
const FALSE_ALARMS = 0.25;
/** Keys within this share of an answer show how crowded that stretch of numbers is. */
const NEIGHBOURHOOD = 0.2;

/** The keys within a share of a value, as a range of places in the sorted list. */
function around(keys: readonly Held[], value: number, share: number): [from: number, to: number] {
  const firstAtLeast = (bound: number): number => {
    let [low, high] = [0, keys.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((keys[middle]?.value ?? bound) < bound) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return [firstAtLeast(value - share * Math.abs(value)), firstAtLeast(value + share * Math.abs(value))];
}

function keysByQuestion(students: readonly Enrolled[]): Map<string, Held[]> {
  const keys = new Map<string, Held[]>();
  for (const owner of students) {
    for (const { label, part } of questionsOf(owner)) {
      if (!isNumberPart(part)) continue;
      if (!keys.has(label)) keys.set(label, []);
      keys.get(label)?.push({ value: part.value, owner });
    }
  }
  for (const held of keys.values()) held.sort((a, b) => a.value - b.value);
  return keys;
}

/**
 * In a large class almost any number is near somebody's key, so a pair is reported only if its matches together are
 * too many or too close to be chance.
 */
export function findCopiedAnswers(marks: readonly StudentMarks[]): CopiedAnswers[] {
  const keys = keysByQuestion(marks.map(({ student }) => student));
  const wrongIn = ({ parts }: StudentMarks): StudentMarks['parts'] =>
    parts.filter((part) => isRead(part) && part.verdict !== 'correct');
  const suspects = marks.filter((graded) => wrongIn(graded).length > 0);

  return suspects.flatMap((graded) => {
    const wrong = wrongIn(graded).filter(isRead);
    const matches = new Map<Enrolled, { questions: string[]; chance: number }>();
    for (const part of wrong) {
      const held = keys.get(part.question) ?? [];
      const window = roundingOf(part) + 0.001;
      const [from, to] = around(held, part.value, NEIGHBOURHOOD);
      const chance = (((to - from) / marks.length) * window) / NEIGHBOURHOOD;
      for (const { owner } of held.slice(...around(held, part.value, window))) {
        const match = matches.get(owner) ?? { questions: [], chance: 1 };
        // Any of the wrong answers could have been the next to match.
        match.chance *= (chance * (wrong.length - match.questions.length)) / (match.questions.length + 1);
        match.questions.push(part.question);
        matches.set(owner, match);
      }
    }
    return [...matches]
      .filter(
        ([source, { chance }]) => source !== graded.student && chance * marks.length * suspects.length <= FALSE_ALARMS,
      )
      .map(([source, { questions }]) => ({ student: graded.student, source, questions }));
  });
}
