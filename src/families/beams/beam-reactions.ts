import { loadedBeam } from '../../figures/beam/loaded.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import type { Family, Layout, Passage } from '../../problems/family.ts';
import {
  type Action,
  balanceForces,
  balanceMoments,
  momentAbout,
  type Place,
} from '../../problems/free-body/equilibrium.ts';
import { type Slips, step } from '../../problems/steps.ts';
import { type Arrangement, arrange, type Item, type Node } from './arrangement.ts';
import { freeBody } from './free-body.ts';
import { locate, placeOf, reduceLoads } from './resultants.ts';

type Pivot = Place & { name: string };

function reactionsOf({ supports }: Arrangement): Action[] {
  return supports.flatMap((support): Action[] => {
    const common = { ...placeOf(support.name, support), sense: 1, role: 'reaction' as const };
    const force: Action = { ...common, name: `R_${support.name}`, type: 'force' };
    return support.type === 'fixed' ? [force, { ...common, name: `MR_${support.name}`, type: 'couple' }] : [force];
  });
}

/** The equations, in an order in which each has one unknown, and then one more as a check. */
function equations(beam: Arrangement, loads: readonly Action[], pivots: readonly Pivot[]): Passage[] {
  const known = [...loads];
  const unknown = reactionsOf(beam);
  const passages: Passage[] = [];
  const pivotAt = (x: number): Pivot => pivots.find((pivot) => pivot.x === x) ?? { name: 'A', where: '0', x };

  function find(reaction: Action, say: string, pivot: Pivot, [formula, slips]: [string, Slips]): void {
    const steps = [step(reaction.name, reaction.type === 'force' ? 'force' : 'moment', formula, slips)];
    passages.push({ say: [say], symbols: { point: pivot.name, unknown: reaction.name }, steps });
    known.push(reaction);
  }

  const hinge = beam.hinge && pivotAt(beam.hinge.x);
  const hung = hinge && unknown.pop();
  if (hinge && hung) {
    const onRight = known.filter(({ x }) => x > hinge.x);
    find(hung, 'aboutHinge', hinge, balanceMoments(hung, hinge, onRight));
  }
  const [first, second] = unknown;
  if (!first || !second) throw new Error('A determinate beam has two reactions left to find.');
  const [here, there] = [pivotAt(first.x), pivotAt(second.x)];
  if (second.type === 'couple') {
    find(first, 'vertical', here, [balanceForces(known), {}]);
    find(second, 'aboutWall', here, balanceMoments(second, here, known));
  } else {
    const [formula, slips] = balanceMoments(first, there, known);
    find(first, 'aboutSupport', there, [
      formula,
      { ...slips, reactionsSwapped: balanceMoments(second, here, known)[0] },
    ]);
    find(second, 'vertical', there, [balanceForces(known), {}]);
  }
  if (beam.force.leans) {
    const steps = [step('H_A', 'force', beam.force.leans > 0 ? '-Px' : 'Px')];
    passages.push({ say: ['horizontal'], steps });
  }

  const pivot = hinge ?? (second.type === 'couple' ? pivotAt(beam.end.x - first.x) : here);
  const checked = known.filter(({ x }) => !hinge || x < hinge.x);
  const check = step(`sumM_${pivot.name}`, 'moment', momentAbout(pivot, checked));
  return [...passages, { say: [hinge ? 'checkLeftPart' : 'check'], symbols: { point: pivot.name }, steps: [check] }];
}

function layout(statement: string, drawItems: (draw: Draw) => Item[]): Layout {
  return (draw) => {
    const beam = arrange(draw, drawItems(draw));
    const { givens, model, supports, hinge, force, couple } = beam;
    const named: Record<string, Node> = Object.fromEntries(supports.map((support) => [support.name, support]));
    if (hinge) named.G = hinge;
    if (supports.length === 1) named.B = named.A?.index ? { index: 0, x: 0 } : beam.end;
    const pivots = Object.entries(named).map(([name, node]) => ({ name, ...placeOf(name, node) }));

    const figure = { ...loadedBeam(model, draw.units), points: pivots.map(({ name, x }) => ({ name, x })) };
    const loads = reduceLoads(beam);
    const reactions = reactionsOf(beam);
    const body = (cutAtHinge: boolean) => () => freeBody(beam, figure, [...loads.actions, ...reactions], cutAtHinge);
    const solved = equations(beam, loads.actions, pivots);
    const ask = [...reactions.map(({ name }) => name), ...(force.leans ? ['H_A'] : [])];
    return {
      givens,
      model,
      figure,
      statement: [statement, 'find'],
      solution: [
        { say: ['beam.locate'], steps: locate({ ...named, P: force, ...(couple && { M: couple }) }) },
        ...loads.passages,
        { say: ['freeBody', ...(force.leans ? [] : ['noHorizontal'])], steps: [], figure: body(false) },
        ...solved.map((passage, index) => (hinge && index === 0 ? { ...passage, figure: body(true) } : passage)),
      ],
      ask,
      check: (value) => {
        const total = loads.actions.reduce((sum, load) => sum + (load.type === 'force' ? value(load.name) : 0), 0);
        for (const { name, type } of supports) {
          const reaction = value(`R_${name}`);
          demand((type === 'roller' ? reaction : Math.abs(reaction)) > 0.08 * total, 'every support to bear some load');
          demand(
            type !== 'fixed' || Math.abs(value(`MR_${name}`)) > 0.03 * total * model.length,
            'a moment at the wall',
          );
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
