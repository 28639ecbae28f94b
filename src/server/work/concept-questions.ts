import { FAMILIES } from '../../families/registry.ts';
import type { Store } from '../store/tables.ts';
import { type Rules, termsFor } from './rules.ts';

/** These ask everybody the same questions, so practice would show the answers to graded ones. */
export const CONCEPT_FAMILIES = FAMILIES.filter(({ topic }) => topic === 'concepts').map(({ id }) => id);

/** Whether any student on this server may still hand in concept questions. */
export async function conceptsAreGraded(db: Store, now: Date): Promise<boolean> {
  const rows = await db
    .selectFrom('assignments')
    .leftJoin('extensions', 'assignment_id', 'id')
    .select(['rules', 'due'])
    .where((it) => it.or(CONCEPT_FAMILIES.map((id) => it('bank', 'like', `%"family":"${id}"%`))))
    .execute();
  return rows.some((row) => {
    const rules: Rules = JSON.parse(row.rules);
    return ['early', 'open'].includes(termsFor(rules, { due: row.due, attempts: 0 }, now).phase);
  });
}
