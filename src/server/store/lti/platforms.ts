import type { Platform } from '../../../lms/lti/platform.ts';
import { found } from '../../refusal.ts';
import { newId } from '../rows.ts';
import type { Store, Tables } from '../tables.ts';

// The LMSs that have been admitted, and their deployments.

export type Admitted = Tables['lti_platforms'];

export function findPlatforms(
  db: Store,
  match: Partial<Pick<Admitted, 'id' | 'issuer' | 'client_id'>> = {},
): Promise<Admitted[]> {
  return db
    .selectFrom('lti_platforms')
    .selectAll()
    .where((it) => it.and(match))
    .orderBy('created')
    .execute();
}

export async function findPlatform(db: Store, id: string): Promise<Admitted> {
  return found((await findPlatforms(db, { id }))[0], 'unknownPlatform');
}

/** A platform that is registered again keeps its links, users and deployments. */
export async function admitPlatform(
  db: Store,
  platform: Platform,
  deployments: readonly string[],
  now: Date,
): Promise<void> {
  const { id } = await db
    .insertInto('lti_platforms')
    .values({ ...platform, id: newId(), trusts_ids: 0, created: now.toISOString() })
    .onConflict((it) => it.columns(['issuer', 'client_id']).doUpdateSet(platform))
    .returning('id')
    .executeTakeFirstOrThrow();
  for (const deployment of deployments) await setDeployment(db, id, deployment, true);
}

export async function setDeployment(
  db: Store,
  platformId: string,
  deployment: string,
  isAdmitted: boolean,
): Promise<void> {
  const admitted = Number(isAdmitted);
  await db
    .insertInto('lti_deployments')
    .values({ platform_id: platformId, deployment, admitted })
    .onConflict((it) => it.columns(['platform_id', 'deployment']).doUpdateSet({ admitted }))
    .execute();
}

export function deploymentsOf(db: Store, { id }: Admitted): Promise<Tables['lti_deployments'][]> {
  return db.selectFrom('lti_deployments').selectAll().where('platform_id', '=', id).orderBy('deployment').execute();
}

/** One that is not known is noted, so that whoever runs the server can admit it without hunting for its id. */
export async function isDeploymentAdmitted(db: Store, platform: Admitted, deployment: string): Promise<boolean> {
  const known = (await deploymentsOf(db, platform)).find((it) => it.deployment === deployment);
  if (!known)
    await db
      .insertInto('lti_deployments')
      .values({ platform_id: platform.id, deployment, admitted: 0 })
      .onConflict((it) => it.doNothing())
      .execute();
  return known?.admitted === 1;
}

export async function setTrust(db: Store, { id }: Admitted, trustsIds: boolean): Promise<void> {
  await db
    .updateTable('lti_platforms')
    .set({ trusts_ids: Number(trustsIds) })
    .where('id', '=', id)
    .execute();
}

export async function removePlatform(db: Store, { id }: Admitted): Promise<void> {
  await db.deleteFrom('lti_platforms').where('id', '=', id).execute();
}
