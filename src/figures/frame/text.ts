import { directionInWords } from '../directions.ts';
import type { Writer } from '../figure.ts';
import type { FrameFigure } from './figure.ts';
import type { Bar, Joint } from './skeleton.ts';

export const nameOfBar = ({ from, to }: Bar): string => from.name + to.name;

export function describeFrame(figure: FrameFigure, writer: Writer): string[] {
  const { say, caption } = writer;
  const { unit, joints, bars, supports, forces, spreads, couples, cut } = figure;
  const placeOf = ({ place }: Joint): string => `(${place.map((value) => caption({ value })).join('; ')})`;
  const directionOf = (angle: number): string => directionInWords(angle, writer, 'frameLeaning');
  return [
    say(supports.length > 0 ? 'frame' : 'frameFreeBody', { unit }),
    ...joints.map((joint) => say(joint.hinge ? 'hinge' : 'frameJoint', { name: joint.name, x: placeOf(joint) })),
    ...(bars.length > 0 ? [say('frameMembers', { members: bars.map(nameOfBar).join(', ') })] : []),
    ...supports.map(({ type, joint }) =>
      say(type === 'slider' ? 'frameSlider' : type, { name: joint.name, x: placeOf(joint) }),
    ),
    ...forces.map(({ joint, angle, caption: size }) =>
      say('force', { size: caption(size), x: joint.name, direction: directionOf(angle) }),
    ),
    ...spreads.map(({ bar, angle, caption: size, resultant }) =>
      say(resultant ? 'frameResultant' : 'frameSpread', {
        size: caption(resultant ?? size),
        member: nameOfBar(bar),
        direction: directionOf(angle),
      }),
    ),
    ...couples.map(({ joint, counterclockwise, caption: size }) => {
      const direction = say(counterclockwise ? 'counterclockwise' : 'clockwise');
      return say('couple', { size: caption(size), x: joint.name, direction });
    }),
    ...(cut ? [say('frameCut', { member: cut.section, name: cut.joint.name })] : []),
  ];
}
