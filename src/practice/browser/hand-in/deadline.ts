import type { Phrases } from '../../../documents/languages/phrases.ts';

const WARNING_MS = 600_000;
const CHECK_MS = 5000;

/** Warns in the last ten minutes, and shows the closed page after them. The server says how long is left. */
export function watchDeadline(phrases: Phrases): void {
  const note = document.querySelector<HTMLElement>('[data-closes-in]');
  if (!note) return;
  const closes = Date.now() + Number(note.dataset.closesIn);
  window.setInterval(async () => {
    const left = closes - Date.now();
    if (left > WARNING_MS) return;
    const text = phrases.text(left > 0 ? 'web.draft.soon' : 'web.closure.late');
    if (note.textContent !== text) note.textContent = text;
    // With no connection a reload would take the page away.
    const answer = left > 0 ? undefined : await fetch('/health').catch(() => undefined);
    if (answer?.ok && answer.headers.has('Atalet')) location.reload();
  }, CHECK_MS);
}
