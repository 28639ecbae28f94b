import type { ModelOf, Point } from '../../mechanics/model.ts';
import { neighbours } from '../../mechanics/numeric.ts';
import type { Draw, Units } from '../../problems/draw.ts';
import { type Givens, given } from '../../problems/family.ts';
import {
  type Action,
  appliedCouple,
  force,
  RIGHTWARD,
  reactionsAt,
  replaced,
  scaled,
  spread,
  UPWARD,
} from '../../problems/free-body/actions.ts';
import type { FrameBody } from '../../problems/free-body/figures.ts';
import { type Place, runningTotals, ZERO } from '../../problems/free-body/places.ts';
import type { Step } from '../../problems/steps.ts';

type Frame = ModelOf<'frame'>;
type Range = [least: number, most: number];

/** A frame that is one chain of members, from its support A to a second support or a free end. */
export interface Outline {
  /** Each joint's column and row in a grid, in order along the chain. */
  joints: Record<string, Point>;
  /** The grid's spacings in metres, from A's side and from the bottom. */
  widths: Range[];
  heights: Range[];
  supports: Record<string, Frame['supports'][number]['type']>;
  hinge?: string;
  /** Where each load may be: a uniform load on some members, and the others at a joint. */
  sites: { uniform: string[][]; down: string[]; sideways: string[]; couple: string[] };
}

export interface Joint extends Place {
  name: string;
}

/** `first` is the end nearer A along the chain. */
export interface Link {
  first: Joint;
  second: Joint;
}

/** A force along x (0) or y (1), or a couple. `sense` is 1 for rightward, upward or counterclockwise. */
interface Load {
  name: string;
  axis: 0 | 1 | 'couple';
  sense: number;
  /** A force on a member is the resultant of its uniform load. */
  on: Joint | Link;
}

export interface Arrangement {
  givens: Givens;
  units: Units;
  model: Frame;
  joints: Joint[];
  links: Link[];
  hinge?: Joint;
  /** The frame with its loads and reactions. Its members are in the order of the links. */
  body: FrameBody;
  /** The steps that find the uniform loads' resultants. */
  resultants: Step[];
  /** Whether it is a mirror image, with A on the right. Its dashed lines are then on the left of the chain. */
  mirrored: boolean;
}

const isUpright = ({ first, second }: Link): boolean => first.x.value === second.x.value;

export const isSloping = (link: Link): boolean => !isUpright(link) && link.first.y.value !== link.second.y.value;

function drawSpacings(draw: Draw, letter: string, ranges: readonly Range[]): Record<string, number> {
  const spacings = ranges.map(([least, most], i) => [`${letter}${i + 1}`, draw.quantity('length', least, most, 0.5)]);
  return Object.fromEntries(spacings);
}

/** A uniform load and a sideways force, and often a downward force or a couple. */
function drawLoads(draw: Draw, { sites }: Outline, joints: Joint[], members: Link[], mirrored: boolean): Load[] {
  const at = (names: string[], load: Omit<Load, 'on'>): Load[] => {
    const chosen = draw.pick(names);
    return joints.filter(({ name }) => name === chosen).map((on) => ({ ...load, on }));
  };
  const loaded = draw.pick(sites.uniform);
  const resultants = members
    .filter(({ first, second }) => loaded.includes(first.name + second.name))
    .map((on, i): Load => {
      // On a column it is wind, which blows from A's side.
      const isWind = isUpright(on);
      return { name: `W${i + 1}`, axis: isWind ? 0 : 1, sense: isWind && !mirrored ? 1 : -1, on };
    });
  const pushesDown = resultants.some(({ axis }) => axis === 0) || draw.chance(0.5);
  const down = pushesDown ? at(sites.down, { name: 'P2', axis: 1, sense: -1 }) : [];
  const sideways = at(sites.sideways, { name: 'P1', axis: 0, sense: draw.pick([1, -1]) });
  // A couple's arc would be hard to read across the arrow of a force.
  const forces = [...down, ...sideways];
  const free = sites.couple.filter((name) => !forces.some(({ on }) => 'name' in on && on.name === name));
  const turns = free.length > 0 && draw.chance(pushesDown ? 0.35 : 0.85);
  const couple = turns ? at(free, { name: 'M0', axis: 'couple', sense: draw.pick([1, -1]) }) : [];
  return [...resultants, ...forces, ...couple];
}

