import type { ModelOf, Point } from '../../mechanics/model.ts';
import { solveSection } from '../../mechanics/section/solve.ts';
import type { Assembly } from '../../problems/areas/assembly.ts';
import { byPieces, centroidalMoment, locateCentroid, momentAbout } from '../../problems/areas/method.ts';
import { type SectionView, viewOf, withoutOrigin } from '../../problems/areas/view.ts';
import type { Draw } from '../../problems/draw.ts';
import { type Lookup, type Passage, passage } from '../../problems/family.ts';
import { grouped } from '../../problems/formulas.ts';
import { step } from '../../problems/steps.ts';
import { evaluate, valueNamed } from '../../quantities/evaluate.ts';
import { parseFormula } from '../../quantities/expression.ts';
import { channel, equalI, hollow, tee, unequalI } from '../inertia/shapes/profiles.ts';
import { centredRectangle, isosceles } from '../inertia/shapes/single.ts';

// A beam's cross-section, worked as far as its moment of inertia about the neutral axis.

export interface CrossSection extends SectionView {
  /** Keys of the phrases that introduce it. */
  statement: string[];
  depth: number;
  /** A given length, or a result of the model. */
  value: Lookup;
  /** The passages that lead to the moment of inertia, and the parts among them. */
  solution: Passage[];
  ask: string[];
  /** The names of the moment of inertia, and of the distances from the neutral axis to the extreme fibres. */
  I: string;
  top: string;
  bottom: string;
  /** The passage that finds those distances. */
  fibres: Passage;
}

export type DrawSection = (draw: Draw) => CrossSection;

export function resultsOf(model: ModelOf<'section'>, lengths: Record<string, number> = {}): Lookup {
  const values = new Map(Object.entries({ ...solveSection(model), ...lengths }));
  return (name) => valueNamed(values, name);
}

function measured(draw: Draw, section: Assembly, depth: string): SectionView & Pick<CrossSection, 'depth' | 'value'> {
  const view = viewOf(section, draw.units);
  return {
    ...view,
    model: { ...view.model, units: draw.units },
    figure: withoutOrigin(view.figure),
    depth: evaluate(parseFormula(depth), new Map(Object.entries(section.lengths))),
    value: resultsOf(view.model, section.lengths),
  };
}

/** A section whose x axis is an axis of symmetry, and so the neutral axis. `depth` is a formula. */
function symmetric(name: string, drawAssembly: (draw: Draw) => Assembly, depth: string): DrawSection {
  return (draw) => {
    const section = drawAssembly(draw);
    const { pieces } = section;
    const view = measured(draw, section, depth);
    const own = step('Ix', 'secondMoment', 'b * h^3 / 12', {
      swappedSides: 'h * b^3 / 12',
      baseFormula: 'b * h^3 / 3',
    });
    return {
      ...view,
      statement: [`bending.${name}`, 'bending.aboutX'],
      solution:
        pieces.length > 1
          ? byPieces(pieces, view.figure, ['x'], momentAbout(pieces, 'x'))
          : [passage('own.rectangle', own)],
      ask: ['Ix'],
      I: 'Ix',
      top: 'c',
      bottom: 'c',
      fibres: passage('bending.halfDepth', step('c', 'length', `${grouped(depth)} / 2`, { fibreAtWholeDepth: depth })),
    };
  };
}

/** A section that stands on the x axis, so that its neutral axis x′ has to be found. */
function unsymmetric(name: string, drawAssembly: (draw: Draw) => Assembly, depth: string): DrawSection {
  return (draw) => {
    const section = drawAssembly(draw);
    const { pieces } = section;
    const view = measured(draw, section, depth);
    const sums = pieces.length > 1 ? [locateCentroid(pieces, true), centroidalMoment(pieces, 'x')] : [];
    const [above, fibreAtHalfDepth] = [`${depth} - yc`, `${grouped(depth)} / 2`];
    return {
      ...view,
      statement: [`bending.${name}`, 'bending.aboutCentroid'],
      solution: byPieces(pieces, view.figure, ['x'], ...sums),
      ask: ['yc', 'Ixc'],
      I: 'Ixc',
      top: 'ctop',
      bottom: 'cbottom',
      fibres: passage(
        'bending.fibres',
        step('ctop', 'length', above, { fibresSwapped: 'yc', fibreAtHalfDepth }),
        step('cbottom', 'length', 'yc', { fibresSwapped: above, fibreAtHalfDepth }),
      ),
    };
  };
}

function solid(draw: Draw): Assembly {
  const h = draw.quantity('length', 120, 400, 10);
  return centredRectangle(draw.share(h, 0.35, 0.75, 5), h);
}

export const RECTANGLE = symmetric('rectangle', solid, 'h');
export const EQUAL_I = symmetric('equalI', equalI, 'h1 + 2 * h2');
export const HOLLOW = symmetric('hollow', hollow, 'h1');
export const TEE = unsymmetric('tee', tee, 'h1 + h2');
export const UNEQUAL_I = unsymmetric('unequalI', unequalI, 'h1 + h2 + h3');
export const CHANNEL = unsymmetric('channel', channel, 'h1 + h2');
export const TRIANGLE = unsymmetric('triangle', isosceles, 'h');

export function anyOf(...sections: DrawSection[]): DrawSection {
  return (draw) => draw.pick(sections)(draw);
}

/** The section with the point K marked on its figure, and the level of K in its model. */
export function withPointK(section: CrossSection, at: Point): CrossSection {
  const { model, figure } = section;
  return {
    ...section,
    model: { ...model, levels: [{ name: 'K', y: at[1] }] },
    figure: { ...figure, points: [{ name: 'K', at }] },
  };
}

/** The moment that brings the farthest fibre to a stress. */
export function momentFor({ value }: CrossSection, stress: number): number {
  return stress * Math.min(value('Wtop'), value('Wbottom'));
}
