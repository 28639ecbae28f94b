import { DEFAULT_BANK, loadReadyBank, readyBanks } from '../course/bank.ts';
import { titleIn } from '../documents/course.ts';
import { loadLanguages } from '../documents/languages.ts';
import { openTemplates } from '../documents/templates.ts';
import { listFamilies } from '../index.ts';
import { aligned, printJson } from './terminal.ts';

export function list({ json }: { json?: boolean }): void {
  const languages = loadLanguages(openTemplates());
  const families = listFamilies();
  const banks = readyBanks().map((name) => {
    const bank = loadReadyBank(name, languages);
    return { name, title: titleIn(bank, 'en'), problems: bank.problems.length };
  });
  if (json) {
    printJson({ families, banks, languages: languages.all.map(({ code }) => code) });
    return;
  }
  const familyRows = families.flatMap(({ id, title, layouts }) => [
    [id, title],
    ['', `layouts: ${layouts.join(', ')}`],
  ]);
  const bankRows = banks.map(({ name, title, problems }) => [
    name,
    `${problems} problems`,
    `${title}${name === DEFAULT_BANK ? ' (the default)' : ''}`,
  ]);
  console.log(`Families\n${aligned(familyRows, '  ')}\n\nReady banks\n${aligned(bankRows, '  ')}`);
  console.log(`\nLanguages: ${languages.all.map(({ code }) => code).join(', ')}`);
}
