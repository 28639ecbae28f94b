import type { Context, Hono } from 'hono';
import { titleIn } from '../../documents/course.ts';
import type { Typesetter } from '../../documents/typesetting/typesetter.ts';
import { chosenLink } from '../../lms/lti/deep-link.ts';
import type { Launch } from '../../lms/lti/launch.ts';
import { toolAddresses } from '../../lms/lti/platform.ts';
import { sign } from '../../lms/lti/tool-key.ts';
import { type Form, readForm } from '../http/body.ts';
import { originOf } from '../http/guards.ts';
import { countRequest } from '../http/incidental.ts';
import { signIn } from '../http/sessions.ts';
import { checkPassword } from '../pages/sign-in.ts';
import { found, Refusal } from '../refusal.ts';
import type { Env } from '../site.ts';
import { type Assignment, assignmentsOf, findAssignment } from '../store/assignments.ts';
import { coursesOf } from '../store/courses.ts';
import type { Instructor } from '../store/instructors.ts';
import { allowLink, linkedAssignment } from '../store/lti/links.ts';
import { type Admitted, findPlatform } from '../store/lti/platforms.ts';
import { readTicket } from '../store/lti/tickets.ts';
import { connectInstructor, instructorFor } from '../store/lti/users.ts';
import { pointsOf } from '../work/problem-status.ts';
import { termsFor } from '../work/rules.ts';
import { toolKey } from './key.ts';
import { passbackView } from './passback-view.ts';
import { setFor, showStep } from './show.ts';

// An instructor inside the LMS's frame. The ticket in the address stands for their launch, in place of a cookie.

interface Step {
  c: Context<Env>;
  set: Typesetter;
  platform: Admitted;
  launch: Launch;
  /** Their account here, once they have connected it. */
  instructor?: Instructor;
  /** What the link opens, if that is settled. */
  assignment?: Assignment;
}

function describe({ c, set }: Step, { id, bank, rules }: Assignment): object {
  const { phase } = termsFor(rules, undefined, c.var.site.now());
  return { id, title: titleIn(bank, set.language.code), phase, state: set.say(`web.phase.${phase}`) };
}

async function show(step: Step, refusal?: Refusal): Promise<Response> {
  const { c, set, launch, instructor, assignment } = step;
  const { db } = c.var.site;
  if (!instructor)
    return showStep(
      c,
      set,
      'lti-connect',
      { email: launch.user.email, isLinked: assignment !== undefined },
      { refusal },
    );
  if (assignment) {
    const isOwn = assignment.course.instructor_id === instructor.id;
    const own = isOwn && {
      ...describe(step, assignment),
      passback: await passbackView(db, assignment, set),
      hasColumn: launch.link?.lineItem,
    };
    return showStep(c, set, 'lti-assignment', { own }, { refusal });
  }
  const courses = [];
  for (const course of await coursesOf(db, instructor.id)) {
    const assignments = (await assignmentsOf(db, course)).map((it) => describe(step, it));
    if (assignments.length > 0) courses.push({ title: course.title, assignments });
  }
  return showStep(c, set, 'lti-choose', { courses }, { refusal });
}

async function choose({ c, set, platform, launch }: Step, instructor: Instructor, form: Form): Promise<Response> {
  const { db, now } = c.var.site;
  const assignment = await findAssignment(db, form.text('assignment').replace(/\W/g, ''), {
    instructor_id: instructor.id,
  });
  await allowLink(db, platform, launch, assignment);
  if (!launch.choosing) return c.redirect(c.req.path, 303);
  const url = toolAddresses(originOf(c)).launch;
  const item = {
    url,
    assignment: assignment.id,
    title: titleIn(assignment.bank, set.language.code),
    points: pointsOf(assignment),
  };
  const token = await sign(await toolKey(db), chosenLink(platform, launch, item), now());
  return showStep(c, set, 'lti-return', { action: launch.choosing.returnUrl, token });
}

async function act(step: Step, form: Form): Promise<Response> {
  const { c, set, platform, launch, instructor, assignment } = step;
  if (!instructor) {
    const id = found(await checkPassword(c, form.text('email'), form.text('password')), 'wrongPassword');
    await connectInstructor(c.var.site.db, platform, launch.user.sub, id);
    return c.redirect(c.req.path, 303);
  }
  if (form.text('do') === 'choose' && !assignment) return choose(step, instructor, form);
  if (form.text('do') !== 'open') return c.redirect(c.req.path, 303);
  // This form opens a window of its own, where the cookie is welcome.
  await signIn(c, instructor.id);
  const isOwn = assignment?.course.instructor_id === instructor.id;
  return c.redirect(`${isOwn ? `/assignments/${assignment.id}` : '/courses'}?lang=${set.language.code}`, 303);
}

export function teachRoutes(app: Hono<Env>): void {
  app.on(['GET', 'POST'], '/lti/teach/:ticket', async (c) => {
    const { db, now } = c.var.site;
    const { platformId, launch } = found(await readTicket(db, 'instructor', c.req.param('ticket'), now()), 'oldLaunch');
    const platform = await findPlatform(db, platformId);
    await countRequest(c.var.site, 'instructor', `${platform.issuer} ${launch.user.sub}`, now());
    const [instructor, assignment] = [
      await instructorFor(db, platform, launch.user.sub),
      await linkedAssignment(db, platform, launch),
    ];
    const step = { c, set: setFor(c, launch.locale), platform, launch, instructor, assignment };
    if (c.req.method !== 'POST') return show(step);
    return act(step, await readForm(c)).catch((error: unknown) => {
      if (error instanceof Refusal) return show(step, error);
      throw error;
    });
  });
}
