import type { PrintedGivens } from '../problems/family.ts';
import { work } from '../problems/steps.ts';
import { isNumberPart, type Variant } from '../problems/variant.ts';
import { type Values, valueNamed } from '../quantities/evaluate.ts';
import { accepts } from '../quantities/tolerance.ts';
import { roundTo } from '../quantities/write-number.ts';
import { BLANK, type Check } from './check-answer.ts';
import { isNear, isRead } from './closeness.ts';
import { unitSlipNear } from './diagnosis.ts';
import { type Earlier, isGeneral, looksInvented } from './follow-through.ts';
import { type Habit, signHabits, unitHabits } from './habits.ts';
import { type Finding, type Judged, judgeParts, type WrongNumber } from './judge-parts.ts';
import { rework } from './working.ts';
import { type Fit, findWrongNumbers, fitsIn, isWrong, withWrongNumber } from './wrong-number.ts';

// One error that no box shows may spoil several answers. The paper is then marked again, against the problem as the
// student had it, and the error is charged to the first answer that it spoilt.

type Findings = Judged['findings'];
type Cause = Pick<Finding, 'mistake' | 'wrongNumbers' | 'step'>;

/** The greatest factor by which a number is miscopied or miscalculated: as a rule, at a stretch, and at all. */
const OUT_BY = { commonly: 1.6, plausibly: 3, ever: 11 };

const isCharged = ({ verdict }: Finding): boolean => verdict === 'incorrect';
const isEarned = ({ verdict }: Finding): boolean => verdict === 'correct' || verdict === 'follow-through';
const namesOwnSlip = ({ mistake, possibleMistakes = [] }: Finding): boolean =>
  [mistake ?? [], possibleMistakes].flat().some((id) => !isGeneral(id));

/** A finding without what was inferred from it. */
function asRead({ mistake: _, possibleMistakes: __, step: ___, ...check }: Finding): Check {
  return check;
}

/** The findings if the student's problem had been the one set. */
function judgeAgain(variant: Variant, { findings }: Judged, factor: Habit['factor'] = () => 1): Findings {
  const values = work(variant.givens, variant.steps);
  const parts = variant.parts.map((it) => (isNumberPart(it) ? { ...it, value: valueNamed(values, it.id) } : it));
  return judgeParts({ ...variant, parts }, (part) => {
    const check = asRead(findings.get(part.id) ?? BLANK);
    if (!isNumberPart(part) || !isRead(check)) return check;
    const value = check.value / factor(variant.parts.filter(isNumberPart).find(({ id }) => id === part.id) ?? part);
    const verdict = check.verdict === 'review' ? 'review' : accepts(value, part) ? 'correct' : 'incorrect';
    return { ...check, verdict, value, written: check.written ?? check.value, alternatives: undefined };
  }).findings;
}

/** No part loses by the second marking. */
function merged({ findings }: Judged, again: Findings, cause: Cause | undefined): Findings {
  let isPaid = false;
  const entries = [...findings].map(([id, first]): [string, Finding] => {
    const second = again.get(id);
    if (!second || first.verdict === 'correct') return [id, first];
    if (first.verdict === 'follow-through') return [id, isPaid && isEarned(second) ? asRead(first) : first];
    if (!isCharged(first)) return [id, first];
    const { mistake, possibleMistakes, step } = second;
    if (!isEarned(second)) return [id, isPaid ? { ...asRead(first), mistake, possibleMistakes, step } : first];
    if (isPaid) return [id, { ...asRead(first), verdict: 'follow-through' }];
    isPaid = true;
    return [id, cause ? { ...asRead(first), step: first.step, ...cause } : first];
  });
  return new Map(entries);
}

const countIn = (findings: Findings, holds: (finding: Finding) => boolean): number =>
  [...findings.values()].filter(holds).length;

/** A zero, a one, or one number in boxes whose keys differ, is evidence of nothing. */
function isTelling({ part, answer: { value, written = value } }: Earlier, all: readonly Earlier[]): boolean {
  const isRepeated = all.some((other) => other.answer.value === value && !accepts(other.part.value, part));
  return value !== 0 && Math.abs(written) !== 1 && !isRepeated;
}

/** A habit has no number to adjust, so each answer that it gives is evidence for it. */
function byHabit(judged: Judged, habits: readonly Habit[]): Findings | undefined {
  const workings = new Map<Variant['givens'], Values>();
  const tried = habits.flatMap(({ mistake, variant, factor }) => {
    const worked = workings.get(variant.givens) ?? work(variant.givens, variant.steps);
    workings.set(variant.givens, worked);
    const written = ({ part }: Earlier): number => factor(part) * valueNamed(worked, part.id);
    const gives = (it: Earlier): boolean => accepts(it.answer.value, { ...it.part, value: written(it) });
    if (!judged.answered.every((it) => isWrong(it) || gives(it))) return [];
    const explained = judged.answered.filter((it) => isWrong(it) && fitsIn(() => written(it), it));
    if (!explained.some((it) => isTelling(it, judged.answered))) return [];
    const again = judgeAgain(variant, judged, factor);
    const left = countIn(again, isCharged);
    return explained.length > left ? [{ left, findings: merged(judged, again, { mistake }) }] : [];
  });
  return tried.sort((a, b) => a.left - b.left)[0]?.findings;
}

