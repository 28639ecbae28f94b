import { resultKey, resultUnit } from '../documents/views/results.ts';
import type { Model, Results } from '../mechanics/model.ts';
import { writePlain } from '../quantities/write-number.ts';
import { type DocumentFlags, openDocument } from './document.ts';
import { aligned } from './terminal.ts';

/** The results for a person: a table on the terminal, and with --out a page with the figure and diagrams. */
export async function report(model: Model, results: Results, flags: DocumentFlags & { json?: boolean }): Promise<void> {
  const { language, write } = openDocument(flags);
  const rows = Object.entries(results).map(([name, value]) => [
    name,
    `${writePlain(value, 7)} ${resultUnit(name, model)}`,
    language.phrases.text(resultKey(name, language)).replaceAll('$', ''),
  ]);
  if (!flags.json) console.log(aligned(rows));
  if (flags.out === undefined) return;
  const { renderModelReport } = await import('../documents/pages/model-report.ts');
  await write(`model.title.${model.kind}`, (pages) => renderModelReport(pages, language.code, model, results));
}
