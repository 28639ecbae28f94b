import { afterAll, beforeAll } from 'vitest';
import { role, signedVisit, startPlatform } from './platform.ts';
import { PASSWORD, setUpClass, visitor } from './server.ts';

export const TEACHER = { sub: 'teacher', roles: [role('Instructor')] };

/** A stand-in platform that `site` has admitted, and whose teacher has connected the first account. */
export function usePlatform(site, kind, now = () => site.time) {
  const it = {};
  let links = 0;
  it.launch = async (visit) => (await signedVisit(it.lms, visitor(site.origin), visit)).bring();
  /** An assignment with a link of its own in the platform's course. */
  it.linked = async (options) => {
    const made = await setUpClass(site.api, { ids: [], ...options });
    const visit = { link: `link-${++links}` };
    const { to } = await it.launch({ ...TEACHER, ...visit });
    await visitor(site.origin).post(to, { do: 'choose', assignment: made.assignment.id });
    const student = async (sub, more) => {
      const { to: page } = await it.launch({ ...visit, sub, ...more });
      const { id } = (await made.results()).find(({ name }) => name === `Name of ${sub}`);
      const work = async () => (await site.api('GET', `${made.path}/students/${id}`)).body;
      const send = (problem, fields) =>
        visitor(site.origin).post(`${page}?problem=${problem}`, { revision: '1', do: 'anyway', ...fields });
      return { id, page, send, variants: (await work()).problems.map(({ variant }) => variant) };
    };
    const scores = (sub) => it.lms.scores.filter(({ link, userId }) => link === visit.link && userId === sub);
    return { ...made, visit, student, scores };
  };
  beforeAll(async () => {
    it.lms = Object.assign(await startPlatform(kind, now), { tool: site.origin });
    await site.web.post('/platforms', { do: 'add', ...it.lms.registration });
    await visitor(site.origin).post((await it.launch(TEACHER)).to, { email: 'first@example.edu', password: PASSWORD });
  });
  afterAll(() => it.lms?.stop());
  return it;
}
