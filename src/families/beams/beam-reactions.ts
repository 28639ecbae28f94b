import { loadedBeam } from '../../figures/beam/loaded.ts';
import { sum } from '../../mechanics/numeric.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import type { Family, Layout } from '../../problems/family.ts';
import { checkReactions, findReactions } from '../../problems/free-body/beam.ts';
import { arrange, type Item } from './arrangement.ts';

function layout(statement: string, drawItems: (draw: Draw) => Item[]): Layout {
  return (draw) => {
    const { givens, model, body, replacing } = arrange(draw, drawItems(draw));
    const { supports, length } = model;
    const resultants = body.actions.flatMap((it) => (it.type === 'spread' ? (it.resultant?.at.x.value ?? []) : []));
    demand(
      resultants.every((x) => supports.every((support) => Math.abs(support.x - x) > 1e-6)),
      'an arm for every resultant',
    );
    const reactions = findReactions(body, { units: draw.units }, ['coupleSign', 'coupleTimesArm']);
    const unused = body.points.find(({ name }) => name === (supports.length === 1 ? 'B' : 'A')) ?? body.from;
    return {
      givens,
      model,
      figure: {
        ...loadedBeam(model, draw.units),
        points: body.points.map(({ name = '', x }) => ({ name, x: x.value })),
      },
      statement: [statement, 'find'],
      solution: [replacing, ...reactions, checkReactions(body, unused)],
      ask: reactions.flatMap(({ steps }) => steps.map(({ name }) => name)),
      check: (value) => {
        const total = sum(['alpha' in givens ? 'Py' : 'P', ...resultants.map((_, i) => `W${i + 1}`)].map(value));
        for (const { name, type } of supports) {
          const reaction = value(`R_${name}`);
          demand((type === 'roller' ? reaction : Math.abs(reaction)) > 0.08 * total, 'every support to bear some load');
          demand(type !== 'fixed' || Math.abs(value(`MR_${name}`)) > 0.03 * total * length, 'a moment at the wall');
        }
      },
    };
  };
}

const SPREAD: Item[] = ['from', 'to'];

/** A force, a distributed load and often a couple, in any order. */
function someLoads(draw: Draw): Item[][] {
  const couple: Item[][] = draw.chance(0.6) ? [['couple']] : [];
  return draw.shuffle<Item[]>([['force'], SPREAD, ...couple]);
}

function overhanging(draw: Draw): Item[] {
  const [outer = [], ...inner] = someLoads(draw);
  if (outer === SPREAD && draw.chance(0.6)) return ['pin', ...inner.flat(), 'from', 'roller', 'to'];
  return draw.chance(0.6) ? ['pin', ...inner.flat(), 'roller', ...outer] : [...outer, 'pin', ...inner.flat(), 'roller'];
}

function cantilever(draw: Draw): Item[] {
  const loads = someLoads(draw).flat();
  return draw.chance(0.6) ? ['fixed', ...loads] : [...loads, 'fixed'];
}

function hinged(draw: Draw): Item[] {
  const [left = [], right = []] = draw.shuffle<Item[]>([['force'], SPREAD]);
  if (draw.chance(0.4)) return ['pin', ...left, 'roller', 'hinge', ...right, 'roller'];
  const couple: Item[] = draw.chance(0.4) ? ['couple'] : [];
  return ['fixed', ...left, 'hinge', ...right, ...couple, 'roller'];
}

export const beamReactions: Family = {
  id: 'beam-reactions',
  version: 1,
  topic: 'beams',
  scale: 'structure',
  layouts: {
    simple: ['easy', layout('simple', (draw) => ['pin', ...someLoads(draw).flat(), 'roller'])],
    overhanging: ['medium', layout('overhanging', overhanging)],
    cantilever: ['easy', layout('cantilever', cantilever)],
    hinged: ['hard', layout('hinged', hinged)],
  },
};
