import type { Phrases } from '../../documents/languages/phrases.ts';
import { escapeHtml, html } from '../../documents/markup.ts';
import { quantityMarkup } from '../../documents/typesetting/quantity-markup.ts';
import type { Typed } from '../../documents/views/exercise-view.ts';
import { readAsked } from '../../grading/check-answer.ts';
import type { Reader } from '../../quantities/answers/read-answer.ts';
import type { Asked } from '../../quantities/tolerance.ts';
import type { NumberStyle } from '../../quantities/write-number.ts';

// The answer boxes of a problem: what is in them, and how it reads.

export interface Literacy {
  reader: Reader;
  numbers: NumberStyle;
  phrases: Phrases;
}

/** Half-typed text such as "1e" is not called unreadable until the typing pauses. */
const PAUSE_MS = 700;
const NO_MATHS = { math: String, tex: String };

const boxesIn = (root: ParentNode): HTMLInputElement[] => [
  ...root.querySelectorAll<HTMLInputElement>('input[data-asked]'),
];

export function typedIn(form: HTMLFormElement): Typed {
  const inputs = form.querySelectorAll<HTMLInputElement>('input[data-asked], input[type=radio]:checked');
  return Object.fromEntries([...inputs].map(({ name, value }) => [name, value]));
}

function dropVerdict(input: HTMLInputElement): void {
  const field = input.closest('[data-verdict]');
  field?.removeAttribute('data-verdict');
  field?.querySelector('.outcome')?.replaceChildren();
}

export function typeInto(form: HTMLFormElement, typed: Typed): void {
  const before = typedIn(form);
  for (const input of form.querySelectorAll<HTMLInputElement>('input[data-asked], input[type=radio]')) {
    const text = typed[input.name] ?? '';
    if (text !== (before[input.name] ?? '')) dropVerdict(input);
    if (input.type === 'radio') input.checked = input.value === text;
    else input.value = text;
  }
}

function readingOf(box: HTMLInputElement, { reader, numbers, phrases }: Literacy): { markup: string; bad: boolean } {
  const asked: Asked = JSON.parse(box.dataset.asked ?? '');
  const read = readAsked(box.value, asked, reader);
  if ('verdict' in read) {
    const markup = read.reason ? escapeHtml(phrases.text(`reason.${read.reason}`)) : '';
    return { markup, bad: read.reason !== undefined };
  }
  const say = (key: string, value: number): string =>
    phrases.html(key, { value: html(quantityMarkup(value, asked.unit, numbers, 7)) }, NO_MATHS);
  // Only a mark that may part thousands is worth a warning. A Persian decimal slash would bring one on every answer.
  const isThousandfold = (other: number): boolean => Math.abs(Math.abs(Math.log10(other / read.value)) - 3) < 1e-9;
  const others = (box.readOnly ? [] : (read.alternatives ?? []))
    .filter(isThousandfold)
    .slice(0, 1)
    .map((other) => say('web.answer.alsoReads', other));
  return { markup: [say('web.answer.readAs', read.value), ...others].join('<br>'), bad: false };
}

function show(box: HTMLInputElement, { markup, bad }: { markup: string; bad: boolean }): void {
  const field = box.closest('.field');
  const line = field?.querySelector('.reading');
  // A verdict beside the box has said the same already.
  if (line) line.innerHTML = bad && field?.hasAttribute('data-verdict') ? '' : markup;
  box.setAttribute('aria-invalid', String(bad));
}

export function showReadings(root: ParentNode, literacy: Literacy): void {
  for (const box of boxesIn(root)) show(box, readingOf(box, literacy));
}

/** Keeps every box's reading up to date, and calls `changed` with a box that has changed. */
export function watchBoxes(literacy: () => Literacy, changed: (form: HTMLFormElement, label: string) => void): void {
  const pauses = new WeakMap<HTMLInputElement, number>();
  document.addEventListener('input', ({ target }) => {
    if (!(target instanceof HTMLInputElement) || !target.form || !target.closest('.field')) return;
    dropVerdict(target);
    changed(target.form, target.name);
    if (!target.dataset.asked) return;
    window.clearTimeout(pauses.get(target));
    const reading = readingOf(target, literacy());
    show(target, reading.bad ? { markup: '', bad: false } : reading);
    if (reading.bad)
      pauses.set(
        target,
        window.setTimeout(() => show(target, reading), PAUSE_MS),
      );
  });
  // Enter in the first of several boxes must not hand the problem in.
  document.addEventListener('keydown', (event) => {
    const { target } = event;
    if (event.key !== 'Enter' || !(target instanceof HTMLInputElement) || !target.form || !target.closest('.field'))
      return;
    const inputs = [...target.form.querySelectorAll<HTMLInputElement>('.field input')];
    const next = inputs.slice(inputs.indexOf(target)).find(({ name }) => name !== target.name);
    event.preventDefault();
    (next ?? target.form.querySelector<HTMLElement>('.actions button'))?.focus();
  });
}
