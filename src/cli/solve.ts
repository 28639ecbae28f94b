import { z } from 'zod';
import { readYaml } from '../course/banks/read-yaml.ts';
import { reportTo } from '../course/notices.ts';
import { type Model, modelSchema, type Results } from '../mechanics/model.ts';
import { solveModel } from '../mechanics/solve.ts';
import { validate } from '../quantities/validate.ts';
import type { DocumentFlags } from './document.ts';
import { printJson } from './terminal.ts';

export async function solveCommand(file: string, flags: DocumentFlags & { json?: boolean }): Promise<void> {
  // Compiling a schema takes longer than using it once.
  z.config({ jitless: true });
  const [model, results] = readYaml(
    file,
    (data): [Model, Results] => {
      const parsed = validate(modelSchema, data);
      return [parsed, solveModel(parsed)];
    },
    reportTo(console.error),
  );
  if (flags.out !== undefined || !flags.json) await (await import('./solve-report.ts')).report(model, results, flags);
  if (flags.json) printJson(results);
}
