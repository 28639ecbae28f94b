import { at, type Path, refuse, suggest } from '../../quantities/errors.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { sameDimension, unitNamed } from '../../quantities/units.ts';
import type { LocalText, Passage } from '../family.ts';
import { mapValues } from '../formulas.ts';
import { type Step, step } from '../steps.ts';
import type { Definition } from './definition.ts';
import { kindOfUnit } from './givens.ts';
import { checkFormula, expectDimension, IN_RADIANS, type Scope } from './scope.ts';

/** The instructor's steps, checked, as passages. `scope` gains each step's name. */
export function checkSteps({ steps = [], givens }: Definition, known: Scope): { passages: Passage[]; scope: Scope } {
  const scope = new Map(known);
  // A step that has the name of a result takes its place, and so cannot be used before it is worked out.
  for (const { name } of steps) if (!Object.hasOwn(givens, name)) scope.delete(name);
  const passages = steps.map(({ name, formula, unit, say, slips = {} }, index): Passage => {
    const path = ['steps', index];
    if (scope.has(name)) refuse([...path, 'name'], `${name} is already a given or an earlier step.`);
    const found = expectDimension(formula, unitNamed(unit), scope, [...path, 'formula']);
    const wrong = mapValues(slips, (slip) => (typeof slip === 'string' ? slip : slip.formula));
    // A slip may well have the wrong dimension, so only its syntax and names are checked.
    for (const [id, slip] of Object.entries(wrong)) checkNames(slip, scope, [...path, 'slips', id]);
    const isSlope = unitNamed(unit).angle === 1 && unit !== 'deg' && !found?.angle;
    scope.set(name, isSlope ? IN_RADIANS : unitNamed(unit));
    const worked: Step = { ...step(name, isSlope ? 'slope' : kindOfUnit(unit), formula, wrong), unit };
    return { say: [say ? `step ${name}` : 'model.step'], symbols: { quantity: name }, steps: [worked] };
  });
  return { passages, scope };
}

function checkNames(formula: string, scope: Scope, path: Path): void {
  for (const name of namesIn(at(path, () => parseFormula(formula)))) checkFormula(name, scope, path);
}

export function checkParts({ parts }: Definition, askable: Scope): void {
  parts.forEach(({ name, ...part }, index) => {
    const own =
      askable.get(name) ??
      refuse(
        ['parts', index],
        `"${name}" is no step, and no result of the model. ${suggest(name, [...askable.keys()])}`,
      );
    if (parts.findIndex((other) => other.name === name) < index) refuse(['parts', index], `${name} is asked twice.`);
    const unit = 'unit' in part ? part.unit : undefined;
    if (unit !== undefined && !sameDimension(unitNamed(unit), own === IN_RADIANS ? unitNamed('rad') : own)) {
      refuse(['parts', index, 'unit'], `${unit} is not a unit of ${name}.`);
    }
  });
}

/** The instructor's texts, by the keys that the problem says them with. */
export function wordsOf({ title, statement, steps = [], parts, givens }: Definition): Record<string, LocalText> {
  const texts: [string, LocalText | undefined, Path][] = [
    ['title', title ?? '', ['title']],
    ['statement', statement, ['statement']],
    ...steps.flatMap(({ name, say, slips = {} }, index): typeof texts => [
      [`step ${name}`, say, ['steps', index, 'say']],
      ...Object.entries(slips).map(([id, slip]): (typeof texts)[number] => [
        `slip ${id}`,
        typeof slip === 'string' ? undefined : slip.feedback,
        ['steps', index, 'slips', id],
      ]),
    ]),
    ...parts.map((part, index): (typeof texts)[number] => [
      `name of ${part.name}`,
      'label' in part ? part.label : undefined,
      ['parts', index, 'label'],
    ]),
  ];
  for (const [key, text = '', path] of texts) {
    const all = typeof text === 'string' ? text : Object.values(text).join('\n');
    const unknown = blanksIn(all).find((name) => !Object.hasOwn(givens, name));
    if (unknown) refuse(path, `{{${unknown}}} is not a given. ${suggest(unknown, Object.keys(givens))}`);
    for (const [, formula = ''] of key.startsWith('slip') ? [] : all.matchAll(/\$([^$\n]+)\$/g)) {
      for (const side of formula.split(/[=<>]/)) at(path, () => parseFormula(side));
    }
  }
  return Object.fromEntries(texts.flatMap(([key, text]) => (text === undefined ? [] : [[key, text]])));
}

export function blanksIn(text: string): string[] {
  return [...text.matchAll(/\{\{\s*(\w+)\s*\}\}/g)].map(([, name = '']) => name);
}
