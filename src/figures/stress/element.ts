import type { ModelOf, Point } from '../../mechanics/model.ts';
import { solveStress } from '../../mechanics/mohr.ts';
import type { Figure, Painter, Writer } from '../figure.ts';
import { apart, between, boundsOf, DOWN, exitDistance, grown, RIGHT, toward, UP } from '../geometry.ts';
import type { Caption, Lettering } from '../lettering.ts';
import { area, arrow, axisMarks, label, line, type Mark, shifted, turningArrow } from '../marks.ts';
import { extentOf, placeLabels } from '../placement.ts';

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
const HALF_SIDE = 28;
const SHEAR_GAP = 6;
const NORMAL = { near: HALF_SIDE + 12, far: HALF_SIDE + 38 };
const ARC_RADIUS = 30;
const AXIS_LENGTH = 44;

function captionOf({ value, symbol }: Stress, unit: string): Caption {
  return symbol ? { symbol } : { value: Math.abs(value), unit };
}

/** The pair of arrows on the faces normal to `direction`. The label takes the one away from the axes. */
function drawNormal(stress: Stress, unit: string, direction: number): Mark[] {
  if (stress.value === 0) return [];
  const [tail, tip] = stress.value > 0 ? [NORMAL.near, NORMAL.far] : [NORMAL.far, NORMAL.near];
  const face = apart(direction, 200) < 90 ? direction : direction + 180;
  const end = toward(CENTRE, face, NORMAL.far);
  return [
    ...[face, face + 180].flatMap((it) => arrow(toward(CENTRE, it, tail), toward(CENTRE, it, tip), 'load')),
    label(captionOf(stress, unit), ...[0, 45, -45].map((lean) => ({ at: end, angle: face + lean }))),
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

/** The axes x and y, and the turned ones with their angle. */
function drawAxes(angle: ElementFigure['angle'], lettering: Lettering): Mark[] {
  if (!angle) return [...axisMarks('x', RIGHT, 24), ...axisMarks('y', UP, 24)];
  const { symbol, value, turned } = angle;
  const u = value % 360;
  const named = [
    ...axisMarks('x', RIGHT, AXIS_LENGTH),
    ...axisMarks('u', u, AXIS_LENGTH),
    ...(turned ? axisMarks('v', u + 90, 24) : axisMarks('y', UP, 24)),
  ];
  if (u === 0) return named;
  // The arc is too small to hold its label, which stands under the axes.
  const marks = [...named, ...turningArrow(CENTRE, ARC_RADIUS, 0, u, 'medium')];
  const { left, right, bottom } = extentOf(placeLabels(marks, lettering));
  return [...marks, label({ symbol, value, unit: 'deg' }, { at: [(left + right) / 2, bottom], angle: DOWN })];
}

/** The axes stand apart, at the upper right, where no stress can be taken for one of them. */
function besideElement(axes: readonly Mark[], element: readonly Mark[], lettering: Lettering): Mark[] {
  const placed = placeLabels(element, lettering);
  const taken = [...placed.strokes.flatMap(({ lines }) => lines.map(boundsOf)), ...placed.labels.map(({ box }) => box)];
  const { left, bottom, top } = extentOf(placeLabels(axes, lettering));
  const rise = Math.max(extentOf(placed).top - top, 8 - bottom);
  const inTheWay = taken.filter((box) => box.top > bottom + rise - 3);
  return shifted(axes, [Math.max(...inTheWay.map(({ right }) => right)) + 10 - left, rise]);
}

function drawCut(normal: number): Mark {
  const square = grown({ left: 0, right: 0, bottom: 0, top: 0 }, HALF_SIDE);
  const end = toward(CENTRE, normal + 90, exitDistance(CENTRE, normal + 90, square));
  return line([end, between(end, CENTRE, 2)], 'outline');
}

function drawElement({ unit, stresses: [first, second, shear], angle }: ElementFigure, lettering: Lettering): Mark[] {
  const u = (angle?.value ?? 0) % 360;
  const turn = angle?.turned ? u : 0;
  const corners = [45, 135, 225, 315].map((corner) => turn + corner);
  const square = corners.map((corner) => toward(CENTRE, corner, Math.SQRT2 * HALF_SIDE));
  const element = [
    area(square, 'outline', 'material'),
    ...(angle?.turned === false ? [drawCut(u)] : []),
    ...drawNormal(first, unit, turn),
    ...drawNormal(second, unit, turn + 90),
    ...drawShear(
      shear,
      unit,
      turn,
      corners.toSorted((a, b) => apart(a, -40) - apart(b, -40)),
    ),
  ];
  return [...element, ...besideElement(drawAxes(angle, lettering), element, lettering)];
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
