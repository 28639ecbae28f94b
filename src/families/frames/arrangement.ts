import type { ModelOf, Point } from '../../mechanics/model.ts';
import { neighbours, sum } from '../../mechanics/numeric.ts';
import type { Draw, Units } from '../../problems/draw.ts';
import { type Givens, given } from '../../problems/family.ts';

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

/** A point's coordinates, and the share of each dimension that lies between it and the left or the bottom. */
export interface Place {
  at: Point;
  shares: [Record<string, number>, Record<string, number>];
}

export interface Joint extends Place {
  name: string;
  /** How many members lie between it and A. */
  order: number;
}

/** `first` is the end nearer A along the chain. */
export interface Member {
  first: Joint;
  second: Joint;
}

/** A force along x (0) or y (1), or a couple. `sense` is 1 for rightward, upward or counterclockwise. */
export interface Action {
  name: string;
  axis: 0 | 1 | 'couple';
  sense: number;
  role: 'load' | 'reaction';
  /** A force on a member is the resultant of its uniform load. */
  on: Joint | Member;
}

export interface Arrangement {
  givens: Givens;
  units: Units;
  model: Frame;
  joints: Joint[];
  members: Member[];
  hinge?: Joint;
  loads: Action[];
  /** Whether it is a mirror image, with A on the right. Its dashed lines are then on the left of the chain. */
  mirrored: boolean;
}

const isUpright = ({ first, second }: Member): boolean => first.at[0] === second.at[0];

function drawSpacings(draw: Draw, letter: string, ranges: readonly Range[]): Record<string, number> {
  const spacings = ranges.map(([least, most], i) => [`${letter}${i + 1}`, draw.quantity('length', least, most, 0.5)]);
  return Object.fromEntries(spacings);
}

/** A uniform load and a sideways force, and often a downward force or a couple. */
function drawLoads(draw: Draw, { sites }: Outline, joints: Joint[], members: Member[], mirrored: boolean): Action[] {
  const at = (names: string[], load: Omit<Action, 'on' | 'role'>): Action[] => {
    const chosen = draw.pick(names);
    return joints.filter(({ name }) => name === chosen).map((on) => ({ ...load, role: 'load', on }));
  };
  const loaded = draw.pick(sites.uniform);
  const resultants = members
    .filter(({ first, second }) => loaded.includes(first.name + second.name))
    .map((on, i): Action => {
      // On a column it is wind, which blows from A's side.
      const isWind = isUpright(on);
      return { name: `W${i + 1}`, axis: isWind ? 0 : 1, sense: isWind && !mirrored ? 1 : -1, role: 'load', on };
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

function modelLoad({ axis, sense, on }: Action, size: number): Frame['loads'][number] {
  const components = axis === 0 ? { right: sense * size } : { down: -sense * size };
  if ('first' in on) return { type: 'distributed', member: on.first.name + on.second.name, ...components };
  if (axis === 'couple') return { type: 'couple', node: on.name, counterclockwise: sense * size };
  return { type: 'point', node: on.name, ...components };
}

/** Draws the dimensions and the loads. The widths are L1, L2, … from the left, and the heights h1, h2, … from the bottom. */
export function arrange(draw: Draw, outline: Outline): Arrangement {
  const mirrored = draw.chance(0.35);
  const widths = drawSpacings(draw, 'L', mirrored ? outline.widths.toReversed() : outline.widths);
  const heights = drawSpacings(draw, 'h', outline.heights);
  const joints = Object.entries(outline.joints).map(([name, [column, row]], order): Joint => {
    const left = Object.entries(widths).slice(0, mirrored ? outline.widths.length - column : column);
    const below = Object.entries(heights).slice(0, row);
    const total = (spacings: typeof left): number => sum(spacings.map(([, length]) => length));
    const whole = (spacings: typeof left): Record<string, number> =>
      Object.fromEntries(spacings.map(([it]) => [it, 1]));
    return { name, order, at: [total(left), total(below)], shares: [whole(left), whole(below)] };
  });
  const members = neighbours(joints).map(([first, second]) => ({ first, second }));

  const loads = drawLoads(draw, outline, joints, members, mirrored);
  const isWindy = loads.some(({ axis, on }) => axis === 0 && 'first' in on);
  const sizes: Givens = {
    ...given('intensity', { q: draw.quantity('intensity', isWindy ? 3 : 6, isWindy ? 9 : 20, 1) }),
    ...given('force', { P1: draw.quantity('force', 6, 24, 2), P2: draw.quantity('force', 16, 60, 2) }),
    ...given('moment', { M0: draw.quantity('moment', 12, 48, 2) }),
  };
  const givenOf = ({ name, on }: Action): string => ('first' in on ? 'q' : name);
  const used = Object.entries(sizes).filter(([name]) => loads.some((load) => givenOf(load) === name));

  return {
    givens: { ...given('length', { ...widths, ...heights }), ...Object.fromEntries(used) },
    units: draw.units,
    model: {
      kind: 'frame',
      units: { ...draw.units },
      nodes: joints.map(({ name, at: [x, y] }) => ({ name, x, y, ...(name === outline.hinge && { hinge: true }) })),
      members: members.map(({ first, second }) => {
        const [from, to] = mirrored ? [second, first] : [first, second];
        return { from: from.name, to: to.name };
      }),
      supports: Object.entries(outline.supports).map(([node, type]) => ({ node, type })),
      loads: loads.map((load) => modelLoad(load, sizes[givenOf(load)]?.value ?? 0)),
    },
    joints,
    members,
    hinge: joints.find(({ name }) => name === outline.hinge),
    loads,
    mirrored,
  };
}
