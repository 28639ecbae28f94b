import { barsFigure } from '../../../figures/bars/painter.ts';
import type { ModelOf } from '../../../mechanics/model.ts';
import type { Units } from '../../draw.ts';
import { type Passage, passage } from '../../family.ts';
import { plus } from '../../formulas.ts';
import { type Force, force, reactionsAt } from '../../free-body/actions.ts';
import { HORIZONTAL, momentsAbout, VERTICAL } from '../../free-body/equilibrium.ts';
import { drawJoints } from '../../free-body/figures.ts';
import { distance, offset } from '../../free-body/places.ts';
import { type Step, step } from '../../steps.ts';
import type { Derivation } from './derivation.ts';
import { componentsOf, type FreeBody, findUnknowns, placesOf, startReading, unjudged } from './statics.ts';

/** The reactions and bar forces that equilibrium gives, by the method of joints, and the bars' stresses and strains. */
export function deriveTruss(model: ModelOf<'bars'>, units: Units): Derivation {
  const reading = startReading();
  const { givens, named } = reading;
  // A bar's force varies along it under its own weight.
  if (model.bars.some(({ weight }) => weight)) return { givens, passages: [] };
  const at = placesOf(model.nodes, reading);
  const lengths: Step[] = [];
  const bars = model.bars.map((bar) => {
    const [from, to] = [at(bar.from), at(bar.to)];
    const [[right, width], [up, height]] = [offset(from, to, 'x'), offset(from, to, 'y')];
    const L = right && up ? `L_${bar.name}` : distance(from, to);
    if (right && up)
      lengths.push(reading.slanted(L, width, height, Math.hypot(to.x.value - from.x.value, to.y.value - from.y.value)));
    const [cos, sin] = right && up ? [`(${width} / ${L})`, `(${height} / ${L})`] : [];
    const pull = (sign: number): Force =>
      force(`N_${bar.name}`, sign > 0 ? from : to, { x: [sign * right, cos], y: [sign * up, sin] });
    return { ...bar, L, pulls: [pull(1), pull(-1)] };
  });
  const reactions = model.supports
    .flatMap(({ node, type }) => reactionsAt(at(node), type))
    .filter((it) => it.type === 'force');
  const outer = [
    ...reactions,
    ...model.loads.flatMap((load, index) => componentsOf(load, index + 1, at(load.node), reading)),
  ];
  const all = [...outer, ...bars.flatMap(({ pulls }) => pulls)];

  const figure = (): ReturnType<typeof barsFigure> => barsFigure(model, units);
  const whole: FreeBody = {
    actions: outer,
    say: 'freeBody.whole',
    draw: (open, value) => ({
      ...drawJoints(
        figure(),
        outer,
        open,
        value,
        { units },
        model.nodes.map(({ name }) => name),
      ),
      bars: figure().bars,
    }),
  };
  const rigid = model.rigid ?? [];
  const groups = [
    ...rigid,
    ...model.nodes.map(({ name }) => [name]).filter(([name = '']) => !rigid.flat().includes(name)),
  ];
  // Rigid bodies that share a joint pass a force that is not among the unknowns.
  const apart = groups.filter((names) =>
    rigid.every((other) => other === names || !other.some((name) => names.includes(name))),
  );
  const parts = apart.flatMap((names) => {
    const actions = all.filter((it) => names.includes(it.at.name ?? ''));
    const [point] = names;
    const body: FreeBody = {
      ...{ actions, point, say: names.length > 1 ? 'freeBody.rigidBody' : 'freeBody.joint' },
      draw: (open, value) => drawJoints(figure(), actions, open, value, { units }, names),
    };
    const sums = [...(names.length > 1 ? names.map((name) => momentsAbout(at(name))) : []), VERTICAL, HORIZONTAL];
    return sums.map((sum) => ({ body, sum }));
  });
  const sums = [HORIZONTAL, VERTICAL, ...model.supports.map(({ node }) => momentsAbout(at(node)))];
  const unknowns = [...reactions.map(({ size }) => size), ...bars.map(({ name }) => `N_${name}`)];
  const found = findUnknowns(
    [...(reactions.length <= 3 ? sums.map((sum) => ({ body: whole, sum })) : []), ...parts],
    unknowns,
    reading,
  );

  const worked = bars.filter(({ name }) => found.some(({ steps }) => steps.some((it) => it.name === `N_${name}`)));
  const hooke = worked.flatMap(({ name, E, A, L, alpha = 0, heating }): Step[] => {
    const heat = heating
      ? `${named('expansion', `alpha_${name}`, alpha)} * ${named('temperature', `DeltaT_${name}`, heating)}`
      : '0';
    return [
      step(`sigma_${name}`, 'stress', `N_${name} / ${named('area', `A_${name}`, A)}`),
      step(`epsilon_${name}`, 'number', plus(`sigma_${name} / ${named('stress', `E_${name}`, E)}`, heat)),
      step(`DeltaL_${name}`, 'length', `epsilon_${name} * ${L}`),
    ];
  });
  const passages: Passage[] = [
    passage('freeBody.barLengths', ...lengths),
    ...found,
    passage('freeBody.hooke', ...hooke),
  ];
  return { givens, passages: unjudged(passages.filter(({ steps }) => steps.length > 0)) };
}
