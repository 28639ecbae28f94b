import type { Passage } from '../../problems/family.ts';
import { plus } from '../../problems/formulas.ts';
import type { Action, Place } from '../../problems/free-body/equilibrium.ts';
import { type Step, step } from '../../problems/steps.ts';
import type { Arrangement, Node } from './arrangement.ts';
import { gap, lever } from './chain.ts';

export function placeOf(name: string, { index, x }: Node): Place {
  return { where: index === 0 ? '0' : `x${name}`, x };
}

/** The steps that find how far each named node is from the left end. */
export function locate(nodes: Readonly<Record<string, Node>>): Step[] {
  return Object.entries(nodes)
    .filter(([, node]) => node.index > 0)
    .sort(([, a], [, b]) => a.index - b.index)
    .map(([name, node]) => step(`x${name}`, 'length', gap(0, node.index)));
}

/** Replaces the distributed load by one force, or a trapezoid by two. */
function replaceSpread({ spread: { from, to, shape, rises } }: Arrangement): {
  passages: Passage[];
  actions: Action[];
} {
  const L = lever(from.index, to.index);
  const beyondStart = (offset: string): string => plus(gap(0, from.index), offset);
  const resultant = (n: number, share: number): Action => {
    const x = from.x + share * (to.x - from.x);
    return { name: `W${n}`, where: `x${n}`, x, type: 'force', sense: -1, role: 'resultant' };
  };
  const even = (q: string): Step[] => [
    step('W1', 'force', `${q} * ${L}`),
    step('x1', 'length', beyondStart(`${L} / 2`)),
  ];
  const [nearPeak, nearPoint] = rises ? [`2 * ${L} / 3`, `${L} / 3`] : [`${L} / 3`, `2 * ${L} / 3`];
  const sloping = (n: number, q: string): Step[] => [
    step(`W${n}`, 'force', `${q} * ${L} / 2`, { triangleNotHalved: `${q} * ${L}` }),
    step(`x${n}`, 'length', beyondStart(nearPeak), {
      resultantAtMiddle: beyondStart(`${L} / 2`),
      resultantWrongThird: beyondStart(nearPoint),
    }),
  ];
  const third = rises ? 2 / 3 : 1 / 3;
  switch (shape) {
    case 'uniform':
      return { passages: [{ say: ['beam.uniform'], steps: even('q') }], actions: [resultant(1, 0.5)] };
    case 'triangle':
      return { passages: [{ say: ['beam.triangle'], steps: sloping(1, 'q') }], actions: [resultant(1, third)] };
    case 'trapezoid':
      return {
        passages: [
          { say: ['beam.trapezoid'], steps: even('q1') },
          { say: ['beam.trapezoidRest'], steps: sloping(2, '(q2 - q1)') },
        ],
        actions: [resultant(1, 0.5), resultant(2, third)],
      };
  }
}

/** The loads as vertical forces and couples, and the passages that make them so. */
export function reduceLoads(beam: Arrangement): { passages: Passage[]; actions: Action[] } {
  const { force, couple } = beam;
  const { passages, actions } = replaceSpread(beam);
  actions.unshift({ name: force.leans ? 'Py' : 'P', ...placeOf('P', force), type: 'force', sense: -1, role: 'load' });
  if (couple) actions.push({ name: 'M0', ...placeOf('M', couple), type: 'couple', sense: couple.sense, role: 'load' });
  if (force.leans) {
    const steps = [
      step('Px', 'force', 'P * cos(alpha)', { sinForCos: 'P * sin(alpha)' }),
      step('Py', 'force', 'P * sin(alpha)', { sinForCos: 'P * cos(alpha)' }),
    ];
    passages.unshift({ say: ['beam.components'], steps });
  }
  return { passages, actions };
}
