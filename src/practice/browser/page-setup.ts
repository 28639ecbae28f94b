import Handlebars from 'handlebars';
import { feedbackText } from '../../documents/languages/feedback-text.ts';
import { readersOf } from '../../documents/languages/readers.ts';
import { fillLayout, type Layouts } from '../../documents/pages/layouts.ts';
import { createTypesetter, type Typesetter } from '../../documents/typesetting/typesetter.ts';
import type { PartResult } from '../../grading/grade-variant.ts';
import type { Family } from '../../problems/family.ts';
import type { Reader } from '../../quantities/answers/read-answer.ts';
import type { Kit, KitLanguage } from '../kit.ts';
import { type Literacy, showReadings } from './boxes.ts';
import { enhanceMarkup } from './enhance-markup.ts';
import { phrasesFrom } from './kit-phrases.ts';

/** Set by the script that the page loads before this one. */
declare const atalet: { kit: Kit; layouts: Record<string, TemplateSpecification> };

export const { kit } = atalet;

const layouts: Layouts = Object.fromEntries(
  Object.entries(atalet.layouts).map(([name, specification]) => [name, Handlebars.template(specification)]),
);
const readerFor = readersOf(kit.vocabularies);

/** The first of `wanted` that the kit has, and otherwise its first. */
function languageAmong(wanted: readonly (string | null | undefined)[]): KitLanguage {
  const [found = kit.languages[0]] = wanted.flatMap((tag) =>
    kit.languages.filter(({ settings }) => [tag, tag?.split('-')[0]].includes(settings.code)),
  );
  if (!found) throw new RangeError('The page has no language.');
  return found;
}

/** For answers that were handed in while the page was in that language. */
export function readerIn(code: string): Reader {
  return readerFor(languageAmong([code]).settings.notation);
}

/** No instructor stands behind these pages to decide between two readings. */
export function feedbackAlone(result: PartResult, family: Family, set: Typesetter): string {
  return result.verdict === 'review'
    ? set.language.phrases.text('web.practice.twoReadings')
    : feedbackText(result, set, family);
}

/** The page in one language. */
export interface PageSetup {
  set: Typesetter;
  literacy: Literacy;
  /** Replaces the page, and moves the focus to what `focus` selects. */
  show(layout: string, view: object, focus?: string): void;
}

export function setUpPage(wanted: readonly (string | null | undefined)[]): PageSetup {
  const { settings, title, phrases } = languageAmong(wanted);
  const root = document.documentElement;
  [root.lang, root.dir, document.title] = [settings.code, settings.direction, title];
  root.style.setProperty('--script-font', `"${settings.font}"`);
  const language = { ...settings, phrases: phrasesFrom(phrases), reader: readerFor(settings.notation) };
  const set = createTypesetter(language, kit.conventions);
  const literacy = { reader: language.reader, numbers: set.lettering.numbers, phrases: language.phrases };
  const menu = kit.menu.map((it) => ({ ...it, href: `?lang=${it.code}`, current: it.code === settings.code }));
  const page = { home: { href: '#', text: title }, languages: menu.length > 1 && menu };
  return {
    set,
    literacy,
    show(layout, view, focus) {
      const { scrollY } = window;
      document.body.innerHTML = fillLayout(layouts, layout, set, { ...view, page });
      showReadings(document.body, literacy);
      enhanceMarkup();
      window.scrollTo(0, scrollY);
      const target = focus === undefined ? null : document.querySelector<HTMLElement>(focus);
      if (target && target.tabIndex < 0) target.tabIndex = -1;
      target?.focus();
    },
  };
}
