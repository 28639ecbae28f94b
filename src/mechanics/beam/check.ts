import { type Path, refuse } from '../../quantities/errors.ts';
import { determines } from '../linear.ts';
import type { ModelOf } from '../model.ts';

type Beam = ModelOf<'beam'>;

/** Places nearer than this share of the length are the same place. */
export const SAME_PLACE = 1e-9;

function checkPlaces({ length, supports, loads, hinges = [], stations = [] }: Beam): void {
  const onBeam = (x: number, path: Path): void => {
    if (x < -SAME_PLACE * length || x > (1 + SAME_PLACE) * length) {
      refuse(path, `${x} is outside the beam, which runs from 0 to ${length}.`);
    }
  };
  const near = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_PLACE * length;

  for (const [list, items] of Object.entries({ supports, stations })) {
    items.forEach(({ name, x }, index) => {
      onBeam(x, [list, index, 'x']);
      if (items.findIndex((other) => other.name === name) < index) {
        refuse([list, index, 'name'], `two ${list} are named ${name}. Give each its own name.`);
      }
    });
  }
  supports.forEach(({ name, x }, index) => {
    const twin = supports.slice(0, index).find((other) => near(other.x, x));
    if (twin) refuse(['supports', index], `supports ${twin.name} and ${name} are at the same place. Remove one.`);
  });
  loads.forEach((load, index) => {
    const places = load.type === 'distributed' ? { from: load.from, to: load.to } : { x: load.x };
    for (const [field, x] of Object.entries(places)) onBeam(x, ['loads', index, field]);
    if (load.type === 'distributed' && load.to <= load.from)
      refuse(['loads', index, 'to'], 'must be more than "from".');
  });
  hinges.forEach((x, index) => {
    const path = ['hinges', index];
    onBeam(x, path);
    if (near(x, 0) || near(x, length)) refuse(path, 'a hinge must be inside the beam. At an end, use a pin support.');
    if (hinges.slice(0, index).some((other) => near(other, x))) refuse(path, `there are two hinges at ${x}.`);
    const turning = [...supports, ...loads].some(
      (it) => (it.type === 'fixed' || it.type === 'couple') && near(it.x, x),
    );
    if (turning)
      refuse(path, `a couple or a fixed support at the hinge could act on either side. Move it off x = ${x}.`);
  });
}

/** A beam is a mechanism if it can slide, or if it can move as rigid pieces that turn at the hinges. */
function checkStability({ length, supports, hinges = [] }: Beam): void {
  const restraints = supports.flatMap(({ type, x }) => {
    const deflection = [1, x / length, ...hinges.map((hinge) => Math.max(0, x - hinge) / length)];
    const slope = [0, 1, ...hinges.map((hinge) => (x > hinge ? 1 : 0))];
    return type === 'fixed' ? [deflection, slope] : [deflection];
  });
  if (!determines(restraints, 2)) {
    refuse(['supports'], 'the beam is a mechanism: it is free to fall or turn. Give it two supports, or a fixed one.');
  }
  if (!determines(restraints, 2 + hinges.length)) {
    const where = `it can fold at a hinge (x = ${hinges.join(', ')})`;
    refuse(['hinges'], `the beam is a mechanism: ${where}. Add a support, or remove a hinge.`);
  }
  if (supports.every((support) => support.type === 'roller')) {
    refuse(['supports'], 'the beam is a mechanism: on rollers alone it is free to slide. Make one of them a pin.');
  }
}

function checkStiffness({ length, EI, stiffness = [] }: Beam): void {
  stiffness.forEach(({ from, to }, index) => {
    const path = ['stiffness', index];
    if (EI === undefined) refuse(path, 'give the beam an "EI" too, for the rest of its length.');
    if (from < 0 || to <= from || to > (1 + SAME_PLACE) * length)
      refuse(path, `it must run from left to right between 0 and ${length}.`);
    const gap = SAME_PLACE * length;
    if (stiffness.slice(0, index).some((other) => other.from < to - gap && from < other.to - gap))
      refuse(path, 'it overlaps an earlier stretch.');
  });
}

export function checkBeam(beam: Beam): void {
  checkStiffness(beam);
  checkPlaces(beam);
  checkStability(beam);
}
