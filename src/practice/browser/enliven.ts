import { animateDials } from './dials.ts';

/** A formula or a table that is wider than the screen can be scrolled from the keyboard only if it takes the focus. */
function focusScrollers(root: ParentNode): void {
  for (const element of root.querySelectorAll<HTMLElement>('.line, .scroll')) {
    if (element.scrollWidth > element.clientWidth) element.tabIndex = 0;
  }
}

/** Adds to freshly made markup what it cannot do alone. */
export function enliven(root: ParentNode): void {
  animateDials(root);
  focusScrollers(root);
  for (const details of root.querySelectorAll('details'))
    details.addEventListener('toggle', () => focusScrollers(details));
  document.fonts.ready.then(() => focusScrollers(root));
}
