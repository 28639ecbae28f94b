import type { Point } from '../../mechanics/model.ts';
import { DEGREE } from '../../quantities/evaluate.ts';
import { drawDimensions } from '../dimensions.ts';
import type { Figure, Painter } from '../figure.ts';
import { between, boundsOf, LEFT, RIGHT, rectangle, toward, UP } from '../geometry.ts';
import type { Caption, Lettering } from '../lettering.ts';
import {
  angleLabel,
  area,
  arrow,
  axisMarks,
  disc,
  label,
  labelNear,
  line,
  type Mark,
  shifted,
  turningArrow,
} from '../marks.ts';

/** A bar under an axial load P, cut by an inclined plane. */
export interface CutBar {
  pulled: boolean;
  /** From the bar's axis x to the plane's normal u. */
  angle: number;
  /** The angle that is labelled: to the normal, or to the plane itself. */
  marked: { to: 'normal' | 'plane'; caption: Caption };
  /** A rectangle's width as a share of its height. Without it the bar is round. */
  aspect?: number;
}

interface CutBarFigure extends Figure, CutBar {}

const CENTRE: Point = [0, 0];
const HALF = { length: 86, depth: 27 };
const LOAD_LENGTH = 32;
const SECTION_AT = HALF.length + LOAD_LENGTH + 48;

/** Where the cut meets the bar's lower and upper edges. */
function endsOfCut(angle: number): [Point, Point] {
  const lean = HALF.depth * Math.tan(angle * DEGREE);
  return [
    [lean, -HALF.depth],
    [-lean, HALF.depth],
  ];
}

function endOfBar(side: number): [Point, Point] {
  return [
    [side * HALF.length, -HALF.depth],
    [side * HALF.length, HALF.depth],
  ];
}

function drawLoad(pulled: boolean, side: number): Mark[] {
  const [near, far] = [toward(CENTRE, side, HALF.length + 1), toward(CENTRE, side, HALF.length + LOAD_LENGTH)];
  const spots = [0.6, 1].map((share) => ({ at: toward(between(near, far, share), UP, 3), angle: UP }));
  return [...(pulled ? arrow(near, far, 'load') : arrow(far, near, 'load')), label({ symbol: 'P' }, ...spots)];
}

function drawCrossSection(aspect: number | undefined, lettering: Lettering): Mark[] {
  const [x, y] = [HALF.depth * (aspect ?? 1), HALF.depth];
  if (aspect === undefined) {
    const ends = [45, 225].map((angle) => toward(CENTRE, angle, y));
    const diameter = ends.flatMap((end) => arrow(CENTRE, end, 'thin'));
    return [{ ...disc(CENTRE, y, 'material'), pen: 'outline' }, ...diameter, labelNear({ symbol: 'D' }, CENTRE, 135)];
  }
  const corners = rectangle([-x, -y], [x, y]);
  const { marks } = drawDimensions(
    [
      { side: 'bottom', from: corners[0], to: corners[1], caption: { symbol: 'b' } },
      { side: 'right', from: corners[1], to: corners[2], caption: { symbol: 'h' } },
    ],
    boundsOf(corners),
    lettering,
  );
  return [area(corners, 'outline', 'material'), ...marks];
}

function drawCutBar({ pulled, angle, marked, aspect }: CutBar, lettering: Lettering): Mark[] {
  const cut = endsOfCut(angle);
  const side = marked.to === 'normal' ? angle : angle - 90 * Math.sign(angle);
  const radius = Math.abs(side) < 35 ? 58 : 30;
  const axisTip = toward(CENTRE, RIGHT, HALF.length - 8);
  const toEdge = (direction: number): number => HALF.depth / Math.abs(Math.sin(direction * DEGREE));
  const pastEdge = (direction: number): number => Math.min(toEdge(direction) + 24, HALF.length);
  return [
    area([...endOfBar(-1), ...endOfBar(1).toReversed()], 'outline', 'pale'),
    ...arrow(toward(CENTRE, LEFT, HALF.length), axisTip, 'centre'),
    line(cut, 'load'),
    ...drawLoad(pulled, LEFT),
    ...drawLoad(pulled, RIGHT),
    ...turningArrow(CENTRE, radius, 0, side, 'medium'),
    angleLabel({ symbol: marked.caption.symbol }, CENTRE, radius, 0, side),
    ...axisMarks('u', angle, pastEdge(angle)),
    ...axisMarks('v', angle + 90, pastEdge(angle + 90)),
    labelNear({ symbol: 'x' }, toward(axisTip, LEFT, 4), -90 * Math.sign(side)),
    ...shifted(drawCrossSection(aspect, lettering), [SECTION_AT, 0]),
  ];
}

/** The piece to the left of the cut, with the stresses on the cut as they really act. */
function drawLeftPiece({ pulled, angle }: CutBar): Mark[] {
  const cut = endsOfCut(angle);
  const [near, far] = [toward(CENTRE, angle, 13), toward(CENTRE, angle, 55)];
  const along = angle + (pulled === angle > 0 ? -90 : 90);
  const beside = toward(CENTRE, angle, 7);
  const tip = toward(beside, along, 32);
  return [
    area([...endOfBar(-1), ...cut.toReversed()], 'outline', 'pale'),
    ...drawLoad(pulled, LEFT),
    ...(pulled ? arrow(near, far, 'load') : arrow(far, near, 'load')),
    ...arrow(toward(beside, along, -32), tip, 'load'),
    labelNear({ symbol: 'sigma' }, far, angle),
    labelNear({ symbol: 'tau' }, toward(tip, angle, 3), angle),
  ];
}

const CUT_BAR: Painter<CutBarFigure> = {
  wide: true,
  draw: drawCutBar,
  describe: ({ pulled, angle, marked }, { say, caption }) => [
    say(pulled ? 'cutBarPulled' : 'cutBarPressed'),
    say(marked.to === 'normal' ? 'cutBarNormal' : 'cutBarPlane', { angle: caption(marked.caption) }),
    say('cutBarAxes', { direction: say(angle > 0 ? 'up' : 'down') }),
  ],
};

const LEFT_PIECE: Painter<CutBarFigure> = {
  wide: false,
  draw: drawLeftPiece,
  describe: (_, { say }) => [say('cutBarPiece')],
};

export function cutBarFigure(bar: CutBar): Figure {
  const figure: CutBarFigure = { kind: CUT_BAR, ...bar };
  return figure;
}

export function leftPieceFigure(bar: CutBar): Figure {
  const figure: CutBarFigure = { kind: LEFT_PIECE, ...bar };
  return figure;
}
