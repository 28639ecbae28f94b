import { type BarsFigure, type JointForce, positionOf } from '../../../figures/bars/figure.ts';
import { heading } from '../../../figures/geometry.ts';

/** What is left when every bar is cut: the nodes that are `kept`, with the load and each bar's force as a tension. */
export function cutFree(figure: BarsFigure, kept: readonly string[], reactions: JointForce[] = []): BarsFigure {
  const tensions = figure.bars.map(({ name, from, to }): JointForce => {
    const angle = heading(positionOf(figure, to), positionOf(figure, from));
    return { node: to, angle, caption: { symbol: `N_${name}` }, pulls: true };
  });
  const loads = figure.forces.map((force) => ({ ...force, caption: { symbol: 'P' }, pulls: kept.length === 1 }));
  return {
    ...figure,
    nodes: figure.nodes.filter(({ name }) => kept.includes(name)),
    bars: [],
    supports: [],
    forces: [...tensions, ...loads, ...reactions],
    spans: figure.spans.filter(({ from, to }) => kept.includes(from) && kept.includes(to)),
  };
}
