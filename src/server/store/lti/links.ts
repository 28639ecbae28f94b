import type { Launch } from '../../../lms/lti/launch.ts';
import { type Assignment, findAssignment } from '../assignments.ts';
import type { Store } from '../tables.ts';
import type { Admitted } from './platforms.ts';

// Which assignments an LMS's course may open. Only an assignment's own instructor adds to this, so a link that somebody
// else has made up, or that was copied into another course, opens nothing.

/** A link that is pointed elsewhere in the LMS names another assignment, and is then a new link here. */
const keyOf = ({ id, assignment }: NonNullable<Launch['link']>): string => JSON.stringify([id, assignment]);

/** Lets this launch's link open the assignment. For a link that is yet to be made, it lets any in its course that names it. */
export async function allowLink(
  db: Store,
  platform: Admitted,
  { context, link }: Launch,
  { id }: Assignment,
): Promise<void> {
  const row = { platform_id: platform.id, context, link: link ? keyOf(link) : `naming ${id}`, assignment_id: id };
  await db
    .insertInto('lti_links')
    .values(row)
    .onConflict((it) => it.doNothing())
    .execute();
}

export async function linkedAssignment(
  db: Store,
  platform: Admitted,
  { context, link }: Launch,
): Promise<Assignment | undefined> {
  const rows = await db
    .selectFrom('lti_links')
    .selectAll()
    .where((it) => it.and({ platform_id: platform.id, context }))
    .execute();
  const row =
    link && (rows.find((it) => it.link === keyOf(link)) ?? rows.find((it) => it.link === `naming ${link.assignment}`));
  return row && findAssignment(db, row.assignment_id, 'anywhere');
}
