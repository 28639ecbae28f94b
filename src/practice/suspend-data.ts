import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { z } from 'zod';

// A learner's work in a SCORM package, as the one string that an LMS keeps for it.

const MAX_SUSPEND_LENGTH = 4096;

const texts = z.array(z.string());
const entrySchema = z.object({
  used: z.int(),
  /** The marks of the best attempt. */
  best: z.number(),
  revealed: z.boolean(),
  /** In the order of the parts: what is in the boxes, and what was last handed in, with the language that it was read in. */
  typed: texts,
  sent: texts,
  lang: z.string(),
});

/** One problem's. */
export type Entry = z.infer<typeof entrySchema>;

export const emptyEntry = (): Entry => ({ used: 0, best: 0, revealed: false, typed: [], sent: [], lang: '' });

/** Format 1. `id` names the problems, so that the work of another package is not taken for this one's. */
const prefixOf = (id: string): string => `1.${id}.`;

const pack = (entries: readonly Entry[]): string =>
  btoa(strFromU8(deflateSync(strToU8(JSON.stringify(entries)), { level: 9 }), true));

/** ASCII, and within the limit. Attempts and marks are always kept. If texts must go, the longest go first. */
export function toSuspendData(id: string, entries: readonly Entry[]): string {
  const lengthOf = ({ typed, sent }: Entry): number => [...typed, ...sent].join('').length;
  const longestFirst = entries.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  for (let dropped = 0; ; dropped++) {
    const gone = longestFirst.slice(0, dropped);
    const data = prefixOf(id) + pack(entries.map((it) => (gone.includes(it) ? { ...it, typed: [], sent: [] } : it)));
    if (data.length <= MAX_SUSPEND_LENGTH || dropped === entries.length) return data;
  }
}

/** Empty where the LMS has nothing of this package's. */
export function fromSuspendData(id: string, data: string): Entry[] {
  if (!data.startsWith(prefixOf(id))) return [];
  try {
    // Some LMSs post it as a form, and turn its plus signs into spaces.
    const packed = atob(data.slice(prefixOf(id).length).replaceAll(' ', '+'));
    return z.array(entrySchema).parse(JSON.parse(strFromU8(inflateSync(strToU8(packed, true)))));
  } catch {
    return [];
  }
}
