import type { Context } from 'hono';
import { cleanText } from '../../course/class-lists/ids.ts';
import { MEGABYTE, type Upload } from '../../course/files.ts';
import { TABLE_LIMITS } from '../../course/tables/table.ts';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';

/** In bytes. The larger ones apply only once the sender is known to be an instructor. */
export const BODY_LIMITS = { form: MEGABYTE / 16, json: 4 * MEGABYTE, upload: TABLE_LIMITS.bytes + MEGABYTE };

export interface Form {
  /** Empty where there is no such field. */
  text(name: string): string;
  all(name: string): string[];
  file(name: string): Promise<Upload>;
  /** The text fields, to fill the form in again. */
  values: Record<string, string>;
}

/** A body that declares itself too large is refused unread, and any other as soon as it passes the limit. */
export async function readBody(c: Context<Env>, limit: number): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (): Refusal => {
    c.header('Connection', 'close');
    return new Refusal('tooLarge', [
      `The limit is ${limit < MEGABYTE ? `${limit / 1024} kB` : `${limit / MEGABYTE} MB`}.`,
    ]);
  };
  if (Number(c.req.header('Content-Length')) > limit) throw tooLarge();
  const reader = c.req.raw.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; ; ) {
    const chunk = await reader?.read().catch(() => {
      throw new Refusal('badInput', ['The request was cut short. Send it again.']);
    });
    if (!chunk || chunk.done) return Buffer.concat(chunks);
    size += chunk.value.length;
    if (size > limit) throw tooLarge();
    chunks.push(chunk.value);
  }
}

async function fieldsIn(body: Buffer<ArrayBuffer>, type: string): Promise<URLSearchParams | FormData> {
  if (/^application\/x-www-form-urlencoded\b/i.test(type)) return new URLSearchParams(body.toString());
  return new Response(body, { headers: { 'Content-Type': type } }).formData().catch(() => {
    throw new Refusal('badInput', ['The request is not a form.']);
  });
}

export async function readForm(c: Context<Env>, limit = BODY_LIMITS.form): Promise<Form> {
  const data = await fieldsIn(await readBody(c, limit), c.req.header('Content-Type') ?? '');
  const all = (name: string): string[] => data.getAll(name).filter((value) => typeof value === 'string');
  return {
    all,
    text: (name) => all(name).at(-1) ?? '',
    values: Object.fromEntries(
      [...data].flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : [])),
    ),
    async file(name) {
      const file = data.get(name);
      if (file === null || typeof file === 'string' || !file.name) throw new Refusal('noFile');
      return { name: cleanText(file.name).slice(-100), bytes: new Uint8Array(await file.arrayBuffer()) };
    },
  };
}
