import './no-eval.ts';
import { typedIn, watchBoxes } from './boxes.ts';
import { kit, setUpPage } from './page-setup.ts';
import { openNotebook, saveNotebook } from './self-study/notebook.ts';
import { beginTask, checkTask, type Drawn, drawTask, revealSteps, taskView } from './self-study/task.ts';
import { familiesIn, topicsView } from './self-study/topics.ts';

// The practice page. It draws, sets and marks its problems in the browser, and asks no server for anything.

const notebook = openNotebook(kit.id);
let setup = setUpPage([new URLSearchParams(location.search).get('lang'), notebook.lang, ...navigator.languages]);
let problem: Drawn | undefined;

function show(focus?: string): void {
  saveNotebook(kit.id, notebook);
  if (problem && notebook.task)
    setup.show('practice-problem', taskView(notebook, notebook.task, problem, setup.set), focus);
  else setup.show('practice-topics', topicsView(notebook, setup.set), focus);
}

function open(isFresh: boolean, focus?: string): void {
  const scope = location.hash.slice(1);
  problem = !isFresh && notebook.task?.scope === scope ? drawTask(notebook.task) : undefined;
  if (!problem && familiesIn(scope).length > 0) {
    beginTask(notebook, scope);
    problem = notebook.task && drawTask(notebook.task);
  }
  show(focus);
  window.scrollTo(0, 0);
}

function reveal(more: number): void {
  if (!problem || !notebook.task) return;
  const first = notebook.task.hints + 1;
  revealSteps(notebook, notebook.task, problem, more);
  show(`.working > li:nth-child(${first})`);
}

const ACTIONS: Record<string, () => void> = {
  hint: () => reveal(1),
  solution: () => reveal(Number.POSITIVE_INFINITY),
  another: () => open(true, 'h1'),
  forget: () => {
    if (!window.confirm(setup.set.language.phrases.text('web.practice.forgetSure'))) return;
    [notebook.history, notebook.task] = [[], undefined];
    show('h1');
  },
};

function switchLanguage(event: Event, link: HTMLAnchorElement): void {
  notebook.lang = link.lang;
  saveNotebook(kit.id, notebook);
  link.hash = location.hash;
  if (!kit.languages.some(({ settings }) => settings.code === link.lang)) return;
  event.preventDefault();
  setup = setUpPage([link.lang]);
  show('[aria-current]');
}

document.addEventListener('click', (event) => {
  const target = event.target instanceof Element ? event.target.closest('[data-action], a[lang]') : null;
  if (target instanceof HTMLAnchorElement) switchLanguage(event, target);
  else if (target instanceof HTMLElement) ACTIONS[target.dataset.action ?? '']?.();
});

document.addEventListener('submit', (event) => {
  event.preventDefault();
  if (!problem || !notebook.task || !(event.target instanceof HTMLFormElement)) return;
  notebook.task.typed = typedIn(event.target);
  checkTask(notebook, notebook.task, problem, setup.set);
  show('.standing');
});

watchBoxes(
  () => setup.literacy,
  (form) => {
    if (notebook.task) notebook.task.typed = typedIn(form);
    saveNotebook(kit.id, notebook);
  },
);

// A link to a topic asks for a new problem once the last is finished. A reload keeps whatever was shown.
window.addEventListener('hashchange', () => open(notebook.task?.outcome !== undefined, 'h1'));
open(false);
