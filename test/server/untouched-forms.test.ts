import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadLanguages } from '../../src/documents/languages/languages.ts';
import { openTemplates } from '../../src/documents/languages/templates.ts';
import { openDatabase } from '../../src/server/store/connection/database.ts';
import { workspace } from '../support/cli.ts';
import { useBrowser } from '../support/documents.ts';
import { usePlatform } from '../support/lti.ts';
import { STORES, setUpClass, useServer } from '../support/server.ts';

/** Forms whose button is itself the order to do something, and which show no stored value to be saved. */
const ORDERS = [
  ...['signOut', 'revoke', 'disconnect', 'invite', 'links', 'link', 'print', 'resend', 'deployment', 'address'],
  ...['choose', 'lti-open', 'lti-confirm', 'lti-return', 'lti-register', 'my-problem', 'practice-problem'],
  // These two come before there is an account to save anything in.
  ...['welcome', 'lti-connect'],
];

/** Every form in the layouts, by the action that it names, or else by its file. */
const FORMS = readdirSync('templates/layouts/web').flatMap((file) =>
  [...readFileSync(`templates/layouts/web/${file}`, 'utf8').matchAll(/<form.*?<\/form>/gs)].map(
    ([form]) => /(?:do action|hidden" name="do" value)="(\w+)"/.exec(form)?.[1] ?? file.replace('.hbs', ''),
  ),
);

const OWN = {
  statement: 'Double {{P}}.',
  givens: { P: { value: 625, unit: 'N' } },
  steps: [{ name: 'F', formula: '2 * P', unit: 'N' }],
  parts: ['F'],
};

const AWKWARD = {
  title: { tr: 'Ödev  1', en: 'Week\n1 "a" <b>', fa: '\u200fهفتهٔ ۱' },
  paper: 'Letter',
  conventions: { units: 'US', momentDiagram: 'tension-side', digits: 'latin', symbols: { shear: 'Q' } },
  followThrough: '50%',
  problems: [
    { family: 'beam-reactions', layouts: ['cantilever'], points: 2.55, tolerance: '1.23456789%' },
    { pool: ['centroid', { ...OWN, id: 'twice' }], credit: { sign: '25%' } },
    { family: 'parallel-axis', difficulty: 'easy', followThrough: 0 },
    { ...OWN, points: 0.07 },
    { family: 'beam-reactions', layouts: ['cantilever'], points: 2.55, credit: { sign: '75%' } },
    { topic: 'stress', tolerance: '3%' },
    { family: 'beam-reactions', points: 7 },
  ],
};

const disk = workspace();
cpSync('templates/tr', disk.path('az'), { recursive: true, filter: (name) => !name.endsWith('web.yaml') });
const browser = useBrowser();

/** What a browser would send for each form's first button. `isValid` is whether it would send it at all. */
const formsIn = (page) =>
  browser.tab.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'text/html').forms].map((form) => ({
        isValid: form.checkValidity(),
        fields: [...new FormData(form, form.querySelector('button'))].filter(([, it]) => typeof it === 'string'),
      })),
    page,
  );

