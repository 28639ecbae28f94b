import { reportTo } from '../course/notices.ts';
import type { Language } from '../documents/languages/languages.ts';
import type { Pages } from '../documents/pages/pages.ts';
import { choiceFlag, languageFlag, languagesWith } from './flags.ts';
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
  tagged?: boolean;
}

export function openDocument(flags: DocumentFlags): {
  language: Language;
  write(titleKey: string, render: (pages: Pages) => string): Promise<void>;
} {
  const output = terminalOutput(flags.browser);
  const languages = languagesWith(flags.templates, output.notify);
  const language = languageFlag(languages, flags.lang);
  return {
    language,
    async write(titleKey, render) {
      if (flags.out === undefined) return;
      const [{ loadBank }, { writeDocument }, { conventionsSchema, PAPERS }, { createPages }] = await Promise.all([
        import('../course/banks/bank.ts'),
        import('../course/runs/write-document.ts'),
        import('../documents/course.ts'),
        import('../documents/pages/pages.ts'),
      ]);
      const bank = flags.bank === undefined ? undefined : loadBank(flags.bank, languages, reportTo(output.notify));
      const pages = createPages(languages, {
        title: language.phrases.text(titleKey),
        paper: choiceFlag('--paper', flags.paper ?? bank?.paper ?? 'A4', PAPERS),
        conventions: bank?.conventions ?? conventionsSchema.parse({}),
      });
      await writeDocument(flags.out, render(pages), { ...output, tagged: flags.tagged });
      output.notify(`Wrote ${flags.out}`);
    },
  };
}
