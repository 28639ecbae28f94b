import type { Units } from '../../problems/draw.ts';
import type { Passage } from '../../problems/family.ts';
import type { Action, Force } from '../../problems/free-body/actions.ts';
import { onBody, onCut, partOf, type Side, withActions } from '../../problems/free-body/beam.ts';
import { momentsAbout, solve, solvedFor, total, VERTICAL } from '../../problems/free-body/equilibrium.ts';
import type { BeamBody } from '../../problems/free-body/figures.ts';
import { type Slips, type Step, withRoutes } from '../../problems/steps.ts';
import type { Chain } from '../beams/chain.ts';

// The conjugate beam's shear is the real slope, and its sagging moment is the real deflection.

const SLIPS = ['resultantAtMiddle', 'resultantWrongThird'];

/** `unit` is that of the deflections. The passages are in the order in which the parts are asked. */
export function solveConjugate(
  chain: Chain,
  resultants: Force[],
  ask: readonly string[],
  units: Units,
  unit: string,
): Passage[] {
  const { type, points, last, placeOf } = chain;
  const at = (letter: string): number => points.indexOf(letter);
  const beam: BeamBody = { ...chain.body, hinges: [], actions: resultants };
  const onConjugate = (body: BeamBody, say: string, steps: Step[], unknowns?: string[]): Passage =>
    onBody(body, { units, forces: 'slope' }, [say], steps, unknowns);
  const slope = (name: string, actions: readonly Action[], more?: Slips): Step => ({
    ...solve(name, actions, VERTICAL, [], more),
    kind: 'slope',
  });
  const byMoments = (name: string, actions: readonly Action[], pivot: number, more?: Slips): Step => ({
    ...solve(name, actions, momentsAbout(placeOf(pivot)), SLIPS, more),
    ...(name.startsWith('y') ? { kind: 'length', unit } : { kind: 'slope' }),
  });

  if (type === 'hinged') {
    const G = at('G');
    const left = withActions(partOf(beam, placeOf(G), 'left'), ...onCut(placeOf(G), 'left', 'theta_G_L', 'y_G'));
    const [atB] = onCut(placeOf(last), 'left', 'theta_B', '');
    const right = withActions(
      partOf(beam, placeOf(G), 'right'),
      ...onCut(placeOf(G), 'right', 'theta_G_R', 'y_G'),
      atB,
    );
    const beyondHinge = slope('theta_G_R', right.actions, { hingeSlopeContinuous: 'theta_G_L' });
    return [
      onConjugate(left, 'leftOfHinge', [slope('theta_G_L', left.actions), byMoments('y_G', left.actions, G)]),
      onConjugate(right, 'beyondHinge', [
        byMoments('theta_B', right.actions, G),
        withRoutes(beyondHinge, solvedFor('theta_G_R', right.actions, momentsAbout(placeOf(last)))),
      ]),
    ];
  }

  // Every part is cut off from the side of A, where a real simple support leaves the slope as a reaction.
  const side: Side = points.startsWith('A') ? 'left' : 'right';
  const reaction = type === 'cantilever' ? [] : onCut(placeOf(0), 'right', 'theta_A', '').slice(0, 1);
  const upTo = (point: number): BeamBody => withActions(partOf(beam, placeOf(point), side), ...reaction);
  function cutAt(letter: string): BeamBody {
    const [shear, moment] = onCut(placeOf(at(letter)), side, `theta_${letter}`, `y_${letter}`);
    return withActions(upTo(at(letter)), shear, ...(ask.includes(`y_${letter}`) ? [moment] : []));
  }
  function found(name: string): Step {
    const letter = name.slice(-1);
    if (name === 'theta_A') return byMoments(name, upTo(at('B')).actions, at('B'));
    if (name.startsWith('theta')) return slope(name, cutAt(letter).actions);
    const aboutWall = total(resultants, momentsAbout(placeOf(at('A'))), side === 'left' ? 1 : -1);
    return byMoments(
      name,
      cutAt(letter).actions,
      at(letter),
      type === 'cantilever' && letter === 'B' ? { supportsUnchanged: aboutWall } : {},
    );
  }

  const end = points.charAt(side === 'left' ? last : 0);
  const names = ['theta_', 'y_'].flatMap((prefix) => ask.filter((name) => name.startsWith(prefix)));
  const inner = names.findIndex((name) => !['A', end].includes(name.slice(-1)));
  const [onWhole, onPart] = inner < 0 ? [names, []] : [names.slice(0, inner), names.slice(inner)];
  const whole = { ...cutAt(end), hinges: type === 'overhanging' ? [placeOf(at('B'))] : [] };
  const say = { cantilever: 'onCantilever', simple: 'onSimple', overhanging: 'onOverhanging' }[type];
  return [
    onConjugate(whole, say, onWhole.map(found), [...onWhole, `y_${end}`]),
    ...onPart.map((name): Passage => {
      const letter = name.slice(-1);
      if (letter === end) return { say: ['atEnd'], steps: [found(name)] };
      return {
        ...onConjugate(cutAt(letter), 'atCut', [found(name)], [name, `theta_${letter}`]),
        symbols: { point: letter },
      };
    }),
  ];
}
