import type { Context } from 'hono';
import { countRequest, incidentally } from '../../http/incidental.ts';
import { askedLanguage, firstOffered } from '../../http/render.ts';
import { found } from '../../refusal.ts';
import type { Env } from '../../site.ts';
import { findSecret, type LaunchScope } from '../../store/secrets.ts';
import { findMember, type Member, updateMember } from '../../store/students.ts';

/** Whoever has come with a personal link, or from an LMS. */
export interface Bearer {
  member: Member;
  /** The one assignment that the link opens, if it does not open them all. */
  only?: string;
  /** The languages that they would like, the likeliest first. */
  wanted: (string | undefined)[];
}

export async function bearerOf(c: Context<Env>, now: Date): Promise<Bearer> {
  const { db, menu } = c.var.site;
  const secret = await findSecret(db, ['link', 'launch'], c.req.param('link') ?? '', now);
  const id = found(secret?.student_id ?? undefined, 'badLink');
  await countRequest(c.var.site, 'student', id, now);
  const member = await findMember(db, { id });
  const { only, lang }: LaunchScope = JSON.parse(secret?.label || '{}');
  // A draft is read in the page's language, so the next visit must open in the one that the student chose.
  const chosen = askedLanguage(c);
  if (chosen && chosen !== member.pageLang && c.req.method === 'GET')
    await incidentally(c.var.site, updateMember(db, member, { page_lang: chosen }));
  const wanted = [chosen, member.pageLang, lang, member.lang];
  c.set('lang', firstOffered(menu, wanted));
  return { member, only, wanted };
}
