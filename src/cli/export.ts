import { basename, dirname } from 'node:path';
import { loadBank } from '../course/bank.ts';
import { openFolder } from '../course/files.ts';
import { offlinePage } from '../lms/offline.ts';
import { scormPackage } from '../lms/scorm.ts';
import { InputError, quote } from '../quantities/errors.ts';
import { choiceFlag, fromFlag, languagesWith, listFlag } from './flags.ts';
import { terminalOutput } from './terminal.ts';

interface ExportFlags {
  to: string;
  out: string;
  lang: string;
  seed?: string;
  variants?: string;
  attempts?: string;
  templates?: string;
}

export function exportCommand(name: string | undefined, flags: ExportFlags): void {
  const { notify } = terminalOutput();
  const { out, seed } = flags;
  if (flags.to === 'scorm') {
    const languages = languagesWith(flags.templates, notify);
    openFolder(dirname(out)).write(
      basename(out),
      scormPackage(
        languages,
        { bank: loadBank(name, languages), seed: seed ?? 'x', attempts: Number(flags.attempts ?? 3) },
        flags.lang.split(','),
      ),
    );
    return;
  }
  choiceFlag('--to', flags.to, ['offline']);
  if (!/\.html?$/i.test(out)) throw new InputError(`--out: ${quote(out)} must end in .html.`);
  if (flags.variants !== undefined) notify('--variants is not used: the offline page draws problems without end.');
  const languages = languagesWith(flags.templates, notify);
  const codes = listFlag(flags.lang, (code) => fromFlag('--lang', () => languages.named(code).code));
  const bank = name === undefined ? undefined : loadBank(name, languages);
  openFolder(dirname(out)).write(basename(out), offlinePage(languages, { bank, codes, seed }));
  console.log(`Wrote ${out}. It needs no network. It shows solutions, so keep graded problems of your own out of it.`);
}
