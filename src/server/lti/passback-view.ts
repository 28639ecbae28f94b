import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import type { Assignment } from '../store/assignments.ts';
import { passbacksOf } from '../store/lti/scores.ts';
import type { Store } from '../store/tables.ts';

/** How an assignment's scores stand with the LMS. Undefined if no student has come from one. */
export async function passbackView(db: Store, assignment: Assignment, set: Typesetter): Promise<object | undefined> {
  const rows = await passbacksOf(db, assignment.id);
  if (rows.length === 0) return undefined;
  const count = (...states: string[]): string => set.count(rows.filter(({ state }) => states.includes(state)).length);
  return {
    sent: count('sent'),
    waiting: count('waiting', 'held'),
    refused: count('refused'),
    faults: rows
      .filter(({ fault }) => fault)
      .map(({ code, name, state, fault }) => ({ id: code, name, fault, isRefused: state === 'refused' })),
  };
}
