import type { ModelOf, Point } from '../../mechanics/model.ts';
import { solveStress } from '../../mechanics/mohr.ts';
import type { Figure, Painter, Writer } from '../figure.ts';
import { between, exitDistance, grown, toward } from '../geometry.ts';
import type { Caption } from '../lettering.ts';
import { angleLabel, area, arrow, axisMarks, label, labelNear, line, type Mark, turningArrow } from '../marks.ts';

/** A stress with the model's sign. Its arrow shows the sign and its label the size, or the symbol if it is unknown. */
interface Stress {
  value: number;
  symbol?: string;
}

interface ElementFigure extends Figure {
  unit: string;
  stresses: [first: Stress, second: Stress, shear: Stress];
  /** From x to u. The element itself is turned through it, or else only cut by the plane normal to u. */
  angle?: { symbol: string; value: number; turned: boolean };
}

const CENTRE: Point = [0, 0];
const HALF_SIDE = 40;
const SHEAR_GAP = 7;
const NORMAL = { near: HALF_SIDE + 12, far: HALF_SIDE + 44 };
const ARC_RADIUS = NORMAL.far + 12;
const AXIS_LENGTH = ARC_RADIUS + 20;

function captionOf({ value, symbol }: Stress, unit: string): Caption {
  return symbol ? { symbol } : { value: Math.abs(value), unit };
}

/** The pair of arrows on the faces normal to `direction`. The label takes the far face, which has no axis. */
function drawNormal(stress: Stress, unit: string, direction: number): Mark[] {
  if (stress.value === 0) return [];
  const [tail, tip] = stress.value > 0 ? [NORMAL.near, NORMAL.far] : [NORMAL.far, NORMAL.near];
  const back = direction + 180;
  return [
    ...[direction, back].flatMap((face) => arrow(toward(CENTRE, face, tail), toward(CENTRE, face, tip), 'load')),
    labelNear(captionOf(stress, unit), toward(CENTRE, back, NORMAL.far + 2), back),
  ];
}

function drawShear(stress: Stress, unit: string, turn: number, corners: readonly number[]): Mark[] {
  if (stress.value === 0) return [];
  const arrows = [0, 90, 180, 270].flatMap((face, index) => {
    const middle = toward(CENTRE, turn + face, HALF_SIDE + SHEAR_GAP);
    const along = turn + face + (index % 2 ? -90 : 90) * Math.sign(stress.value);
    return arrow(toward(middle, along, -0.8 * HALF_SIDE), toward(middle, along, 0.8 * HALF_SIDE), 'load');
  });
  const spots = corners.map((angle) => ({ at: toward(CENTRE, angle, Math.SQRT2 * HALF_SIDE + 4), angle }));
  return [...arrows, label(captionOf(stress, unit), ...spots)];
}

function drawAngle(symbol: string, value: number): Mark[] {
  const sweep = value % 360;
  if (sweep === 0) return [];
  return [
    ...turningArrow(CENTRE, ARC_RADIUS, 0, sweep, 'medium'),
    angleLabel({ symbol, value, unit: 'deg' }, CENTRE, ARC_RADIUS, 0, sweep),
  ];
}

function drawCut(normal: number): Mark {
  const square = grown({ left: 0, right: 0, bottom: 0, top: 0 }, HALF_SIDE);
  const end = toward(CENTRE, normal + 90, exitDistance(CENTRE, normal + 90, square));
  return line([end, between(end, CENTRE, 2)], 'outline');
}

function drawElement({ unit, stresses: [first, second, shear], angle }: ElementFigure): Mark[] {
  const u = (angle?.value ?? 0) % 360;
  const turn = angle?.turned ? u : 0;
  const corners = (u < 0 ? [45, 135, 225, 315] : [135, 315, 225, 45]).map((corner) => turn + corner);
  const square = [45, 135, 225, 315].map((corner) => toward(CENTRE, turn + corner, Math.SQRT2 * HALF_SIDE));
  const beyond = ({ value }: Stress): number => (value === 0 ? NORMAL.near : NORMAL.far + 4);
  const [firstAxis, secondAxis] = angle?.turned ? ['u', 'v'] : ['x', 'y'];
  return [
    area(square, 'outline', 'material'),
    ...axisMarks(firstAxis, turn, AXIS_LENGTH, beyond(first)),
    ...axisMarks(secondAxis, turn + 90, AXIS_LENGTH, beyond(second)),
    ...(angle?.turned ? axisMarks('x', 0, AXIS_LENGTH) : []),
    ...(angle?.turned === false ? [drawCut(u), ...axisMarks('u', u, AXIS_LENGTH)] : []),
    ...drawNormal(first, unit, turn),
    ...drawNormal(second, unit, turn + 90),
    ...(angle ? drawAngle(angle.symbol, angle.value) : []),
    ...drawShear(shear, unit, turn, corners),
  ];
}

function describeElement({ unit, stresses: [first, second, shear], angle }: ElementFigure, writer: Writer): string[] {
  const { say, caption } = writer;
  const [face, other] = angle?.turned ? ['u', 'v'] : ['x', 'y'];
  const size = (stress: Stress): string => caption(captionOf(stress, unit));
  const normal = (stress: Stress, axis: string): string[] =>
    stress.value === 0
      ? []
      : [say(stress.value > 0 ? 'elementPulled' : 'elementPressed', { axis, size: size(stress) })];
  const direction = `${shear.value > 0 ? '+' : '−'}${other}`;
  const turn = caption({ value: angle?.value, unit: 'deg' });
  return [
    say('element', { first: face, second: other }),
    ...(angle ? [say(angle.turned ? 'elementTurned' : 'elementCut', { angle: turn })] : []),
    ...normal(first, face),
    ...normal(second, other),
    ...(shear.value === 0 ? [] : [say('elementSheared', { face: `+${face}`, size: size(shear), direction })]),
  ];
}

const ELEMENT: Painter<ElementFigure> = { wide: false, draw: drawElement, describe: describeElement };

function givenElement({ sx, sy, angle }: ModelOf<'stress'>, unit: string, shear: Stress): ElementFigure {
  const cut = angle === undefined ? undefined : { symbol: 'theta', value: angle, turned: false };
  return { kind: ELEMENT, unit, stresses: [{ value: sx }, { value: sy }, shear], angle: cut };
}

/** The element on the axes x and y, cut by the turned plane if the model has an angle. */
export function stressElement(model: ModelOf<'stress'>, unit: string): Figure {
  return givenElement(model, unit, { value: model.txy });
}

/** The same with its shear stress unknown, and drawn as if it had the sign `sense` in the model. */
export function elementWithUnknownShear(model: ModelOf<'stress'>, unit: string, sense: number): Figure {
  return givenElement(model, unit, { value: sense, symbol: 'txy' });
}

/** The element turned through `angle`, whose symbol is `symbol`, with the stresses that it then has. */
export function turnedElement(model: ModelOf<'stress'>, unit: string, symbol: string, angle: number): Figure {
  const { su = 0, sv = 0, tuv = 0 } = solveStress({ ...model, angle });
  const element: ElementFigure = {
    kind: ELEMENT,
    unit,
    stresses: [{ value: su }, { value: sv }, { value: tuv }],
    angle: { symbol, value: angle, turned: true },
  };
  return element;
}
