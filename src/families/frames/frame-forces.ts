import { frameDiagram } from '../../figures/frame/diagram.ts';
import { frameFigure } from '../../figures/frame/loaded.ts';
import { FRAME_SIGNS } from '../../figures/frame/signs.ts';
import { neighbours } from '../../mechanics/numeric.ts';
import { solveFrame } from '../../mechanics/structure/frame.ts';
import { type Draw, demand } from '../../problems/draw.ts';
import type { Family, Layout } from '../../problems/family.ts';
import { type Arrangement, arrange, isSloping, type Outline } from './arrangement.ts';
import { findInternalForces } from './internal-forces.ts';
import * as outlines from './outlines.ts';
import { findReactions } from './reactions.ts';

/** The share of the greatest force or moment below which an answer is mostly rounding. */
const NOTICEABLE = 0.08;

/** The ends of the members at each corner. Where a member slopes, only its own end is of interest. */
function cornerSections({ links }: Arrangement): string[] {
  const sloping = links.find(isSloping);
  if (sloping) return [sloping.second.name + sloping.first.name];
  return neighbours(links).flatMap(([{ first }, { first: joint, second }]) => {
    const isStraight = first.x.value === second.x.value || first.y.value === second.y.value;
    return isStraight ? [] : [joint.name + first.name, joint.name + second.name];
  });
}

/** The reactions, a normal force, and the shear and the moment at one section. None is small or a copy of another. */
function chooseParts(draw: Draw, frame: Arrangement): { ask: string[]; section: string } {
  const results = solveFrame(frame.model);
  const value = (name: string): number => results[name] ?? 0;
  const alike = (name: string): string[] => Object.keys(results).filter((it) => /^M/.test(it) === /^M/.test(name));
  const isNoticeable = (name: string): boolean =>
    alike(name).every((other) => Math.abs(value(name)) > NOTICEABLE * Math.abs(value(other)));
  const isCopy = (name: string, other: string): boolean => Math.abs(value(name) / value(other) - 1) < 0.03;
  const suits = (names: readonly string[]): boolean =>
    names.every((name, i) => isNoticeable(name) && !names.slice(0, i).some((other) => isCopy(name, other)));

  const reactions = frame.body.actions.map(({ size }) => size).filter((name) => name in results);
  demand(suits(reactions), 'every reaction to be noticeable, and no two alike');
  const rollers = frame.model.supports.filter(({ type }) => type === 'roller');
  demand(
    rollers.every(({ node }) => value(`R_${node}`) > 0),
    'the roller to be pressed down',
  );

  const sections = cornerSections(frame);
  const choices = sections.flatMap((section) =>
    sections.map((normal) => {
      // A three-hinged frame has a fourth reaction, which takes the place of the shear.
      const shear = frame.hinge ? [] : [`V_${section}`];
      return { section, ask: [...reactions, `N_${normal}`, ...shear, `M_${section}`] };
    }),
  );
  const suitable = choices.filter(({ ask }) => suits(ask));
  demand(suitable.length > 0, 'a corner with noticeable internal forces');
  return draw.pick(suitable);
}

function layout(statement: string, ...shapes: Outline[]): Layout {
  return (draw) => {
    const frame = arrange(draw, draw.pick(shapes));
    const { givens, model, units, joints } = frame;
    const { ask, section } = chooseParts(draw, frame);
    const [joint = '', other = ''] = section;
    const working = [...findReactions(frame), ...findInternalForces(frame, ask)];
    return {
      givens,
      model,
      figure: [frameFigure(model, units), FRAME_SIGNS],
      statement: [statement, 'find', 'signs'],
      symbols: { end: joints.at(-1)?.name ?? '', moment: `M_${section}`, joint, other },
      solution: [
        ...working,
        {
          say: ['diagrams'],
          steps: [],
          figure: () => (['N', 'V', 'M'] as const).map((field) => frameDiagram(model, field, units)),
        },
      ],
      ask,
    };
  };
}

export const frameForces: Family = {
  id: 'frame-forces',
  version: 1,
  topic: 'frames',
  scale: 'structure',
  layouts: {
    'l-frame': ['easy', layout('cantilever', outlines.POST, outlines.BRACKET)],
    'three-members': ['medium', layout('cantilever', outlines.HOOK, outlines.CRANK, outlines.STAIR)],
    portal: ['medium', layout('pinAndRoller', outlines.PORTAL, outlines.UNEVEN_PORTAL)],
    'sloping-leg': ['hard', layout('pinAndRoller', outlines.BENT_BEAM, outlines.LEANING_PORTAL)],
    'three-hinged': ['hard', layout('threeHinged', outlines.THREE_HINGED, outlines.WIDE_THREE_HINGED)],
  },
};
