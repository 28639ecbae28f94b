import './no-eval.ts';
import { issueVariants } from '../../course/runs/issue.ts';
import { problemsOf } from '../../course/runs/run.ts';
import { precisionView } from '../../documents/views/exercise-view.ts';
import { inHundredths, totalOf } from '../../grading/grade-variant.ts';
import { emptyEntry, fromSuspendData, toSuspendData } from '../suspend-data.ts';
import { typedIn, watchBoxes } from './boxes.ts';
import { kit, setUpPage } from './page-setup.ts';
import { closureOf, handIn, type Item, itemView, keepTyped, type News } from './scorm/homework.ts';
import { connect } from './scorm/scorm-api.ts';

// The page of a SCORM package: a bank's problems, drawn for the LMS's learner and marked in their browser.

const SAVE_AFTER_MS = 2000;
const RETRY_MS = 5000;

if (!kit.homework) throw new RangeError('The page has no bank.');
const { bank, seed, attempts } = kit.homework;
const player = connect();
const mode = player?.read('cmi.core.lesson_mode');
// A preview gets problems that are nobody's, since it shows solutions and counts no attempts.
const lms = mode === 'browse' ? undefined : player;
const isReview = lms !== undefined && (mode === 'review' || lms.read('cmi.core.credit') === 'no-credit');
const learner = lms?.read('cmi.core.student_id').trim() || 'guest';
const suspended = lms?.read('cmi.suspend_data') ?? '';
const stored = fromSuspendData(kit.id, suspended);
const notice = !lms ? 'alone' : isReview ? 'review' : suspended && stored.length === 0 ? 'replaced' : undefined;
const items: Item[] = problemsOf({ variants: issueVariants(bank, seed, learner) }, bank).map((problem, index) => {
  return { problem, index, attempts, isReview, entry: stored[index] ?? emptyEntry() };
});

let setup = setUpPage([lms?.read('cmi.core.lesson_location'), lms?.read('cmi.student_preference.language')]);
let timer = 0;
let isUnsaved = false;
/** The LMS is told only of changes, so that a second copy of the page, left idle, erases nothing. */
let saved = suspended ? packed() : '';

const total = (): { score: number; max: number } =>
  totalOf(items.map(({ entry, problem }) => ({ score: entry.best, max: problem.points })));

function packed(): string {
  return toSuspendData(
    kit.id,
    items.map(({ entry }) => entry),
  );
}

function showWarning(): void {
  const note = document.querySelector('.closing');
  if (note) note.textContent = isUnsaved ? setup.set.language.phrases.text('web.scorm.unsaved') : '';
}

function save(): void {
  if (!lms || isReview) return;
  const data = packed();
  const { score, max } = total();
  const marks = {
    'cmi.core.score.min': '0',
    'cmi.core.score.max': '100',
    'cmi.core.score.raw': String(inHundredths((100 * score) / max)),
  };
  const work = {
    'cmi.suspend_data': data,
    // An LMS may open a completed package for review only, so it is not completed while marks can still be won.
    'cmi.core.lesson_status': items.every(closureOf) ? 'completed' : 'incomplete',
    ...(items.some(({ entry }) => entry.used > 0) && marks),
  };
  isUnsaved = !lms.store({ 'cmi.core.lesson_location': setup.set.language.code, ...(data !== saved && work) });
  if (!isUnsaved) saved = data;
  saveLater(isUnsaved ? RETRY_MS : undefined);
  showWarning();
}

function saveLater(delay?: number): void {
  window.clearTimeout(timer);
  if (delay !== undefined) timer = window.setTimeout(save, delay);
}

function show(focus?: string, changed?: Item, news?: News): void {
  const { set } = setup;
  const { score, max } = total();
  const handedIn = items.filter(({ entry }) => entry.used > 0).length;
  const view = {
    ...precisionView(
      items.map(({ problem }) => problem),
      set,
    ),
    title: document.title,
    notice: notice && set.say(`web.scorm.${notice}`),
    rules: ['separately', ...(attempts > 1 ? ['best'] : [])].map((key) => set.say(`web.terms.${key}`)),
    handedIn: set.count(handedIn),
    problemCount: set.count(items.length),
    score: handedIn > 0 && set.count(score),
    max: set.count(max),
    problems: items.map((item) => itemView(item, set, item === changed ? news : undefined)),
  };
  setup.show('homework', view, focus);
  showWarning();
}

const itemOf = (form: HTMLFormElement): Item | undefined =>
  items.find(({ index }) => form.closest(`#problem-${index + 1}`));

document.addEventListener('submit', (event) => {
  event.preventDefault();
  const item = event.target instanceof HTMLFormElement && itemOf(event.target);
  const action = event.submitter instanceof HTMLButtonElement ? event.submitter.value : '';
  if (!item || (action !== 'solution' && (isReview || closureOf(item)))) return;
  if (action === 'solution') item.entry.revealed = true;
  const news = action === 'solution' ? undefined : handIn(item, setup.set.language.code, action === 'anyway');
  save();
  show(`#problem-${item.index + 1} .standing`, item, news);
});

document.addEventListener('click', (event) => {
  const link = event.target instanceof Element && event.target.closest<HTMLElement>('a[lang]');
  if (!link) return;
  event.preventDefault();
  setup = setUpPage([link.lang]);
  save();
  show('[aria-current]');
});

watchBoxes(
  () => setup.literacy,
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
  if (!persisted) player?.finish();
});
show();
save();
