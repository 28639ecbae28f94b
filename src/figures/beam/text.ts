import { directionInWords } from '../directions.ts';
import type { Writer } from '../figure.ts';
import type { BeamFigure } from './figure.ts';

export function describeBeam(figure: BeamFigure, writer: Writer): string[] {
  const { say, caption } = writer;
  const at = (x: number): string => caption({ value: x - figure.from, unit: figure.unit });
  const nameAt = (x: number): string => figure.points.find((point) => point.x === x)?.name ?? '';

  return [
    say(figure.supports.length > 0 ? 'beam' : 'freeBody', { length: at(figure.to) }),
    ...figure.supports.map(({ type, x, name }) => say(type, { name, x: at(x) })),
    ...figure.hinges.map((x) => say('hinge', { name: nameAt(x), x: at(x) })),
    ...(figure.stations ?? []).map(({ name, x }) => say('beamStation', { name, x: at(x) })),
    ...(figure.stretches ?? []).map(({ from, to, rigidity }) =>
      say('beamStretch', { from: at(from), to: at(to), rigidity: caption(rigidity) }),
    ),
    ...figure.forces.map(({ x, angle, caption: size }) =>
      say('force', { size: caption(size), x: at(x), direction: directionInWords(angle, writer, 'leaning') }),
    ),
    ...figure.spreads.flatMap(({ from, to, start, end, unit }) => {
      if (!unit) return [];
      const [first, last] = [start, end].map((value) => caption({ value, unit }));
      return say('spread', { from: at(from), to: at(to), start: first, end: last });
    }),
    ...figure.couples.map(({ x, counterclockwise, caption: size }) => {
      const direction = say(counterclockwise ? 'counterclockwise' : 'clockwise');
      return say('couple', { size: caption(size), x: at(x), direction });
    }),
  ];
}
