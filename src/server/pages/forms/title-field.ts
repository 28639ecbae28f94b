import type { Bank } from '../../../course/banks/bank.ts';
import { cleanText } from '../../../course/class-lists/ids.ts';
import { titleIn } from '../../../documents/course.ts';
import type { Form } from '../../http/body.ts';
import type { Visit } from '../../http/instructor-page.ts';
import { checkTitle } from '../../work/checked-input.ts';

// A bank may have a title for each language, and the field shows one. The form says which, because the page's language
// or the title itself may change in another tab before it comes back.

/** `refused` is a form to fill in again. */
export function titleFields({ set }: Visit, bank: Bank, refused?: Form): { title: string; shownTitle: string } {
  const shown = cleanText(titleIn(bank, set.language.code));
  return { title: refused?.text('title') ?? shown, shownTitle: refused?.text('shownTitle') || shown };
}

/** The bank's own title, unless the field has been changed. */
export function titleFrom(form: Form, visit: Visit, bank: Bank): Bank['title'] {
  const { title, shownTitle } = titleFields(visit, bank, form);
  return cleanText(title) === shownTitle ? bank.title : checkTitle(title);
}
