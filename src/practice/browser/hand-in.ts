import { readersOf } from '../../documents/languages/readers.ts';
import type { ReadingKit } from '../kit.ts';
import { showReadings, typedIn, typeInto, watchBoxes } from './boxes.ts';
import { enhanceMarkup } from './enhance-markup.ts';
import { watchDeadline } from './hand-in/deadline.ts';
import { keepUnsent, unsentOf } from './hand-in/outbox.ts';
import { phrasesFrom } from './kit-phrases.ts';

// A student's graded work. The forms work without this script, which adds readings, drafts and retries.

const SAVE_AFTER_MS = 1500;
const RETRY_MS = 4000;
const TIMEOUT_MS = 20_000;
const CHANGED = 409;

const kit: ReadingKit = JSON.parse(document.getElementById('reading-kit')?.textContent ?? '');
const literacy = { ...kit, reader: readersOf(kit.vocabularies)(kit.notation), phrases: phrasesFrom(kit.phrases) };

/** By the id of a problem's section, which outlives its form. */
const timers = new Map<string, number>();
const sending = new Set<string>();

const formIn = (id: string): HTMLFormElement | null => document.querySelector(`#${id} form[data-draft]`);
const sectionOf = (form: HTMLFormElement): string => form.closest('section')?.id ?? '';

function tell(form: HTMLFormElement, state: 'saved' | 'kept' | 'sending' | 'waiting' | 'none'): void {
  const line = form.querySelector<HTMLElement>('.saving');
  if (!line) return;
  line.dataset.state = state;
  line.textContent = state === 'none' ? '' : literacy.phrases.text(`web.draft.${state}`);
}

function sendLater(id: string, delay: number): void {
  window.clearTimeout(timers.get(id));
  timers.set(
    id,
    window.setTimeout(() => send(id), delay),
  );
}

/** Undefined where it is worth trying again. */
async function post(
  url: string,
  fields: Record<string, string>,
): Promise<{ status: number; text: string } | undefined> {
  const abort = new AbortController();
  const timer = window.setTimeout(() => abort.abort(), TIMEOUT_MS);
  try {
    const request = { method: 'POST', body: new URLSearchParams({ ...fields, fragment: 'yes' }), signal: abort.signal };
    const response = await fetch(url, request);
    // A network's sign-in page or a proxy may answer in the server's place.
    if (!response.headers.has('Atalet') || response.status >= 500 || response.status === 429) return undefined;
    return { status: response.status, text: await response.text() };
  } catch {
    return undefined;
  } finally {
    window.clearTimeout(timer);
  }
}

/** Puts back into a form what the server does not have yet. */
function restore(id: string): void {
  const form = formIn(id);
  const unsent = form && unsentOf(form);
  if (!form) return;
  if (unsent) typeInto(form, { ...typedIn(form), ...unsent.typed });
  showReadings(form, literacy);
  if (unsent) sendLater(id, 0);
}

function replaceProblem(id: string, markup: string): void {
  const answer = new DOMParser().parseFromString(markup, 'text/html');
  const hadFocus = document.getElementById(id)?.contains(document.activeElement);
  for (const part of [...answer.body.children]) document.getElementById(part.id)?.replaceWith(part);
  restore(id);
  enhanceMarkup();
  if (hadFocus) document.querySelector<HTMLElement>(`#${id} .standing`)?.focus();
}

/** One request at a time for a problem, so that an old draft cannot overtake a new one. */
async function send(id: string): Promise<void> {
  const form = formIn(id);
  const unsent = form && unsentOf(form);
  if (!form || !unsent || sending.has(id)) return;
  const { typed, handIn } = unsent;
  const revision = form.dataset.revision ?? '';
  if (handIn) tell(form, 'sending');
  sending.add(id);
  const answer = await post(form.action, handIn ?? { ...typed, revision, do: 'draft' });
  sending.delete(id);
  if (!answer) {
    tell(form, unsentOf(form)?.handIn ? 'waiting' : 'kept');
    return sendLater(id, RETRY_MS * (1 + Math.random()));
  }
  const now = unsentOf(form) ?? unsent;
  const next = { typed: now.typed, handIn: now.handIn?.key === handIn?.key ? undefined : now.handIn };
  const isRefused = answer.status >= 400;
  const isSent = Object.entries(now.typed).every(([label, text]) => (handIn ?? typed)[label] === text);
  const isSettled = isSent && !isRefused && !next.handIn;
  keepUnsent(form, isSettled ? undefined : next);
  // The link, the dates or the problems have changed, and the page says how.
  if (isRefused) return handIn || answer.status === CHANGED ? location.reload() : tell(form, 'kept');
  if (handIn) return replaceProblem(id, answer.text);
  if (isSettled) tell(form, form.hasAttribute('data-closed') ? 'none' : 'saved');
  else sendLater(id, next.handIn ? 0 : SAVE_AFTER_MS);
}

watchBoxes(
  () => literacy,
  (form, label) => {
    const { typed, handIn } = unsentOf(form) ?? {};
    keepUnsent(form, { typed: { ...typed, [label]: typedIn(form)[label] ?? '' }, handIn });
    form.querySelector('.anyway')?.remove();
    if (!handIn) tell(form, 'none');
    sendLater(sectionOf(form), SAVE_AFTER_MS);
  },
);

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || !form.dataset.draft) return;
  event.preventDefault();
  const typed = typedIn(form);
  const action = event.submitter instanceof HTMLButtonElement ? event.submitter.value : 'submit';
  const key = crypto.getRandomValues(new Uint32Array(3)).join('-');
  // A second click only hurries the first. After a correction it takes the first one's place.
  const waiting = unsentOf(form)?.handIn;
  const fresh = { ...typed, revision: form.dataset.revision ?? '', do: action, lang: document.documentElement.lang };
  const isSame = Object.entries(fresh).every(([name, value]) => waiting?.[name] === value);
  keepUnsent(form, { typed: action === 'solution' ? {} : typed, handIn: isSame ? waiting : { ...fresh, key } });
  send(sectionOf(form));
});

const everyProblem = (): string[] => [...document.querySelectorAll('section.exercise')].map(({ id }) => id);
window.addEventListener('online', () => everyProblem().map(send));
document.addEventListener('visibilitychange', () => everyProblem().map(send));
everyProblem().forEach(restore);
enhanceMarkup();
watchDeadline(literacy.phrases);
