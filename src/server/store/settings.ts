import type { Store } from './tables.ts';

/** `address` is where the server was last reached, for commands that print a link. `trial` tries for room. */
type Name = 'address' | 'lti-key' | 'trial';

export async function readSetting(db: Store, name: Name): Promise<string | undefined> {
  return (await db.selectFrom('settings').select('value').where('name', '=', name).executeTakeFirst())?.value;
}

export async function writeSetting(db: Store, name: Name, value: string): Promise<void> {
  await db
    .insertInto('settings')
    .values({ name, value })
    .onConflict((it) => it.column('name').doUpdateSet({ value }))
    .execute();
}

/** Keeps the value that it has, if it has one. */
export async function addSetting(db: Store, name: Name, value: string): Promise<void> {
  await db
    .insertInto('settings')
    .values({ name, value })
    .onConflict((it) => it.doNothing())
    .execute();
}

export async function deleteSetting(db: Store, name: Name): Promise<void> {
  await db.deleteFrom('settings').where('name', '=', name).execute();
}
