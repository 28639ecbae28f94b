import { builtCatalogue } from '../course/banks/built-catalogue.ts';
import type { Catalogue } from '../course/banks/catalogue.ts';
import { DEFAULT_BANK } from '../course/banks/ready-banks.ts';
import { DIFFICULTIES } from '../problems/family.ts';
import type { DocumentFlags } from './document.ts';
import { aligned, printJson } from './terminal.ts';

async function catalogueFor({ templates, lang }: DocumentFlags): Promise<Catalogue> {
  const built = templates === undefined ? builtCatalogue(lang) : undefined;
  if (built) return built;
  const [{ catalogueOf }, { languageFlag, languagesWith }] = await Promise.all([
    import('../course/banks/catalogue.ts'),
    import('./flags.ts'),
  ]);
  const languages = languagesWith(templates, console.error);
  languageFlag(languages, lang);
  return catalogueOf(languages, lang);
}

async function writeGallery(flags: DocumentFlags): Promise<void> {
  const [{ openDocument }, { renderGallery }] = await Promise.all([
    import('./document.ts'),
    import('../documents/pages/gallery.ts'),
  ]);
  const { language, write } = openDocument(flags);
  await write('gallery.title', (pages) => renderGallery(pages, language.code));
}

export async function list(flags: DocumentFlags & { json?: boolean }): Promise<void> {
  if (flags.out !== undefined) await writeGallery(flags);
  if (flags.out !== undefined && !flags.json) return;
  const { families, banks, languages: codes } = await catalogueFor(flags);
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