/** The wrong answers that do not simply follow from the student's earlier ones. */
function independentAmong(variant: Variant, answered: readonly Earlier[]): Earlier[] {
  return answered.filter(({ part, answer }, index) => {
    const carried = new Map(answered.slice(0, index).map((it) => [it.part.id, it.answer.value]));
    return !isNear(answer.value, valueNamed(rework(variant, { carried, slips: [] }), part.id), 0.02, part);
  });
}

const holds = ({ range: [least, most] }: Fit, ratio: number): boolean => least <= ratio && ratio <= most;

/** The given with the fewest figures that fits. */
function describe({ name, ratio, range }: Fit, printed: PrintedGivens): WrongNumber {
  const { shown, unit } = printed[name] ?? {};
  if (shown === undefined) return { name };
  const roundings = [1, 2, 3, 4].map((figures) => roundTo(ratio * shown, figures));
  const used = roundings.find((it) => range[0] <= it / shown && it / shown <= range[1]) ?? roundings[3];
  return { name, used, given: roundTo(shown, 10), unit };
}

/** It claims only what all the numbers that fit have in common. */
function causeOf(variant: Variant, fits: readonly Fit[], printed: PrintedGivens): Cause {
  const steps = variant.steps.filter(({ name }) => fits.some((fit) => fit.name === name));
  const scaled = fits.map((fit) => exactSlip(variant, fit));
  const slip = scaled.find(Boolean);
  const mistake =
    steps.length === 0 ? 'miscopiedGiven' : steps.length === fits.length ? 'wrongIntermediate' : undefined;
  const step = steps[0]?.passage;
  if (slip && fits.length > 1) return { mistake: slip, step };
  return {
    mistake: slip ?? mistake,
    wrongNumbers: fits.map((fit) => (fits.length > 1 ? { name: fit.name } : describe(fit, printed))),
    step,
  };
}

/** The general slip that gives exactly this ratio, if one does. */
function exactSlip({ parts }: Variant, fit: Fit): string | undefined {
  const scaled = unitSlipNear(fit.ratio, parts);
  return holds(fit, -1) ? 'sign' : scaled && holds(fit, scaled.factor) ? scaled.id : undefined;
}

/**
 * One answer fixes the wrong number, and each further one that does not follow from the others confirms it. It needs
 * one confirmation, and another for each doubt: a second error, a blank that could have told, or a far-fetched value.
 */
function byWrongNumber(variant: Variant, judged: Judged, printed: PrintedGivens): Findings | undefined {
  const independent = independentAmong(variant, judged.answered).filter((it) => isTelling(it, judged.answered));
  const hasBlank = judged.answered.length < variant.parts.filter(isNumberPart).length;
  const weighed = findWrongNumbers(variant, judged.answered).flatMap((fit) => {
    const outBy = Math.max(Math.abs(fit.ratio), 1 / Math.abs(fit.ratio));
    const isExact = exactSlip(variant, fit) !== undefined;
    if (fit.explains.length < 2 || (outBy > OUT_BY.ever && !isExact)) return [];
    const confirmed = fit.explains.filter((it) => independent.includes(it)).length - (isExact ? 0 : 1);
    const again = judgeAgain(withWrongNumber(variant, fit), judged);
    const left = countIn(again, isCharged);
    const isFarFetched = !isExact && (fit.ratio < 0 || outBy > OUT_BY.plausibly);
    const doubts = countIn(again, (it) => isCharged(it) && !namesOwnSlip(it)) + Number(hasBlank) + Number(isFarFetched);
    // A difference of near values can throw an honest answer too far out to be carried, and then nothing confirms it.
    const isMagnified =
      left === 0 &&
      doubts === 0 &&
      outBy <= OUT_BY.commonly &&
      !fit.explains.some((it) => looksInvented(it.part, it.answer));
    return [{ fit, again, left, confirmed, isBelieved: confirmed > doubts || isMagnified }];
  });
  const [best] = weighed.filter((it) => it.isBelieved).sort((a, b) => a.left - b.left || b.confirmed - a.confirmed);
  if (!best || best.left + 1 >= countIn(judged.findings, isCharged)) return undefined;
  const rivals = weighed.filter(({ left }) => left <= best.left).map(({ fit }) => fit);
  return merged(judged, best.again, best.confirmed > 0 ? causeOf(variant, rivals, printed) : {});
}

/** The findings, with any one error that spoilt several answers charged once. */
export function chargeOnce(variant: Variant, judged: Judged, printed: PrintedGivens): Findings {
  const charged = [...judged.findings.values()].filter((it) => isCharged(it) && isRead(it));
  if (charged.length === 0 || (charged.length === 1 && charged.every(namesOwnSlip))) return judged.findings;
  return (
    byHabit(judged, [...signHabits(variant), ...unitHabits(variant, printed)]) ??
    (charged.length > 1 ? byWrongNumber(variant, judged, printed) : undefined) ??
    judged.findings
  );
}
