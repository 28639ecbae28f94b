import { readYaml } from '../course/read-yaml.ts';
import { modelSchema } from '../mechanics/model.ts';
import { kindOfResult, solveModel } from '../mechanics/solve.ts';
import { unitOf } from '../quantities/units.ts';
import { validate } from '../quantities/validate.ts';
import { writePlain } from '../quantities/write-number.ts';
import { aligned, printJson } from './terminal.ts';

export function solveCommand(file: string, { json }: { json?: boolean }): void {
  const { units, results } = readYaml(file, (data) => {
    const model = validate(modelSchema, data);
    return { units: model.units, results: solveModel(model) };
  });
  if (json) {
    printJson(results);
    return;
  }
  const base = { length: units?.length ?? '?', force: units?.force ?? '?' };
  const rows = Object.entries(results).map(([name, value]) => {
    const unit = unitOf(kindOfResult(name), base);
    return [name, `${writePlain(value, 7)} ${unit.includes('?') ? '' : unit}`];
  });
  console.log(aligned(rows));
}
