import { at, type Path, quote, refuse, suggest } from '../../quantities/errors.ts';
import { namesIn, parseFormula } from '../../quantities/expression.ts';
import { sameDimension, unitNamed } from '../../quantities/units.ts';
import type { LocalText, Passage } from '../family.ts';
import { mapValues } from '../formulas.ts';
import { type Step, step } from '../steps.ts';
import { conversionOf, degreesIn } from './angles.ts';
import { type Definition, OWN_LIMITS } from './definition.ts';
import { kindOfUnit } from './givens.ts';
import { checkFormula, expectDimension, IN_RADIANS, type Scope } from './scope.ts';

const RADIAN = unitNamed('rad');

/** The instructor's steps, checked, as passages. `scope` gains each step's name. */
export function checkSteps({ steps = [], givens }: Definition, known: Scope): { passages: Passage[]; scope: Scope } {
  // Each slip costs a pass through the steps in every draw.
  if (steps.flatMap(({ slips = {} }) => Object.keys(slips)).length > OWN_LIMITS.slips)
    refuse(['steps'], `too many slips. The limit is ${OWN_LIMITS.slips} in all.`);
  const scope = new Map(known);
  // A step that has the name of a result takes its place, and so cannot be used before it is worked out.
  for (const { name } of steps) if (!Object.hasOwn(givens, name)) scope.delete(name);
  const passages = steps.map(({ name, formula, unit, say, slips = {} }, index): Passage => {
    const path = ['steps', index];
    if (scope.has(name)) refuse([...path, 'name'], `${name} is already a given or an earlier step.`);
    const place = [...path, 'formula'];
    expectDimension(formula, unitNamed(unit), scope, place);
    const isSlope = unit !== 'deg' && sameDimension(unitNamed(unit), RADIAN) && !degreesIn(formula, scope, place);
    const held = unitNamed(isSlope ? '' : unit);
    const conversion = conversionOf(formula, held.angle, scope, place);
    const converted = (written: string): string => (conversion ? `(${written})${conversion}` : written);
    const wrong = mapValues(slips, (slip) => (typeof slip === 'string' ? slip : slip.formula));
    for (const [id, slip] of Object.entries(wrong)) {
      // A slip may well have the wrong dimension, so only its syntax and names are checked.
      checkNames(slip, scope, [...path, 'slips', id]);
      if (slip === formula) refuse([...path, 'slips', id], 'this is the right formula. Write the wrong one.');
    }
    scope.set(name, isSlope ? IN_RADIANS : held);
    const kind = isSlope ? 'slope' : kindOfUnit(unit);
    const worked: Step = { ...step(name, kind, converted(formula), mapValues(wrong, converted)), unit };
    return { say: [say ? `step ${name}` : 'model.step'], symbols: { quantity: name }, steps: [worked] };
  });
  return { passages, scope };
}

function checkNames(formula: string, scope: Scope, path: Path): void {
  for (const name of namesIn(at(path, () => parseFormula(formula)))) checkFormula(name, scope, path);
}

function remedyFor(name: string, askable: Scope): string {
  const needsRigidity = /^(y_|theta_|x?ymax$)/.test(name) && askable.has('xMmax') && !askable.has('ymax');
  return needsRigidity ? 'Give the beam its EI.' : suggest(name, [...askable.keys()]);
}

export function checkParts({ parts }: Definition, askable: Scope): void {
  parts.forEach(({ name, ...part }, index) => {
    const own =
      askable.get(name) ??
      refuse(['parts', index], `${quote(name)} is no step, and no result of the model. ${remedyFor(name, askable)}`);
    if (parts.findIndex((other) => other.name === name) < index) refuse(['parts', index], `${name} is asked twice.`);
    const unit = 'unit' in part ? part.unit : undefined;
    if (unit !== undefined && !sameDimension(unitNamed(unit), own === IN_RADIANS ? RADIAN : own)) {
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
    if (unknown) {
      const isStep = steps.some(({ name }) => name === unknown);
      const remedy = isStep ? `For a step's symbol, write $${unknown}$.` : suggest(unknown, Object.keys(givens));
      refuse(path, `{{${unknown}}} is not a given. ${remedy}`);
    }
    const single = Object.keys(givens).find((name) => new RegExp(`(?<![{_^])\\{${name}\\}`).test(all));
    if (single) refuse(path, `write {{${single}}}, with two braces, to show that given.`);
    for (const [, formula = ''] of key.startsWith('slip') ? [] : all.matchAll(/\$([^$\n]+)\$/g)) {
      if (formula.includes('\\'))
        refuse(path, 'write a formula as in a step, and not in TeX: $tau_max$, $b * h^2 / 6$.');
      for (const side of formula.split(/[=<>]/)) at(path, () => parseFormula(side));
    }
  }
  return Object.fromEntries(texts.flatMap(([key, text]) => (text === undefined ? [] : [[key, text]])));
}

export function blanksIn(text: string): string[] {
  return [...text.matchAll(/\{\{\s*(\w+)\s*\}\}/g)].map(([, name = '']) => name);
}
