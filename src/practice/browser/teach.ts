import { enhanceMarkup } from './enhance-markup.ts';
import { animateGallery } from './gallery-form.ts';

// Conveniences of the instructor's pages, which all work without them.

const REFRESH_MS = 2000;
const DOUBLE_CLICK_MS = 1500;

/** Fills an element from the address in its `data-from`. */
async function fill(element: HTMLElement): Promise<void> {
  const response = await fetch(`${element.dataset.from}?fragment=yes`).catch(() => undefined);
  if (!response?.ok || response.redirected) return;
  element.innerHTML = await response.text();
  enhanceMarkup();
}

// A family's layouts are drawn only when they are asked for.
for (const details of document.querySelectorAll('details')) {
  const examples = [...details.querySelectorAll<HTMLElement>('[data-from]')];
  details.addEventListener('toggle', () => examples.map(fill), { once: true });
}

for (const select of document.querySelectorAll<HTMLSelectElement>('select[data-own-zone]')) {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (![...select.options].some(({ value }) => value === zone)) select.add(new Option(zone));
  select.value = zone;
}

// A double click must not create a thing twice. The page may stay, if the answer is a download.
const sentAt = new WeakMap<EventTarget, number>();
document.addEventListener('submit', (event) => {
  const form = event.target ?? document;
  if (event.timeStamp - (sentAt.get(form) ?? -DOUBLE_CLICK_MS) < DOUBLE_CLICK_MS) event.preventDefault();
  else sentAt.set(form, event.timeStamp);
});

async function followPrinting(element: HTMLElement): Promise<void> {
  while (element.querySelector('progress')) {
    await new Promise((resolve) => window.setTimeout(resolve, REFRESH_MS));
    await fill(element);
  }
}

document.querySelectorAll<HTMLElement>('.printing[data-from]').forEach(followPrinting);
enhanceMarkup();
animateGallery();
