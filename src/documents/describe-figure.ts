import type { BeamFigure } from '../figures/beam.ts';
import { isAcross } from '../figures/dimensions.ts';
import type { Figure } from '../figures/figure.ts';
import { type Caption, runsOf } from '../figures/lettering.ts';
import { lengthOf, type SectionFigure } from '../figures/section.ts';
import type { Point, Shape } from '../mechanics/model.ts';
import type { Blanks } from './phrases.ts';
import type { Typesetter } from './typesetter.ts';

// A figure's text alternative. It has the figure's data, so that the problem can be solved without seeing it.

interface Writer {
  say(key: string, blanks?: Blanks): string;
  caption(caption: Caption): string;
}

/** With more corners than this, a polygon stands for an irregular area whose outline is not part of the data. */
const MOST_CORNERS = 16;

const isIrregular = (shape: Shape): boolean => shape.shape === 'polygon' && shape.points.length > MOST_CORNERS;

function describeSection(figure: SectionFigure, { say, caption }: Writer): string[] {
  const number = (value: number): string => caption({ value });
  const point = (at: Point): string => `(${at.map(number).join('; ')})`;
  const describeShape = (shape: Shape): string => {
    if (isIrregular(shape)) return say('irregular');
    if (shape.shape === 'polygon') return say('polygon', { points: shape.points.map(point).join(' ') });
    const sizes = Object.entries(shape).map(([name, value]) => [
      name,
      typeof value === 'number' ? number(value) : value,
    ]);
    return say(shape.shape, { ...Object.fromEntries(sizes), ...('y' in shape && { at: point([shape.x, shape.y]) }) });
  };
  const named = (figure.measures ?? []).filter((measure) => measure.symbol);
  const axisAt = (at: Point, across: boolean): string => {
    const index = across ? 0 : 1;
    const axis = figure.axes.find(({ angle, through }) => angle === (across ? 90 : 0) && through[index] === at[index]);
    return caption({ symbol: axis?.name });
  };
  return [
    say('section', { unit: figure.unit }),
    ...figure.shapes.map((shape) => `${describeShape(shape)}${shape.hole ? ` ${say('hole')}` : ''}`),
    ...figure.axes.map(({ name, role, angle }) => {
      const direction = say(angle === 0 ? 'horizontal' : angle === 90 ? 'vertical' : 'inclined');
      return say(role === 'reference' ? 'axis' : 'centroidalAxis', { name: caption({ symbol: name }), direction });
    }),
    ...named.map((measure) => {
      const [from, to] = [measure.from, measure.to].map((at) => axisAt(at, isAcross(measure.side)));
      const distance = caption({ symbol: measure.symbol, value: lengthOf(measure) });
      const rise = isAcross(measure.side) ? 0 : measure.to[1] - measure.from[1];
      return say(rise === 0 ? 'rightOf' : 'above', {
        distance,
        first: rise < 0 ? from : to,
        second: rise < 0 ? to : from,
      });
    }),
  ];
}

function describeBeam(figure: BeamFigure, { say, caption }: Writer): string[] {
  const at = (x: number): string => caption({ value: x - figure.from, unit: figure.unit });
  const nameAt = (x: number): string => figure.points.find((point) => point.x === x)?.name ?? '';
  const directions: Record<number, string> = { 0: 'right', 90: 'up', 180: 'left', 270: 'down' };
  return [
    say(figure.supports.length > 0 ? 'beam' : 'freeBody', { length: at(figure.to) }),
    ...figure.supports.map(({ type, x, name }) => say(type, { name, x: at(x) })),
    ...figure.hinges.map((x) => say('hinge', { name: nameAt(x), x: at(x) })),
    ...figure.forces.map(({ x, angle, caption: size }) => {
      const slope = caption({ value: Math.min(angle % 180, 180 - (angle % 180)), unit: 'deg' });
      const [vertical, horizontal] = [
        say(angle < 180 ? 'up' : 'down'),
        say(angle > 90 && angle < 270 ? 'left' : 'right'),
      ];
      const straight = directions[angle];
      const direction = straight ? say(straight) : say('leaning', { vertical, horizontal, slope });
      return say('force', { size: caption(size), x: at(x), direction });
    }),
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

export function describeFigure(figure: Figure, { language, lettering }: Typesetter): string {
  const writer: Writer = {
    say: (key, blanks) => language.phrases.text(`figure.${key}`, blanks),
    caption: (caption) =>
      runsOf(caption, lettering)
        .map(({ text, level }) => (level === 'sup' && text !== '′' ? `^${text}` : text))
        .join(''),
  };
  switch (figure.kind) {
    case 'section':
      return describeSection(figure, writer).join(' ');
    case 'beam':
      return describeBeam(figure, writer).join(' ');
    case 'mohr': {
      const [Ix, Iy, Ixy] = [figure.Ix, figure.Iy, figure.Ixy].map((value) =>
        writer.caption({ value, unit: figure.unit }),
      );
      return writer.say('mohr', { Ix, Iy, Ixy });
    }
  }
}
