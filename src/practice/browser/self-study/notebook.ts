import { z } from 'zod';
import { OUTCOMES } from '../../progress.ts';
import { recall, remember } from '../storage.ts';

const typed = z.record(z.string(), z.string());

const taskSchema = z.object({
  /** The part of the address that it was asked for with: a topic or a family. */
  scope: z.string(),
  family: z.string(),
  seed: z.string(),
  layouts: z.array(z.string()),
  typed,
  /** The answers at the last check. */
  checked: typed.optional(),
  checks: z.int(),
  hints: z.int(),
  /** Set once the outcome is in the history. */
  outcome: z.enum(OUTCOMES).optional(),
});

const notebookSchema = z.object({
  formatVersion: z.literal(1),
  lang: z.string().optional(),
  history: z.array(z.object({ family: z.string(), outcome: z.enum(OUTCOMES) })),
  /** How many problems have been drawn. */
  drawn: z.int(),
  task: taskSchema.optional().catch(undefined),
});

/** The problem in hand. */
export type Task = z.infer<typeof taskSchema>;

/** All that the practice page keeps. It stays in the student's browser. */
export type Notebook = z.infer<typeof notebookSchema>;

const MAX_HISTORY = 2000;

const keyOf = (id: string): string => `atalet practice ${id}`;

export function openNotebook(id: string): Notebook {
  return notebookSchema.safeParse(recall(keyOf(id))).data ?? { formatVersion: 1, history: [], drawn: 0 };
}

export function saveNotebook(id: string, notebook: Notebook): void {
  remember(keyOf(id), { ...notebook, history: notebook.history.slice(-MAX_HISTORY) });
}
