import './no-eval.ts';
import { issueVariants } from '../../course/issue.ts';
import { problemsOf } from '../../course/run.ts';
import { precisionView } from '../../documents/exercise-view.ts';
import { inHundredths, totalOf } from '../../grading/grade-variant.ts';
import { emptyEntry, fromSuspendData, toSuspendData } from '../suspend-data.ts';
import { typedIn, watchBoxes } from './boxes.ts';
import { kit, openDesk } from './desk.ts';
import { closureOf, handIn, type Item, itemView, keepTyped, type News } from './homework.ts';
import { connect } from './scorm-api.ts';

// The page of a SCORM package: a bank's problems, drawn for the LMS's learner and marked in their browser.

const SAVE_AFTER_MS = 2000;
const RETRY_MS = 5000;

if (!kit.homework) throw new RangeError('The page has no bank.');
const { bank, seed, attempts } = kit.homework;
const lms = connect();
const learner = lms?.read('cmi.core.student_id').trim() || 'guest';
const stored = fromSuspendData(kit.id, lms?.read('cmi.suspend_data') ?? '');
const items: Item[] = problemsOf({ variants: issueVariants(bank, seed, learner) }, bank).map((problem, index) => {
  return { problem, index, attempts, entry: stored[index] ?? emptyEntry() };
});

let desk = openDesk([lms?.read('cmi.core.lesson_location'), lms?.read('cmi.student_preference.language')]);
let timer = 0;
let isUnsaved = false;

const total = (): { score: number; max: number } =>
  totalOf(items.map(({ entry, problem }) => ({ score: entry.best, max: problem.points })));

function showWarning(): void {
  const note = document.querySelector('.closing');
  if (note) note.textContent = isUnsaved ? desk.set.language.phrases.text('web.scorm.unsaved') : '';
}

function save(): void {
  if (!lms) return;
  const { score, max } = total();
  const marks = {
    'cmi.core.score.min': '0',
    'cmi.core.score.max': '100',
    'cmi.core.score.raw': String(inHundredths((100 * score) / max)),
  };
  isUnsaved = !lms.store({
    'cmi.suspend_data': toSuspendData(
      kit.id,
      items.map(({ entry }) => entry),
    ),
    'cmi.core.lesson_location': desk.set.language.code,
    // An LMS may open a completed package for review only, so it is not completed while marks can still be won.
    'cmi.core.lesson_status': items.every(closureOf) ? 'completed' : 'incomplete',
    ...(items.some(({ entry }) => entry.used > 0) && marks),
  });
  saveLater(isUnsaved ? RETRY_MS : undefined);
  showWarning();
}

function saveLater(delay?: number): void {
  window.clearTimeout(timer);
  if (delay !== undefined) timer = window.setTimeout(save, delay);
}

function show(focus?: string, changed?: Item, news?: News): void {
  const { set } = desk;
  const { score, max } = total();
  const handedIn = items.filter(({ entry }) => entry.used > 0).length;
  const view = {
    ...precisionView(
      items.map(({ problem }) => problem),
      set,
    ),
    title: document.title,
    connected: lms !== undefined,
    rules: ['separately', ...(attempts > 1 ? ['best'] : [])].map((key) => set.say(`web.terms.${key}`)),
    handedIn: set.count(handedIn),
    problemCount: set.count(items.length),
    score: handedIn > 0 && set.count(score),
    max: set.count(max),
    problems: items.map((item) => itemView(item, set, item === changed ? news : undefined)),
  };
  desk.show('homework', view, focus);
  showWarning();
}

const itemOf = (form: HTMLFormElement): Item | undefined =>
  items.find(({ index }) => form.closest(`#problem-${index + 1}`));

document.addEventListener('submit', (event) => {
  event.preventDefault();
  const item = event.target instanceof HTMLFormElement && itemOf(event.target);
  const action = event.submitter instanceof HTMLButtonElement ? event.submitter.value : '';
  if (!item || (action !== 'solution' && closureOf(item))) return;
  if (action === 'solution') item.entry.revealed = true;
  const news = action === 'solution' ? undefined : handIn(item, desk.set.language.code, action === 'anyway');
  save();
  show(`#problem-${item.index + 1} .standing`, item, news);
});

document.addEventListener('click', (event) => {
  const link = event.target instanceof Element && event.target.closest<HTMLElement>('a[lang]');
  if (!link) return;
  event.preventDefault();
  desk = openDesk([link.lang]);
  save();
  show('[aria-current]');
});

watchBoxes(
  () => desk.literacy,
  (form) => {
    const item = itemOf(form);
    if (item) keepTyped(item, typedIn(form));
    form.querySelector('.anyway')?.remove();
    saveLater(SAVE_AFTER_MS);
  },
);

document.addEventListener('visibilitychange', () => document.hidden && save());
window.addEventListener('pagehide', ({ persisted }) => {
  save();
  if (!persisted) lms?.finish();
});
show();
save();
