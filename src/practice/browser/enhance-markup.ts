import { animateDials } from './dials.ts';

/** Below this share of its size, a figure's labels are hard to read. */
const LEGIBLE = 0.8;

/** Run whenever what is shown may have changed its size. */
function fit(): void {
  for (const button of document.querySelectorAll<HTMLElement>('.enlarge[aria-pressed=false]')) {
    const svg = button.parentElement?.querySelector('svg');
    button.hidden = !svg || svg.clientWidth >= LEGIBLE * svg.width.baseVal.value;
  }
  // What is wider than the screen can be scrolled from the keyboard only if it takes the focus.
  for (const element of document.querySelectorAll<HTMLElement>('.line, .scroll')) {
    if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
  }
}

document.addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLElement) || !target.matches('.enlarge')) return;
  target.setAttribute('aria-pressed', String(target.getAttribute('aria-pressed') === 'false'));
  fit();
});
document.addEventListener('toggle', fit, true);
window.addEventListener('resize', fit);

/** Adds to freshly made markup what it cannot do alone. */
export function enhanceMarkup(): void {
  animateDials(document);
  fit();
  document.fonts.ready.then(fit);
}
