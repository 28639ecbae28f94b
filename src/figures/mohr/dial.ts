import type { Point } from '../../mechanics/model.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { around, type Box, grown, toward } from '../geometry.ts';
import type { Lettering } from '../lettering.ts';
import { angleLabel, area, arrow, disc, label, line, type Mark, turningArrow } from '../marks.ts';
import { extentOf, placeLabels } from '../placement.ts';
import { toSvg } from '../svg.ts';
import { type Circle, drawCircle, KNOB, placeOf } from './circle.ts';

/** A Mohr's circle whose axes the reader can turn. It is plain JSON. */
export interface Dial {
  circle: Circle;
  /** The symbols of the values along u and v, and of the mixed one. */
  turned: [u: string, v: string, uv: string];
}

const ARM = 52;

/** The angle of the axes, in [−90, 90), whose point U lies toward `point` from the centre. */
export function angleToward({ circle }: Dial, [x, y]: Point): number {
  const { offset, start } = placeOf(circle);
  const turn = Math.round((Math.atan2(y, x - offset) / DEGREE - start) / 2);
  return ((turn + 450) % 180) - 90;
}

/** Unseen, and wide enough for any label, so that the picture keeps still while its parts move. */
function stillFrame({ left, right, bottom, top }: Box): Mark[] {
  const corners: Point[] = [
    [left, bottom],
    [right, top],
  ];
  return corners.map((corner) => line([corner, corner], 'none'));
}

export function drawTurnedCircle({ circle }: Dial, angle: number, lettering: Lettering, description: string): string {
  const { offset, reach, start } = placeOf(circle);
  const point = toward([offset, 0], start + 2 * angle, reach);
  const widest = extentOf(placeLabels(drawCircle({ ...circle, angle: -90 }, lettering, true), lettering));
  const swept = grown({ left: offset, right: offset, bottom: 0, top: 0 }, reach + 26);
  const marks = [
    ...drawCircle({ ...circle, angle }, lettering, true),
    disc(point, KNOB, 'accent'),
    ...stillFrame(around(grown(widest, 6), swept)),
  ];
  return toSvg(marks, lettering, description);
}

/** The axes x and y, and the turned axes u and v with their element. */
export function drawTurnedAxes(angle: number, lettering: Lettering, description: string): string {
  const origin: Point = [0, 0];
  const axis = (symbol: string, direction: number, length: number, pen: 'thin' | 'accent'): Mark[] => {
    const tip = toward(origin, direction, length);
    return [
      ...arrow(origin, tip, pen),
      label({ symbol }, ...[0, -50, 50].map((turn) => ({ at: tip, angle: direction + turn }))),
    ];
  };
  const element = [45, 135, 225, 315].map((corner) => toward(origin, angle + corner, 20));
  const marks = [
    area(element, 'medium', 'pale'),
    ...axis('x', 0, ARM + 16, 'thin'),
    ...axis('y', 90, ARM + 16, 'thin'),
    ...axis('u', angle, ARM, 'accent'),
    ...axis('v', angle + 90, ARM, 'accent'),
    ...turningArrow(origin, 30, 0, angle, 'medium'),
    ...(Math.abs(angle) >= 30 ? [angleLabel({ symbol: 'theta' }, origin, 30, 0, angle)] : []),
    ...stillFrame({ left: -ARM - 24, right: ARM + 38, bottom: -ARM - 40, top: ARM + 40 }),
  ];
  return toSvg(marks, lettering, description);
}
