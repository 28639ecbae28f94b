import { timingSafeEqual } from 'node:crypto';
import type { Context } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { findInstructor, type Instructor } from '../store/instructors.ts';
import { findSecret, hashOf, issueSecret, LIFETIMES, revokeSecrets } from '../store/secrets.ts';
import { isSecure } from './guards.ts';

export interface Session {
  instructor: Instructor;
  /** Every form of the session carries this, which another site cannot know. */
  csrf: string;
}

/** Over HTTPS the prefix keeps a neighbouring subdomain from setting it. */
const cookieName = (c: Context<Env>): string => (isSecure(c) ? '__Host-atalet' : 'atalet');

function putCookie(c: Context<Env>, value: string, maxAge: number): void {
  setCookie(c, cookieName(c), value, { path: '/', httpOnly: true, sameSite: 'Lax', secure: isSecure(c), maxAge });
}

export async function sessionOf(c: Context<Env>): Promise<Session | undefined> {
  const { db, now } = c.var.site;
  const token = getCookie(c, cookieName(c));
  const id = token && (await findSecret(db, ['session'], token, now()))?.instructor_id;
  const instructor = id ? await findInstructor(db, { id }) : undefined;
  return instructor && { instructor, csrf: hashOf(`csrf ${token}`) };
}

export function checkCsrf({ csrf }: Session, sent: string): void {
  if (!timingSafeEqual(Buffer.from(hashOf(csrf)), Buffer.from(hashOf(sent)))) throw new Refusal('forged');
}

export async function signIn(c: Context<Env>, instructorId: string): Promise<void> {
  const { db, now } = c.var.site;
  putCookie(
    c,
    await issueSecret(db, 'session', { instructor_id: instructorId }, now()),
    (LIFETIMES.session ?? 0) / 1000,
  );
}

export async function signOut(c: Context<Env>): Promise<void> {
  await revokeSecrets(c.var.site.db, { kind: 'session', hash: hashOf(getCookie(c, cookieName(c)) ?? '') });
  putCookie(c, '', 0);
}
