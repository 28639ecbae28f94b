import { beforeAll, describe, expect, test } from 'vitest';
import { sendWaitingScores } from '../../src/server/lti/passback.ts';
import { openDatabase } from '../../src/server/store/connection/database.ts';
import { claimScore } from '../../src/server/store/lti/scores.ts';
import { eventually } from '../support/eventually.ts';
import { TEACHER, usePlatform } from '../support/lti.ts';
import { answersFor, STORES, useServer, visitor } from '../support/server.ts';

describe.each(STORES.flatMap((store) => ['moodle', 'canvas'].map((kind) => [kind, store])))(
  'scores for %s, on %s',
  (kind, store) => {
    const site = useServer(store);
    const platform = usePlatform(site, kind, () => site.later ?? site.time);
    const given = (scores) => scores.map(({ scoreGiven }) => scoreGiven);

    const other = {};
    beforeAll(async () => Object.assign(other, await openDatabase(site.database)) && other.close);

    const work = () => sendWaitingScores({ db: other.db, now: () => site.time }, new AbortController().signal);

    /** Works through the queue as three other processes would, beside the server's own, until all four are idle. */
    const settle = () =>
      eventually(async () => {
        await Promise.all([work(), work(), work()]);
        const now = site.time.toISOString();
        const busy = (row) => row.lease > now || (row.state === 'waiting' && row.due <= now);
        expect((await other.db.selectFrom('lti_scores').selectAll().execute()).filter(busy)).toEqual([]);
      });

    /** The clock must not jump while a score is on its way: its lease would end, as if its process had died. */
    async function after(seconds) {
      await settle();
      site.pass(seconds / 60);
      await settle();
    }

    test('the server sends a score by itself, a zero too, and each only once', async () => {
      const { student, scores } = await platform.linked();
      const own = await student('a');
      await student('absent');
      await own.send(1, { '1a': '12345' });
      await eventually(() => expect(scores('a')).toHaveLength(1));
      expect(scores('a')[0]).toMatchObject({
        scoreGiven: 0,
        scoreMaximum: 10,
        activityProgress: 'InProgress',
        gradingProgress: 'FullyGraded',
        'https://canvas.instructure.com/lti/submission': { new_submission: false },
      });
      await own.send(1, { '1a': '54321' });
      await student('a');
      await after(2);
      expect([given(scores('a')), scores('absent')]).toEqual([[0], []]);
    });

    test('a second score in the same second gets through, and one that changes while it is sent is sent again', async () => {
      const { student, scores } = await platform.linked();
      const own = await student('a');
      const right = answersFor(own.variants);
      platform.lms.refusals.length = 0;
      platform.lms.onScore = async () => {
        platform.lms.onScore = undefined;
        await own.send(2, right[1]);
      };
      await own.send(1, right[0]);
      await after(1.2);
      expect(scores('a')).toMatchObject([{ scoreGiven: 6 }, { scoreGiven: 10, activityProgress: 'Completed' }]);
      expect(platform.lms.refusals).toEqual(kind === 'moodle' ? [409] : []);
    });

    test('through an outage the instructor sees why, and afterwards only the newest scores go, with a new token', async () => {
      const { student, scores, path } = await platform.linked();
      const students = await Promise.all(['a', 'b', 'c', 'd'].map((sub) => student(sub)));
      platform.lms.isDown = true;
      for (const problem of [1, 2]) {
        for (const own of students) await own.send(problem, answersFor(own.variants)[problem - 1]);
        await after(600);
      }
      expect((await site.web.get(path)).text).toMatch(
        /have not reached the LMS.*Will be tried again.*503 Down for maintenance/s,
      );
      Object.assign(platform.lms, { isDown: false, tokens: new Set() });
      for (const _ of [1, 2]) await after(900);
      expect(['a', 'b', 'c', 'd'].map((sub) => given(scores(sub)))).toEqual([[10], [10], [10], [10]]);
      expect((await site.web.get(path)).text).not.toContain('have not reached');
    });

    test('a refusal is shown and not repeated, holds nobody else up, and can be sent again', async () => {
      const { student, scores, path } = await platform.linked();
      const refusal =
        kind === 'canvas'
          ? [422, { errors: { message: 'User not found in course or is not a student' } }]
          : [400, '<b>Incorrect score received</b>'];
      let refused = 0;
      platform.lms.onScore = ({ userId }) => (userId === 'gone' && ++refused ? refusal : undefined);
      for (const sub of ['gone', 'here']) await (await student(sub)).send(1, { '1a': '12345' });
      for (const _ of [1, 2]) await after(3600);
      expect([refused, given(scores('here'))]).toEqual([1, [0]]);
      expect((await site.web.get(path)).text).toMatch(
        /Name of gone.*Refused.*(422 .*not a student|400 Incorrect score)/s,
      );
      platform.lms.onScore = undefined;
      await site.web.post(path, { do: 'resend' });
      await after(2);
      expect([given(scores('gone')), given(scores('here'))]).toEqual([[0], [0, 0]]);
    });

    test('a hand-in between the claim and the reading of the marks does not repeat a refusal', async () => {
      const { student } = await platform.linked({
        rules: { marks: 'after-deadline', due: site.inMinutes(10) },
      });
      const own = await student('gone');
      await own.send(1, { '1a': '12345' });
      await settle();
      let refused = 0;
      platform.lms.onScore = () => ++refused && [422, {}];
      // Only this worker's clock and the platform's are past the deadline, so no other worker sends anything.
      site.later = new Date(site.inMinutes(10.1));
      const handIns = [{ '1a': '54321' }];
      const db = other.db.withPlugin({
        transformQuery: ({ node }) => node,
        async transformResult({ result }) {
          if (result.rows[0]?.sub === 'gone' && handIns.length > 0) await own.send(1, handIns.pop());
          return result;
        },
      });
      await sendWaitingScores({ db, now: () => site.later }, new AbortController().signal);
      site.later = undefined;
      await after(700);
      platform.lms.onScore = undefined;
      expect([handIns, refused]).toEqual([[], 1]);
    });

    test('hidden marks wait for the deadline, and decisions and paper answers follow', async () => {
      const { student, scores, path } = await platform.linked({
        rules: { marks: 'after-deadline', due: site.inMinutes(10) },
      });
      const own = await student('a');
      await own.send(1, { '1a': '12345' });
      await after(599);
      expect(scores('a')).toEqual([]);
      await after(2);
      await site.api('POST', `${path}/students/${own.id}/decisions`, { question: '1a', text: '12345', decision: 1.25 });
      await after(2);
      const [, paper] = answersFor(own.variants);
      await site.web.post(path, {
        do: 'paper',
        file: { name: 'a.csv', data: `student,${Object.keys(paper)}\n${own.id},${Object.values(paper)}\n` },
      });
      await after(2);
      expect(given(scores('a'))).toEqual([0, 1.25, 5.25]);
    });

    test('a score that the platform chokes on does not keep the others waiting', async () => {
      const { student, scores, course } = await platform.linked();
      platform.lms.onScore = ({ userId }) => (userId === 'heavy' ? [504, ''] : undefined);
      for (const sub of ['heavy', 'light']) await (await student(sub)).send(1, { '1a': '12345' });
      for (const _ of [1, 2]) await after(900);
      expect([given(scores('heavy')), given(scores('light'))]).toEqual([[], [0]]);
      await site.web.post(`/courses/${course.id}`, { do: 'delete', sure: 'on' });
      platform.lms.onScore = undefined;
    });

    test("a link that is pointed at another assignment takes no more of the old one's scores", async () => {
      const [old, next] = [await platform.linked(), await platform.linked()];
      const own = await old.student('a');
      const changed = { ...TEACHER, ...old.visit, assignment: next.assignment.id };
      await visitor(site.origin).post((await platform.launch({ ...TEACHER, choosing: true })).to, {
        do: 'choose',
        assignment: next.assignment.id,
      });
      await platform.launch(changed);
      await own.send(1, { '1a': '12345' });
      await after(2);
      expect(old.scores('a')).toEqual([]);
    });

    test('a score that a dead process held is sent by another', async () => {
      const { student, scores } = await platform.linked({
        rules: { marks: 'after-deadline', due: site.inMinutes(10) },
      });
      await (await student('a')).send(1, { '1a': '12345' });
      await after(1);
      expect(await claimScore(other.db, new Date(site.inMinutes(10)))).toMatchObject({ sub: 'a' });
      site.pass(12);
      await settle();
      expect([given(scores('a')), site.log.filter(({ error }) => error)]).toEqual([[0], []]);
    });
  },
);
