import type { Point } from '../../mechanics/model.ts';
import { drawDimensions, isAcross } from '../dimensions.ts';
import type { Painter } from '../figure.ts';
import { type Box, between, boundsOf, distance, exitDistance, grown, heading, toward } from '../geometry.ts';
import type { Caption, Lettering } from '../lettering.ts';
import {
  angleLabel,
  arrow,
  disc,
  type Fill,
  label,
  labelNear,
  line,
  type Mark,
  type Pen,
  turningArrow,
} from '../marks.ts';
import { type Axis, type Callout, lengthOf, type Measure, type SectionFigure } from './figure.ts';
import { outlineOf } from './outline.ts';
import { describeSection } from './text.ts';

const ROOM = { width: 215, height: 170 };
/** Equations and strips are lettered within the area's bounds, and need more. */
const AMPLE_ROOM = { width: 245, height: 205 };
/** With hardly a dimension, as in most of a solution's figures, a section needs less. */
const SMALL_ROOM = { width: 165, height: 130 };
const AXIS_TAIL = 9;

function drawAxis({ name, angle, role }: Axis, through: Point, frame: Box, reach: Box, shortest: number): Mark[] {
  const tail = toward(through, angle + 180, exitDistance(through, angle + 180, grown(frame, AXIS_TAIL)));
  const tip = toward(through, angle, Math.max(shortest, exitDistance(through, angle, grown(reach, 16))));
  const pen = ({ reference: 'thin', centroidal: 'centre', principal: 'medium' } as const)[role];
  return [...arrow(tail, tip, pen), labelNear({ symbol: name }, tip, angle)];
}

function captionOf(measure: Measure): Caption {
  return measure.variable ? { formula: measure.variable } : { symbol: measure.symbol, value: lengthOf(measure) };
}

function drawThickness(from: Point, to: Point, caption: Caption): Mark[] {
  const along = heading(from, to);
  const [before, after] = [toward(from, along, -15), toward(to, along, 15)];
  const spots = [
    { at: after, angle: along },
    { at: before, angle: along + 180 },
  ];
  return [...arrow(before, from, 'thin'), ...arrow(after, to, 'thin'), label(caption, ...spots)];
}

function drawCallout(
  { symbol, name = symbol, variable, radius, angle }: Callout,
  centre: Point,
  scale: number,
): Mark[] {
  const tip = toward(centre, angle, radius * scale);
  const across = symbol === 'D' ? arrow(centre, toward(centre, angle + 180, radius * scale), 'thin') : [];
  const cross = [0, 90].map((turn) => line([toward(centre, turn, -3), toward(centre, turn, 3)], 'thin'));
  const beside = [0.5, 0.35, 0.65].flatMap((share) =>
    [90, -90].map((turn) => ({ at: between(centre, tip, share), angle: angle + turn })),
  );
  if (variable) return [...arrow(centre, tip, 'thin'), label({ formula: variable }, ...beside)];
  const caption = { symbol: name, value: symbol === 'D' ? 2 * radius : radius };
  const beyond = [-40, 40].map((turn) => ({ at: tip, angle: angle + turn }));
  const inside = radius * scale > 55 ? beside : [];
  return [...arrow(centre, tip, 'thin'), ...across, ...cross, label(caption, { at: tip, angle }, ...beyond, ...inside)];
}

function drawSection(figure: SectionFigure, lettering: Lettering): Mark[] {
  const { shapes, axes, points = [], measures = [], callouts = [], angles = [], curves = [], strip, divided } = figure;
  const outline = outlineOf(shapes);
  const measured = measures.flatMap(({ from, to }) => [from, to]);
  const extent = boundsOf([...outline.flat(), ...axes.map((axis) => axis.through), ...measured]);
  const usual = measures.length + callouts.length <= 2 && points.length <= 3 ? SMALL_ROOM : ROOM;
  const room = curves.length > 0 || strip ? AMPLE_ROOM : usual;
  const scale = Math.min(room.width / (extent.right - extent.left), room.height / (extent.top - extent.bottom));
  const place = ([x, y]: Point): Point => [x * scale, y * scale];
  const frame = boundsOf([place([extent.left, extent.bottom]), place([extent.right, extent.top])]);

  const startOf = ({ side, betweenAxes }: Measure, point: Point): Point => {
    const [x, y] = place(point);
    if (!betweenAxes) return [x, y];
    const edge = grown(frame, AXIS_TAIL - 3)[side];
    return isAcross(side) ? [x, edge] : [edge, y];
  };
  const dimensions = measures
    .filter((measure) => !measure.inPlace)
    .map((measure) => ({
      side: measure.side,
      from: startOf(measure, measure.from),
      to: startOf(measure, measure.to),
      caption: captionOf(measure),
    }));
  const { marks: dimensionMarks, reach } = drawDimensions(dimensions, frame, lettering);
  const pieces = divided ? shapes.flatMap((shape) => outlineOf([{ ...shape, hole: false }])) : [];
  const filled = (loops: Point[][], pen: Pen, fill: Fill): Mark => ({
    type: 'stroke',
    lines: loops.map((loop) => loop.map(place)),
    pen,
    fill,
  });

  return [
    filled(outline, 'outline', 'material'),
    ...(strip ? [filled(outlineOf(strip), 'medium', 'paper')] : []),
    ...pieces.map((loop) => line(loop.map(place), 'dashed')),
    ...dimensionMarks,
    ...measures.flatMap((it) => (it.inPlace ? drawThickness(place(it.from), place(it.to), captionOf(it)) : [])),
    ...axes.flatMap((axis) => drawAxis(axis, place(axis.through), frame, reach, angles.length > 0 ? 85 : 0)),
    ...angles.flatMap(({ name, at, from, to }) => {
      const radius = Math.abs(to - from) < 30 ? 62 : 40;
      const centre = place(at);
      return [
        ...turningArrow(centre, radius, from, to, 'medium'),
        angleLabel({ symbol: name }, centre, radius, from, to),
      ];
    }),
    ...points.flatMap(({ name, at }) => {
      const dot = place(at);
      const isCorner = distance(dot, [frame.left, frame.bottom]) < 1;
      return [disc(dot, 1.8, 'ink'), labelNear({ symbol: name }, dot, isCorner ? 225 : 135)];
    }),
    ...callouts.flatMap((callout) => drawCallout(callout, place(callout.centre), scale)),
    ...curves.map(({ equation, spots }) =>
      label({ formula: equation }, ...spots.map(({ at, angle }) => ({ at: place(at), angle }))),
    ),
  ];
}

export const SECTION: Painter<SectionFigure> = {
  wide: false,
  draw: drawSection,
  describe: describeSection,
  notes: ({ measures = [], callouts = [], unit }) =>
    [...measures, ...callouts].some(({ variable }) => !variable) ? [{ key: 'sheet.dimensions', unit }] : [],
};
