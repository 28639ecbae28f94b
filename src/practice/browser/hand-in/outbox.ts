import type { Typed } from '../../../documents/views/exercise-view.ts';
import { recall, remember } from '../storage.ts';

/** What the server has not yet acknowledged of one problem. It is kept in the browser until it has. */
export interface Unsent {
  /** The boxes that have changed. */
  typed: Typed;
  /** The fields of a hand-in that is on its way. Its key makes a second sending count once. */
  handIn?: Record<string, string>;
}

/** For a browser that refuses storage. */
const held = new Map<string, Unsent | undefined>();

const keyOf = (form: HTMLFormElement): string => `atalet draft ${form.dataset.draft}`;

function isTexts(value: unknown): value is Record<string, string> {
  return typeof value === 'object' && value !== null && Object.values(value).every((it) => typeof it === 'string');
}

export function unsentOf(form: HTMLFormElement): Unsent | undefined {
  if (held.has(keyOf(form))) return held.get(keyOf(form));
  const stored = recall(keyOf(form));
  if (typeof stored !== 'object' || stored === null || !('typed' in stored) || !isTexts(stored.typed)) return undefined;
  return { typed: stored.typed, handIn: 'handIn' in stored && isTexts(stored.handIn) ? stored.handIn : undefined };
}

export function keepUnsent(form: HTMLFormElement, unsent: Unsent | undefined): void {
  held.set(keyOf(form), unsent);
  remember(keyOf(form), unsent);
}
