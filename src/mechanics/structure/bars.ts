import { refuse } from '../../quantities/errors.ts';
import { zeroIfNoise } from '../../quantities/evaluate.ts';
import type { ModelOf, Results } from '../model.ts';
import { at, checkUnique, HELD, nodesOf, REACTION } from './nodes.ts';
import { respond, sparse } from './stiffness.ts';

/** Pin-ended bars and rigid bodies in a plane. The unknowns are each node's x and y, and then each body's turn. */
export function solveBars(model: ModelOf<'bars'>): Results {
  const { supports, loads, rigid = [] } = model;
  const nodes = nodesOf(model.nodes);
  checkUnique(
    model.bars.map(({ name }) => name),
    'bars',
    'bars named',
  );
  checkUnique(
    supports.map(({ node }) => node),
    'supports',
    'supports at',
  );
  const size = 2 * nodes.all.length + rigid.length;

  const bars = model.bars.map((bar, index) => {
    if (bar.heating && bar.alpha === undefined) refuse(['bars', index, 'heating'], 'a heated bar needs "alpha" too.');
    const span = nodes.span(bar, ['bars', index]);
    const thermal = (bar.alpha ?? 0) * (bar.heating ?? 0);
    return {
      ...bar,
      ...span,
      thermal,
      stiffness: (bar.E * bar.A) / span.length,
      load: (bar.weight ?? 0) * bar.A * span.length,
    };
  });
  const ties = rigid.flatMap((names, body) => {
    const [first, ...others] = names.map((name, i) => nodes.named(name, ['rigid', body, i]));
    const turn = 2 * nodes.all.length + body;
    return (first ? others.map((node) => ({ first, node })) : []).flatMap(({ first: base, node }) => [
      sparse(size, [...at(node, 1, 0), ...at(base, -1, 0), [turn, (node.y - base.y) / nodes.size]]),
      sparse(size, [...at(node, 0, 1), ...at(base, 0, -1), [turn, (base.x - node.x) / nodes.size]]),
    ]);
  });
  const holds = supports.flatMap(({ node, type }, index) =>
    HELD[type].map((direction) => ({
      index,
      name: `${REACTION[direction]}_${node}`,
      dof: 2 * nodes.named(node, ['supports', index, 'node']).index + direction,
    })),
  );
  const initial = bars.map(({ E, A, thermal }) => -E * A * thermal);
  const applied = sparse(size, [
    ...loads.flatMap(({ node, right = 0, down = 0 }, index) =>
      at(nodes.named(node, ['loads', index, 'node']), right, -down),
    ),
    ...bars.flatMap(({ from, to, load }) => [...at(from, 0, -load / 2), ...at(to, 0, -load / 2)]),
  ]);

  const { displacements, forces, reactions, collapses, redundantHold } = respond({
    ties,
    holds: holds.map(({ dof }) => sparse(size, [[dof, 1]])),
    deformations: bars.map(({ from, to, cos, sin }) => sparse(size, [...at(to, cos, sin), ...at(from, -cos, -sin)])),
    forcesFrom: (stretches) => bars.map(({ stiffness }, i) => stiffness * (stretches[i] ?? 0)),
    initial,
    loads: applied,
  });
  if (collapses)
    refuse(['supports'], 'the bars are a mechanism under these loads. Add a support or a bar that resists them.');
  if (redundantHold !== undefined) {
    const message = 'the rigid body is already held this way, so the supports could share its load in any proportion.';
    refuse(['supports', holds[redundantHold]?.index ?? 0], `${message} Remove a support, or make it a roller.`);
  }

  const force = (value = 0): number => zeroIfNoise(value, Math.max(...[...applied, ...initial].map(Math.abs)), 1e-11);
  const reach = Math.max(
    ...displacements.map(Math.abs),
    ...bars.map(({ thermal, length }) => Math.abs(thermal) * length),
  );
  const move = (value = 0): number => zeroIfNoise(value, reach, 1e-11);
  const results: Results = Object.fromEntries(holds.map(({ name }, i) => [name, force(reactions[i])]));
  bars.forEach(({ name, E, A, length, sin, thermal, load, poisson }, i) => {
    const N = force(forces[i]);
    const DeltaL = move((N / (E * A) + thermal) * length);
    Object.assign(results, {
      [`N_${name}`]: N,
      [`sigma_${name}`]: N / A,
      [`epsilon_${name}`]: DeltaL / length,
      [`DeltaL_${name}`]: DeltaL,
    });
    if (load)
      Object.assign(results, {
        [`Nfrom_${name}`]: force(N - (load * sin) / 2),
        [`Nto_${name}`]: force(N + (load * sin) / 2),
      });
    if (poisson === undefined) return;
    const lateral = thermal - (poisson * N) / (E * A);
    Object.assign(results, { [`epsilont_${name}`]: lateral, [`DeltaV_${name}`]: A * (DeltaL + 2 * lateral * length) });
  });
  for (const { name, index } of nodes.all) {
    results[`u_${name}`] = move(displacements[2 * index]);
    results[`v_${name}`] = 0 - move(displacements[2 * index + 1]);
  }
  return results;
}
