import { directionInWords } from '../directions.ts';
import type { Writer } from '../figure.ts';
import { type BarsFigure, type JointForce, positionOf } from './figure.ts';

export function describeBars(figure: BarsFigure, writer: Writer): string[] {
  const { say, caption } = writer;
  // A bar's direction is worked out from its ends, and is rounded so that an upright one is told as upright.
  const directionOf = ({ angle }: JointForce): string =>
    directionInWords((Math.round(100 * (angle + 360)) / 100) % 360, writer, 'barsLeaning');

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
