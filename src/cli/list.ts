import { DEFAULT_BANK, loadReadyBank, readyBanks } from '../course/bank.ts';
import { titleIn } from '../documents/course.ts';
import { familiesIn } from '../documents/family-list.ts';
import { DIFFICULTIES } from '../problems/family.ts';
import type { DocumentFlags } from './document.ts';
import { fromFlag, languagesWith } from './flags.ts';
import { aligned, printJson } from './terminal.ts';

async function writeGallery(flags: DocumentFlags): Promise<void> {
  const [{ openDocument }, { renderGallery }] = await Promise.all([
    import('./document.ts'),
    import('../documents/gallery.ts'),
  ]);
  const { language, write } = openDocument(flags);
  await write('gallery.title', (pages) => renderGallery(pages, language.code));
}

export async function list(flags: DocumentFlags & { json?: boolean }): Promise<void> {
  if (flags.out !== undefined) await writeGallery(flags);
  if (flags.out !== undefined && !flags.json) return;
  const languages = languagesWith(flags.templates, console.error);
  const families = fromFlag('--lang', () => familiesIn(languages.named(flags.lang)));
  const banks = readyBanks().map((name) => {
    const bank = loadReadyBank(name, languages);
    return { name, title: titleIn(bank, flags.lang), problems: bank.problems.length };
  });
  const codes = languages.all.map(({ code }) => code);
  if (flags.json) return printJson({ families, banks, languages: codes });

  for (const topic of new Set(families.map((family) => family.topic))) {
    const rows = families
      .filter((family) => family.topic === topic)
      .flatMap(({ id, title, layouts, difficulty }) => [
        [id.padEnd(26), title],
        ...DIFFICULTIES.flatMap((level) => {
          const named = layouts.filter((layout) => difficulty[layout] === level);
          return named.length > 0 ? [['', `  ${level}: ${named.join(', ')}`]] : [];
        }),
      ]);
    console.log(`Topic ${topic}\n${aligned(rows, '  ')}\n`);
  }
  const bankRows = banks.map(({ name, title, problems }) => [
    name,
    `${problems} problems`,
    `${title}${name === DEFAULT_BANK ? ' (the default)' : ''}`,
  ]);
  console.log(`Ready banks\n${aligned(bankRows, '  ')}\n\nLanguages: ${codes.join(', ')}`);
}
