import { isDeepStrictEqual } from 'node:util';
import type { Hono } from 'hono';
import { type Bank, loadReadyBank, parseBank } from '../../course/banks/bank.ts';
import { familyOf } from '../../course/banks/pool.ts';
import { readYaml } from '../../course/banks/read-yaml.ts';
import { DEFAULT_BANK, readyBanks } from '../../course/banks/ready-banks.ts';
import { titleIn } from '../../documents/course.ts';
import { titleOf } from '../../documents/languages/wording.ts';
import { exampleOf } from '../../documents/pages/gallery.ts';
import { fillLayout } from '../../documents/pages/layouts.ts';
import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import { FAMILIES, familyNamed, TOPICS } from '../../families/registry.ts';
import type { Family } from '../../problems/family.ts';
import type { Form } from '../http/body.ts';
import { type InstructorPage, instructorPage, type Outcome, type Visit } from '../http/instructor-page.ts';
import { Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { type Assignment, createAssignment, outOfPractice, rename, replaceBank } from '../store/assignments.ts';
import type { Course } from '../store/courses.ts';
import { checkBank } from '../work/bank-languages.ts';
import { checkSeed, checkTitle } from '../work/checked-input.ts';
import { ownAssignment, ownCourse } from '../work/owned.ts';
import { DEFAULT_RULES } from '../work/rules.ts';
import { bankIn, type Choices, cardsOf, choicesIn, SELECTS } from './forms/builder-form.ts';
import { optionsView } from './forms/fields.ts';
import { titleFields, titleFrom } from './forms/title-field.ts';
import { assignmentPath, assignmentSet, trailTo } from './subjects.ts';

const thumbnails = new Map<string, unknown>();

function thumbnailOf(family: Family, set: Typesetter): unknown {
  const key = `${set.language.code} ${family.id}`;
  if (!thumbnails.has(key)) {
    const { figures, questions } = exampleOf(family, Object.keys(family.layouts)[0] ?? '', set);
    thumbnails.set(key, [...figures, ...questions.flatMap((it) => it.figures)][0]?.svg);
  }
  return thumbnails.get(key);
}

function builderView({ site, set, text }: Visit, choices: Choices | undefined, readyChoice?: string): object {
  const familyView = (family: Family): object => ({
    id: family.id,
    title: titleOf(family, set),
    thumbnail: thumbnailOf(family, set),
    chosen: choices?.all('family').includes(family.id),
    points: choices?.text(`points-${family.id}`) || 10,
    count: choices?.text(`count-${family.id}`) || 1,
    layouts: Object.entries(family.layouts).map(([layout, [level]], index) => ({
      layout,
      number: set.count(index + 1),
      difficulty: set.say(`difficulty.${level}`),
      chosen: choices?.all(`layouts-${family.id}`).includes(layout),
    })),
  });
  const nameOf = (value: string): string =>
    set.language.phrases.has(`web.option.${value}`) ? text(`option.${value}`) : value;
  return {
    tolerance: choices?.text('tolerance') ?? 1,
    ready: optionsView(readyBanks(), readyChoice, (name) =>
      titleIn(loadReadyBank(name, site.languages), set.language.code),
    ),
    selects: Object.entries(SELECTS).map(([name, values]) => ({
      name,
      label: text(`builder.${name}`),
      options: optionsView(values, choices?.text(name), nameOf),
    })),
    topics: TOPICS.map((topic) => ({
      name: set.say(`topics.${topic}`),
      families: FAMILIES.filter((family) => family.topic === topic).map(familyView),
    })),
  };
}

/** The problems that no card of the gallery stands for. */
function rowsView(visit: Visit, assignment: Assignment, choices: Choices): object[] {
  const { problems } = assignment.bank;
  const [cards, words] = [cardsOf(problems), assignmentSet(visit, assignment)];
  const rows = problems.map(({ pool }, index) => ({
    index,
    number: visit.set.count(index + 1),
    titles: [...new Set(pool.map(familyOf))].map((family) => titleOf(family, words)),
    chosen: choices.all('keep').includes(String(index)),
    points: choices.text(`points-${index}`),
  }));
  return rows.filter(({ index }) => !cards[index]);
}

/** The two ways to a whole bank, each ending in `save`. */
function bankActions<Subject extends { lang: string }>(
  save: (visit: Visit, subject: Subject, bank: Bank, seed: string) => Promise<Outcome>,
): NonNullable<InstructorPage<Subject>['actions']> {
  const action =
    (read: (visit: Visit, form: Form) => Promise<Bank>) =>
    async (visit: Visit, subject: Subject, form: Form): Promise<Outcome> =>
      save(
        visit,
        subject,
        checkBank(await read(visit, form), subject.lang, visit.site.languages),
        checkSeed(form.text('seed')),
      );
  return {
    ready: action(async ({ site }, form) => loadReadyBank(form.text('bank'), site.languages)),
    async upload(visit, subject, form) {
      const notices: string[] = [];
      const read = async ({ site }: Visit): Promise<Bank> =>
        readYaml(
          await form.file('file'),
          (data) => parseBank(data, site.languages),
          (_, it) => notices.push(it),
        );
      const outcome = await action(read)(visit, subject, form);
      // A redirect would lose the notices.
      return notices.length > 0 && 'done' in outcome ? { done: outcome.done, notices, view: {} } : outcome;
    },
  };
}

const galleryForm = (form?: Form): Form | undefined => (form?.text('do') === 'gallery' ? form : undefined);

async function create({ site, now }: Visit, course: Course, bank: Bank, seed: string): Promise<Outcome> {
  const assignment = await createAssignment(site.db, course, { bank, seed, rules: DEFAULT_RULES }, now);
  return { done: 'assignmentMade', to: assignmentPath(assignment) };
}

async function replace({ site, now }: Visit, assignment: Assignment, bank: Bank, seed: string): Promise<Outcome> {
  await replaceBank(site.db, assignment, outOfPractice(bank, seed), seed, now);
  return { done: 'saved', to: assignmentPath(assignment) };
}

/** A form that does not name the revision that it showed is a program's, and lists all the problems that it wants. */
async function edit(visit: Visit, assignment: Assignment, form: Form): Promise<Outcome> {
  const { db, languages } = visit.site;
  const { bank: present, lang, revision } = assignment;
  const [title, seed] = [titleFrom(form, visit, present), checkSeed(form.text('seed'))];
  if (!form.text('revision')) {
    const bank = bankIn(form, title, languages, { ...present, problems: [], avoidPractice: undefined });
    return replace(visit, assignment, checkBank(bank, lang, languages), seed);
  }
  if (form.text('revision') !== String(revision)) throw new Refusal('stale');
  const bank = bankIn(form, title, languages, present);
  const hasNewSeed = seed !== '' && seed !== assignment.seed;
  // Sheets that were printed with a seed match only if practice is not avoided.
  if (hasNewSeed) delete bank.avoidPractice;
  if (hasNewSeed || !isDeepStrictEqual({ ...bank, title: present.title }, present))
    await replaceBank(db, assignment, checkBank(bank, lang, languages), seed, visit.now);
  else if (title !== present.title) await rename(db, assignment, title);
  return { done: 'saved', to: assignmentPath(assignment) };
}

export function builderPages(app: Hono<Env>): void {
  instructorPage(app, '/courses/:course/new', {
    find: ownCourse,
    async show(visit, course, refused) {
      const heading = visit.text('course.newAssignment');
      return {
        layout: 'builder',
        view: { ...builderView(visit, galleryForm(refused), DEFAULT_BANK), title: refused?.text('title'), heading },
        heading,
        trail: trailTo(visit, course),
        wide: true,
      };
    },
    actions: {
      ...bankActions(create),
      async gallery(visit, course, form) {
        const { languages } = visit.site;
        const bank = bankIn(form, checkTitle(form.text('title')), languages);
        return create(visit, course, checkBank(bank, course.lang, languages), checkSeed(form.text('seed')));
      },
    },
  });

  instructorPage(app, '/assignments/:assignment/problems', {
    find: ownAssignment,
    async show(visit, assignment, refused) {
      const heading = visit.text('assignment.change');
      const { bank, revision } = assignment;
      // Its rows are numbered by the problems that it showed, so a form of other problems cannot be filled in again.
      const sent = refused?.text('revision') === String(revision) ? galleryForm(refused) : undefined;
      const choices = sent ?? choicesIn(bank);
      const view = {
        ...builderView(visit, choices),
        ...titleFields(visit, bank, sent),
        rows: rowsView(visit, assignment, choices),
        tolerancesDiffer: choicesIn(bank).text('tolerance') === '',
        heading,
        revision,
        replaces: true,
      };
      return { layout: 'builder', view, heading, trail: trailTo(visit, assignment.course, assignment), wide: true };
    },
    actions: { ...bankActions(replace), gallery: edit },
  });

  instructorPage(app, '/gallery/:family/:layout', {
    find: async ({ param }) => familyNamed(param('family')),
    async show({ c, site, set, param }, family) {
      const view = exampleOf(family, param('layout'), set);
      if (c.req.query('fragment')) return c.html(fillLayout(site.layouts, 'task', set, view));
      return { layout: 'example', view };
    },
  });
}
