import type { Point, Shape } from '../../mechanics/model.ts';
import { isAcross } from '../dimensions.ts';
import type { Writer } from '../figure.ts';
import { lengthOf, type SectionFigure } from './figure.ts';

/** With more corners than this, a polygon stands for an irregular area whose outline is not part of the data. */
const MOST_CORNERS = 16;

const isIrregular = (shape: Shape): boolean => shape.shape === 'polygon' && shape.points.length > MOST_CORNERS;

export function describeSection(figure: SectionFigure, { say, caption }: Writer): string[] {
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
  const named = (figure.measures ?? []).filter((measure) => measure.symbol && measure.betweenAxes);
  const axisAt = (at: Point, across: boolean): string => {
    const index = across ? 0 : 1;
    const axis = figure.axes.find(({ angle, through }) => angle === (across ? 90 : 0) && through[index] === at[index]);
    return caption({ symbol: axis?.name });
  };
  return [
    say('section', { unit: figure.unit }),
    ...figure.shapes.map((shape) => `${describeShape(shape)}${shape.hole ? ` ${say('hole')}` : ''}`),
    ...(figure.curves ?? []).map(({ equation }) => say('boundaryEquation', { equation })),
    ...(figure.strip ? [say('integrationStrip')] : []),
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