function modelLoad({ axis, sense, on }: Load, size: number): Frame['loads'][number] {
  const components = axis === 0 ? { right: sense * size } : { down: -sense * size };
  if ('first' in on) return { type: 'distributed', member: on.first.name + on.second.name, ...components };
  if (axis === 'couple') return { type: 'couple', node: on.name, counterclockwise: sense * size };
  return { type: 'point', node: on.name, ...components };
}

function actionOf({ name, axis, sense, on }: Load): [Action, Step[]] {
  const direction = scaled(axis === 0 ? RIGHTWARD : UPWARD, sense);
  if ('first' in on)
    return replaced(spread('q', 'uniform', on.first, on.second, direction), name, ['frameIntensityAsForce']);
  return [axis === 'couple' ? appliedCouple(name, on, sense) : force(name, on, direction), []];
}

/** Draws the dimensions and the loads. The widths are L1, L2, … from the left, and the heights h1, h2, … from the bottom. */
export function arrange(draw: Draw, outline: Outline): Arrangement {
  const mirrored = draw.chance(0.35);
  const widths = drawSpacings(draw, 'L', mirrored ? outline.widths.toReversed() : outline.widths);
  const heights = drawSpacings(draw, 'h', outline.heights);
  const [across, up] = [runningTotals(widths), runningTotals(heights)];
  const joints = Object.entries(outline.joints).map(([name, [column, row]]): Joint => {
    return { name, x: across[mirrored ? outline.widths.length - column : column] ?? ZERO, y: up[row] ?? ZERO };
  });
  const members = neighbours(joints).map(([first, second]) => ({ first, second }));

  const loads = drawLoads(draw, outline, joints, members, mirrored);
  const isWindy = loads.some(({ axis, on }) => axis === 0 && 'first' in on);
  const sizes: Givens = {
    ...given('intensity', { q: draw.quantity('intensity', isWindy ? 3 : 6, isWindy ? 9 : 20, 1) }),
    ...given('force', { P1: draw.quantity('force', 6, 24, 2), P2: draw.quantity('force', 16, 60, 2) }),
    ...given('moment', { M0: draw.quantity('moment', 12, 48, 2) }),
  };
  const givenOf = ({ name, on }: Load): string => ('first' in on ? 'q' : name);
  const used = Object.entries(sizes).filter(([name]) => loads.some((load) => givenOf(load) === name));

  const applied = loads.map(actionOf);
  const reactions = joints.flatMap((it) =>
    Object.entries(outline.supports).flatMap(([name, type]) => (name === it.name ? reactionsAt(it, type) : [])),
  );
  const body: FrameBody = {
    joints,
    members: members.map(({ first, second }) => ({
      ...(mirrored ? { from: second, to: first } : { from: first, to: second }),
      ...(isSloping({ first, second }) && { slope: ['cos(alpha)', 'sin(alpha)'] }),
    })),
    actions: [...reactions, ...applied.map(([action]) => action)],
  };

  return {
    givens: { ...given('length', { ...widths, ...heights }), ...Object.fromEntries(used) },
    units: draw.units,
    model: {
      kind: 'frame',
      units: { ...draw.units },
      nodes: joints.map(({ name, x, y }) => ({
        name,
        x: x.value,
        y: y.value,
        ...(name === outline.hinge && { hinge: true }),
      })),
      members: body.members.map(({ from, to }) => ({ from: from.name ?? '', to: to.name ?? '' })),
      supports: Object.entries(outline.supports).map(([node, type]) => ({ node, type })),
      loads: loads.map((load) => modelLoad(load, sizes[givenOf(load)]?.value ?? 0)),
    },
    joints,
    links: members,
    hinge: joints.find(({ name }) => name === outline.hinge),
    body,
    resultants: applied.flatMap(([, steps]) => steps),
    mirrored,
  };
}
