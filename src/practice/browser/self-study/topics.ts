import { familyOf } from '../../../course/banks/pool.ts';
import { titleOf } from '../../../documents/languages/wording.ts';
import type { Typesetter } from '../../../documents/typesetting/typesetter.ts';
import { sum } from '../../../mechanics/numeric.ts';
import type { Exercise } from '../../kit.ts';
import { type History, mastery, suggest } from '../../progress.ts';
import { kit } from '../page-setup.ts';
import type { Notebook } from './notebook.ts';

const topicOf = ({ choice }: Exercise): string => familyOf(choice).topic;

export function exerciseNamed(family: string): Exercise | undefined {
  return kit.exercises.find(({ choice }) => choice.family === family);
}

/** The families that a scope such as `topic/beams` or `family/centroid` stands for. `all` is every one. */
export function familiesIn(scope: string): string[] {
  return kit.exercises
    .filter((it) => ['all', `topic/${topicOf(it)}`, `family/${it.choice.family}`].includes(scope))
    .map(({ choice }) => choice.family);
}

export function topicName(topic: string, set: Typesetter): unknown {
  return set.say(set.language.phrases.has(`topics.${topic}`) ? `topics.${topic}` : 'web.practice.ownTopic');
}

function linkTo(family: string, set: Typesetter): { href: string; title: unknown } {
  const exercise = exerciseNamed(family);
  return { href: `#family/${family}`, title: exercise && titleOf(familyOf(exercise.choice), set) };
}

export function suggestionView(history: History, set: Typesetter): { family: string } | undefined {
  const [first, ...others] = familiesIn('all');
  if (!first) return undefined;
  const { family, why } = suggest(history, [first, ...others]);
  const view = { family, ...linkTo(family, set), why: set.say(`web.practice.why.${why}`) };
  return view;
}

/** The first page: what to do next, and each topic with its progress. */
export function topicsView({ history, task }: Notebook, set: Typesetter): object {
  const percent = (shares: number[]): number => Math.round((100 * sum(shares)) / shares.length);
  const unfinished = task && !task.outcome && Object.values(task.typed).some(Boolean) ? task : undefined;
  return {
    next: unfinished
      ? { ...linkTo(unfinished.family, set), href: `#${unfinished.scope}`, why: set.say('web.practice.why.unfinished') }
      : suggestionView(history, set),
    started: history.length > 0,
    topics: [...new Set(kit.exercises.map(topicOf))].map((topic) => {
      const families = familiesIn(`topic/${topic}`);
      const shares = families.map((family) => mastery(history, family));
      return {
        href: `#topic/${topic}`,
        name: topicName(topic, set),
        percent: percent(shares),
        mastered: set.count(shares.filter((share) => share === 1).length),
        count: set.count(families.length),
        families: families.map((family) => {
          const share = mastery(history, family);
          return { ...linkTo(family, set), percent: percent([share]), mastered: share === 1 };
        }),
      };
    }),
  };
}
