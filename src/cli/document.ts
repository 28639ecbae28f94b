import { loadBank } from '../course/bank.ts';
import { writeDocument } from '../course/write-document.ts';
import { conventionsSchema, PAPERS } from '../documents/course.ts';
import type { Language } from '../documents/languages.ts';
import { createPages, type Pages } from '../documents/pages.ts';
import { choiceFlag, fromFlag, languagesWith } from './flags.ts';
import { terminalOutput } from './terminal.ts';

/** The flags of a command that can write one page. */
export interface DocumentFlags {
  out?: string;
  lang: string;
  paper?: string;
  /** A bank whose conventions the page follows. */
  bank?: string;
  templates?: string;
  browser?: string;
}

export function openDocument(flags: DocumentFlags): {
  language: Language;
  write(titleKey: string, render: (pages: Pages) => string): Promise<void>;
} {
  const output = terminalOutput(flags.browser);
  const languages = languagesWith(flags.templates, output.notify);
  const language = fromFlag('--lang', () => languages.named(flags.lang));
  return {
    language,
    async write(titleKey, render) {
      if (flags.out === undefined) return;
      const bank = flags.bank === undefined ? undefined : loadBank(flags.bank, languages);
      const pages = createPages(languages, {
        title: language.phrases.text(titleKey),
        paper: choiceFlag('--paper', flags.paper ?? bank?.paper ?? 'A4', PAPERS),
        conventions: bank?.conventions ?? conventionsSchema.parse({}),
      });
      await writeDocument(flags.out, render(pages), output);
      output.notify(`Wrote ${flags.out}`);
    },
  };
}
