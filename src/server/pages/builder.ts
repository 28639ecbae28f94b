import type { Hono } from 'hono';
import { type Bank, loadReadyBank, parseBank } from '../../course/bank.ts';
import { readYaml } from '../../course/read-yaml.ts';
import { DEFAULT_BANK, readyBanks } from '../../course/ready-banks.ts';
import { titleIn } from '../../documents/course.ts';
import { exampleOf } from '../../documents/gallery.ts';
import { fillLayout } from '../../documents/layouts.ts';
import type { Typesetter } from '../../documents/typesetter.ts';
import { titleOf } from '../../documents/wording.ts';
import type { Family } from '../../problems/family.ts';
import { FAMILIES, familyNamed, TOPICS } from '../../problems/registry.ts';
import type { Form } from '../http/body.ts';
import { type Outcome, type Screen, screen, type Visit } from '../http/screen.ts';
import type { Env } from '../site.ts';
import { type Assignment, createAssignment, replaceBank } from '../store/assignments.ts';
import type { Course } from '../store/courses.ts';
import { checkBank } from '../work/bank-languages.ts';
import { checkSeed } from '../work/checked-input.ts';
import { ownAssignment, ownCourse } from '../work/owned.ts';
import { DEFAULT_RULES } from '../work/rules.ts';
import { bankIn, type Choices, choicesIn, SELECTS } from './builder-form.ts';
import { optionsView } from './fields.ts';
import { assignmentPath, assignmentTitle, trailTo } from './subjects.ts';

const thumbnails = new Map<string, unknown>();

function thumbnailOf(family: Family, set: Typesetter): unknown {
  const key = `${set.language.code} ${family.id}`;
  if (!thumbnails.has(key)) {
    const { figures, questions } = exampleOf(family, Object.keys(family.layouts)[0] ?? '', set);
    thumbnails.set(key, [...figures, ...questions.flatMap((it) => it.figures)][0]?.svg);
  }
  return thumbnails.get(key);
}

function builderView({ site, set, text }: Visit, choices: Choices | undefined): object {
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
    title: choices?.text('title'),
    tolerance: choices?.text('tolerance') || 1,
    ready: optionsView(readyBanks(), DEFAULT_BANK, (name) =>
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

/** The three ways to a bank, each ending in `save`. */
function bankActions<Subject extends { lang: string }>(
  save: (visit: Visit, subject: Subject, bank: Bank, seed: string) => Promise<Outcome>,
): Screen<Subject>['actions'] {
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
    gallery: action(async ({ site }, form) => parseBank(bankIn(form), site.languages)),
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

export function builderPages(app: Hono<Env>): void {
  screen(app, '/courses/:course/new', {
    find: ownCourse,
    async show(visit, course, refused) {
      const heading = visit.text('course.newAssignment');
      return {
        layout: 'builder',
        view: { ...builderView(visit, galleryForm(refused)), heading },
        heading,
        trail: trailTo(visit, course),
        wide: true,
      };
    },
    actions: bankActions<Course>(async ({ site, now }, course, bank, seed) => {
      const assignment = await createAssignment(site.db, course, { bank, seed, rules: DEFAULT_RULES }, now);
      return { done: 'assignmentMade', to: assignmentPath(assignment) };
    }),
  });

  screen(app, '/assignments/:assignment/problems', {
    find: ownAssignment,
    async show(visit, assignment, refused) {
      const heading = visit.text('assignment.change');
      const choices = galleryForm(refused) ?? choicesIn(assignment.bank, assignmentTitle(visit, assignment));
      const view = { ...builderView(visit, choices), heading, replaces: true };
      return { layout: 'builder', view, heading, trail: trailTo(visit, assignment.course, assignment), wide: true };
    },
    actions: bankActions<Assignment>(async ({ site, now }, assignment, bank, seed) => {
      await replaceBank(site.db, assignment, bank, seed, now);
      return { done: 'saved', to: assignmentPath(assignment) };
    }),
  });

  screen(app, '/gallery/:family/:layout', {
    find: async ({ param }) => familyNamed(param('family')),
    async show({ c, site, set, param }, family) {
      const view = exampleOf(family, param('layout'), set);
      if (c.req.query('fragment')) return c.html(fillLayout(site.layouts, 'task', set, view));
      return { layout: 'example', view };
    },
  });
}
