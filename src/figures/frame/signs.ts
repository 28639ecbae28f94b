import type { Point } from '../../mechanics/model.ts';
import type { Figure, Painter } from '../figure.ts';
import { LEFT, RIGHT, toward } from '../geometry.ts';
import { arrow, label, labelNear, type Mark, turningArrow } from '../marks.ts';
import { drawFibre, drawMember } from './skeleton.ts';

/** N, V and M in their positive directions, on a cut at `at` that faces `angle`. */
export function drawInternalForces(at: Point, angle: number, counterclockwise: boolean, section?: string): Mark[] {
  const caption = (field: string): { symbol: string } => ({ symbol: section ? `${field}_${section}` : field });
  const face = toward(at, angle, 7);
  const [shearTail, shearTip] = [toward(face, angle + 90, 16), toward(face, angle - 90, 18)];
  const sweep = counterclockwise ? 44 : -44;
  const normalTip = toward(at, angle, 53);
  return [
    ...arrow(shearTail, shearTip, 'load'),
    ...turningArrow(at, 24, angle - sweep, angle + sweep, 'load'),
    ...arrow(toward(at, angle, 29), normalTip, 'load'),
    labelNear(caption('N'), normalTip, angle),
    label(caption('V'), ...[-90, -135].map((turn) => ({ at: toward(face, angle - 90, 21), angle: angle + turn }))),
    label(caption('M'), ...[45, 70, -45].map((turn) => ({ at: toward(at, angle + turn, 26), angle: angle + turn }))),
  ];
}

const [START, END]: [Point, Point] = [
  [0, 0],
  [50, 0],
];

const SIGNS: Painter<Figure> = {
  wide: false,
  draw: () => [
    ...drawMember(START, END),
    drawFibre(START, END),
    ...drawInternalForces(START, LEFT, false),
    ...drawInternalForces(END, RIGHT, true),
  ],
  describe: (_, { say }) => [say('frameSigns')],
  notes: () => [{ key: 'frame.positive' }],
};

/** The sign convention: a short piece of a member, with its dashed line and positive internal forces. */
export const FRAME_SIGNS: Figure = { kind: SIGNS };
