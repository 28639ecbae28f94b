import { type Delivery, sendScore } from '../../lms/lti/scores.ts';
import type { Site } from '../site.ts';
import { extensionFor, findAssignment } from '../store/assignments.ts';
import { findPlatform } from '../store/lti/platforms.ts';
import { claimScore, confirmScore, type Passback, postponeScores, releaseScore } from '../store/lti/scores.ts';
import { recordFor } from '../store/records.ts';
import { findMember } from '../store/students.ts';
import { pointsOf, problemsHandedIn, totalScore } from '../work/problem-status.ts';
import { termsFor } from '../work/rules.ts';
import { toolKey } from './key.ts';

const LONGEST_WAIT_MS = 900_000;

/** Moodle takes a score only in a later second than its last write. Anything else waits twice as long each time. */
function waitAfter({ outcome }: Delivery, tries: number): number {
  return outcome === 'early' && tries <= 5 ? 1100 : Math.min(2500 * 2 ** tries, LONGEST_WAIT_MS);
}

async function passBack({ db, now }: Pick<Site, 'db' | 'now'>, row: Passback, stopping: AbortSignal): Promise<void> {
  const assignment = await findAssignment(db, row.assignment_id, 'anywhere');
  const member = await findMember(db, { id: row.student_id });
  const record = await recordFor(db, assignment, member);
  const { phase, showsMarks, due } = termsFor(assignment.rules, await extensionFor(db, assignment, member), now());
  const rest = (next: Partial<Passback>): Promise<void> => releaseScore(db, row, { fault: '' }, next);
  if (record.attempts.length === 0) return rest({ state: 'idle' });
  // The LMS shows a score to its student, so it gets none before they may see it here.
  if (phase === 'hidden' || !showsMarks)
    return rest(phase !== 'hidden' && due ? { due: new Date(Date.parse(due) + 1).toISOString() } : { state: 'held' });

  const [score, max] = [totalScore(record, assignment), pointsOf(assignment)];
  const isComplete = problemsHandedIn(record) === assignment.bank.problems.length;
  const sent = JSON.stringify([score, max, isComplete]);
  if (sent === row.sent) return rest({ state: 'sent' });
  const platform = await findPlatform(db, row.platform_id);
  const sender = { key: await toolKey(db), now, stopping };
  // Marks that are newer than the claim would be sent now, and again for their own place in the queue.
  if (!(await confirmScore(db, row, now()))) return releaseScore(db, row, {}, { state: 'waiting' });
  const delivery = await sendScore(platform, { lineItem: row.line_item, sub: row.sub, score, max, isComplete }, sender);
  const { outcome, fault } = delivery;
  if (outcome === 'sent') return releaseScore(db, row, { sent, fault }, { state: 'sent' });
  // A score whose answer was lost may have been taken, so what the platform has is no longer known.
  if (stopping.aborted) return releaseScore(db, row, { sent: '' }, { state: 'waiting' });
  if (outcome === 'refused') return releaseScore(db, row, { sent: '', fault }, { state: 'refused' });
  const tries = row.tries + 1;
  const later = new Date(now().getTime() + waitAfter(delivery, tries)).toISOString();
  await releaseScore(
    db,
    row,
    { sent: '', fault: outcome === 'early' && tries === 1 ? '' : fault },
    { due: later, tries },
  );
  // The others go first next time, in case it is this score that the platform chokes on.
  if (outcome === 'down')
    await postponeScores(db, platform.id, new Date(Date.parse(later) - 1).toISOString(), tries, fault);
}

/** Sends every score that is due, one at a time. */
export async function sendWaitingScores(site: Pick<Site, 'db' | 'now'>, stopping: AbortSignal): Promise<void> {
  while (!stopping.aborted) {
    const row = await claimScore(site.db, site.now());
    if (!row) return;
    await passBack(site, row, stopping);
  }
}
