import type { Writer } from '../figure.ts';
import { apart, DOWN, LEFT, RIGHT, UP } from '../geometry.ts';
import { type BarsFigure, type JointForce, positionOf } from './figure.ts';

export function describeBars(figure: BarsFigure, { say, caption }: Writer): string[] {
  function directionOf({ angle }: JointForce): string {
    const vertical = say(apart(angle, UP) < apart(angle, DOWN) ? 'up' : 'down');
    const horizontal = say(apart(angle, RIGHT) < apart(angle, LEFT) ? 'right' : 'left');
    const slope = Math.round(100 * Math.min(apart(angle, RIGHT), apart(angle, LEFT))) / 100;
    if (slope === 0) return horizontal;
    if (slope === 90) return vertical;
    return say('barsLeaning', { vertical, horizontal, slope: caption({ value: slope, unit: 'deg' }) });
  }

  const supports = { pin: 'barsPin', roller: 'barsRoller', slider: 'barsSlider' };
  return [
    say(figure.supports.length > 0 ? 'barsSystem' : 'barsFreeBody'),
    ...figure.nodes.map(({ name }) => {
      const [x, y] = positionOf(figure, name).map((value) => caption({ value, unit: figure.unit }));
      return say('barsNode', { name, x, y });
    }),
    ...figure.rigid.map((body) => say('barsRigid', { nodes: body.join(', ') })),
    ...figure.bars.flatMap(({ name, from, to, heating }) => [
      say('barsBar', { name, from, to }),
      ...(heating ? [say('barsHeated', { change: caption(heating) })] : []),
    ]),
    ...figure.supports.map(({ node, type }) => say(supports[type], { node })),
    ...figure.forces.map((force) =>
      say('force', { size: caption(force.caption), x: force.node, direction: directionOf(force) }),
    ),
  ];
}
