import { issueSecrets } from '../store/secrets.ts';
import type { Member } from '../store/students.ts';
import type { Store } from '../store/tables.ts';

/** A link is stored only as a hash, and so cannot be shown twice. These are new ones, and the old go on working. */
export async function newLinks(
  db: Store,
  members: readonly Member[],
  origin: string,
  now: Date,
): Promise<(Member & { link: string })[]> {
  const secrets = await issueSecrets(
    db,
    'link',
    members.map(({ key }) => ({ student_id: key })),
    now,
  );
  return members.map((member, index) => ({ ...member, link: `${origin}/s/${secrets[index]}` }));
}