describe.each(STORES)('forms that are saved untouched, on %s', (store) => {
  const site = useServer(store, { languages: loadLanguages(openTemplates(disk.path())) });
  const platform = usePlatform(site, 'moodle');
  const other = {};
  beforeAll(async () => Object.assign(other, await openDatabase(site.database)) && other.close);

  async function everything() {
    const stored = {};
    for (const { name } of await other.db.introspection.getTables()) {
      const rows = await other.db.selectFrom(name).selectAll().execute();
      // The queue of scores moves by itself, but its version rises only when it is told of a change.
      const lasting = ({ touched: _, ...row }) => JSON.stringify(name === 'lti_scores' ? row.version : row);
      if (name !== 'rates') stored[name] = rows.map(lasting).sort();
    }
    return stored;
  }
  const send = (path, fields) => site.web.send(path, { method: 'POST', body: new URLSearchParams(fields) });
  const formOn = async (path, action) =>
    (await formsIn((await site.web.get(path)).text))
      .map(({ fields }) => new URLSearchParams(fields))
      .find((fields) => fields.get('do') === action);
  const assignmentRow = (id) => other.db.selectFrom('assignments').selectAll().where('id', '=', id);
  const bankOf = async ({ id }) => JSON.parse((await assignmentRow(id).executeTakeFirst()).bank);
  const storeBank = ({ id }, bank) =>
    other.db
      .updateTable('assignments')
      .set({ bank: JSON.stringify(bank) })
      .where('id', '=', id)
      .execute();

  test('no form changes anything, and none is left out', async () => {
    // In New York this is the second 01:30 of that night.
    const rules = { opens: '1999-12-31T23:59:59.5+03:30', due: '2027-11-07T06:30:45Z', counts: 'last', attempts: 5 };
    const made = await platform.linked({ ids: ['007', '008'], bank: AWKWARD, rules });
    const { course, path, assignment } = made;
    const settings = { do: 'settings', title: ' <Statik> \u200cI', lang: 'az', timeZone: 'America/New_York' };
    await site.web.post(`/courses/${course.id}`, settings);
    await site.web.post(`/courses/${course.id}`, { do: 'add', id: '009', name: 'Əli "A"', lang: 'az' });
    const extend = (id, due) => site.api('PUT', `${path}/students/${id}/extension`, { due, attempts: 2 });
    await extend('007', '2027-11-07T06:45:10Z');
    await made.setRules({ due: '2027-11-01T00:00:00Z' });
    await extend('008', '2027-11-02T00:00:01Z');
    await made.setRules(rules);
    const learner = await made.student('a');
    await learner.send(1, { '1a': '12345', '1b': '7' });
    await learner.send(4, { '4a': '1.250' });
    const decision = { question: '1a', text: '12345', decision: '33%', note: `"x" ${'y'.repeat(495)} ` };
    await site.api('POST', `${path}/students/${learner.id}/decisions`, decision);
    const [{ id }] = await other.db.selectFrom('lti_platforms').select('id').execute();
    await site.web.post('/platforms', { do: 'trust', platform: id, trusts: 'on' });

    const create = async (bank, seed) =>
      (await site.api('POST', `/courses/${course.id}/assignments`, { bank, seed })).body;
    await site.web.post(`/courses/${course.id}`, { ...settings, lang: 'en' });
    const unstarted = [await create('final'), await create('midterm', 'printed'), await create(AWKWARD, 'printed')];
    await site.web.post(`/courses/${course.id}`, settings);
    // As an earlier release stored it, with fewer conventions.
    const { conventions, ...rest } = await bankOf(unstarted[0]);
    await storeBank(unstarted[0], { ...rest, conventions: { ...conventions, shearStress: undefined } });

    const members = await other.db.selectFrom('students').select('id').where('course_id', '=', course.id).execute();
    const pages = [
      ...['/account', '/platforms', '/courses', '/sign-in', `/courses/${course.id}`, `/courses/${course.id}/new`],
      ...[assignment, ...unstarted].flatMap((it) => [`/assignments/${it.id}`, `/assignments/${it.id}/problems`]),
      ...members.flatMap((it) => [`/courses/${course.id}/students/${it.id}`, `${path}/students/${it.id}`]),
      `${path}/review`,
    ];
    // The key is made when it is first needed.
    await site.web.get('/lti/keys');
    const seen = new Set();
    for (const [n, page] of pages.entries()) {
      const forms = await formsIn((await site.web.get(`${page}?lang=${['fa', 'en', 'ar'][n % 3]}`)).text);
      const before = await everything();
      for (const { isValid, fields } of forms) {
        const action = new URLSearchParams(fields).get('do') ?? page.slice(1);
        seen.add(action);
        if (ORDERS.includes(action) || (action === 'ready' && page.endsWith('/new'))) continue;
        // Another tab has changed the language meanwhile.
        const { status } = await send(`${page}?lang=tr`, fields);
        expect([page, action, status < 400 ? 'saved' : 'refused']).toEqual([
          page,
          action,
          isValid ? 'saved' : 'refused',
        ]);
        if (['rules', 'extend', 'decide', 'edit', 'settings'].includes(action) || page.endsWith('/problems'))
          expect([page, action, isValid]).toEqual([page, action, !['ready', 'upload'].includes(action)]);
        expect(await everything(), `${action} on ${page}`).toEqual(before);
      }
    }
    expect([...new Set([...seen, ...ORDERS])].sort()).toEqual([...new Set(FORMS)].sort());
  });

  /** Opens "Change the problems", makes `changes`, saves, and gives the bank before and after. */
  async function edited(changes, bank = AWKWARD) {
    const { assignment, path } = await setUpClass(site.api, { ids: [], bank });
    const before = await bankOf(assignment);
    const form = await formOn(`${path}/problems`, 'gallery');
    changes(form);
    const { status, text } = await send(`${path}/problems`, form);
    const { revision } = await assignmentRow(assignment.id).executeTakeFirst();
    return {
      before,
      after: await bankOf(assignment),
      status,
      text,
      revision,
      resend: () => send(`${path}/problems`, form),
    };
  }

  test('a change in the gallery changes that and nothing else', async () => {
    const { before, after, resend } = await edited((form) => {
      form.set('points-1', '12');
      form.delete('keep', '3');
      form.delete('family', 'parallel-axis');
      form.set('count-beam-reactions', '3');
      form.append('family', 'centroid');
      form.set('units', 'SI');
    });
    const [first, pool, , , second, topic, odd] = before.problems;
    const centroid = expect.objectContaining({ pool: [expect.objectContaining({ family: 'centroid' })], points: 10 });
    expect(after).toEqual({
      ...before,
      conventions: { ...before.conventions, units: 'SI' },
      problems: [first, { ...pool, points: 12 }, second, topic, odd, centroid, second],
    });
    expect((await resend()).status).toBe(409);
  });

  test('a typed tolerance is for every problem, and a new title alone erases no draft', async () => {
    const { before, after } = await edited((form) => form.set('tolerance', '2'));
    expect(after.problems).toEqual(before.problems.map((problem) => ({ ...problem, tolerance: 0.02 })));
    const renamed = await edited((form) => form.set('title', 'Other'));
    expect([renamed.after, renamed.revision]).toEqual([{ ...before, title: 'Other' }, 1]);
  });

  test('a refused form comes back as it was sent', async () => {
    const { before, after, status, text } = await edited((form) => {
      form.set('points-1', '0');
      form.delete('keep', '3');
    });
    const form = new URLSearchParams((await formsIn(text)).at(-1).fields);
    expect([status, after, form.get('points-1'), form.getAll('keep')]).toEqual([400, before, '0', ['1', '5', '6']]);
  });

  test("a program's form, which names no revision, replaces all the problems", async () => {
    const { assignment, path } = await setUpClass(site.api, { ids: [], bank: AWKWARD });
    await site.web.post(`${path}/problems`, { do: 'gallery', title: 'New', family: 'beam-reactions' });
    expect(await bankOf(assignment)).toMatchObject({
      title: 'New',
      conventions: { units: 'SI' },
      avoidPractice: true,
      problems: [{ points: 10, tolerance: 0.01, followThrough: 1 }],
    });
  });
});
