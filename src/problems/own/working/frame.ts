import { frameFigure } from '../../../figures/frame/loaded.ts';
import type { ModelOf, Results } from '../../../mechanics/model.ts';
import { analyseFrame } from '../../../mechanics/structure/frame.ts';
import type { Units } from '../../draw.ts';
import type { Passage } from '../../family.ts';
import {
  type Action,
  appliedCouple,
  DOWNWARD,
  force,
  RIGHTWARD,
  reactionsAt,
  replaced,
  scaled,
  spread,
  UPWARD,
} from '../../free-body/actions.ts';
import { HORIZONTAL, momentsAbout, VERTICAL } from '../../free-body/equilibrium.ts';
import { drawFrameBody, type FrameBody } from '../../free-body/figures.ts';
import { cutThrough, type Member, nameOf, partBeside } from '../../free-body/frame.ts';
import { offset } from '../../free-body/places.ts';
import { byNumbers, type Step, step } from '../../steps.ts';
import type { Derivation } from './derivation.ts';
import {
  componentsOf,
  type FreeBody,
  findUnknowns,
  placesOf,
  type Reading,
  STATICS_SLIPS,
  startReading,
  unjudged,
} from './statics.ts';

type Frame = ModelOf<'frame'>;

/** The frame with its loads and reactions, and the steps that find sloping members' lengths and resultants. */
function bodyOf(model: Frame, reading: Reading): { frame: FrameBody; steps: Step[] } {
  const at = placesOf(model.nodes, reading);
  const steps: Step[] = [];
  const members = model.members.map((ends): Member & { length?: string } => {
    const [from, to] = [at(ends.from), at(ends.to)];
    const [[right, width], [up, height]] = [offset(from, to, 'x'), offset(from, to, 'y')];
    if (!right || !up) return { from, to };
    const length = `L_${from.name}${to.name}`;
    steps.push(
      reading.slanted(length, width, height, Math.hypot(to.x.value - from.x.value, to.y.value - from.y.value)),
    );
    return { from, to, length, slope: [`(${width} / ${length})`, `(${height} / ${length})`] };
  });
  const loads = model.loads.flatMap((load, index): Action[] => {
    const n = index + 1;
    if (load.type === 'point') return componentsOf(load, n, at(load.node), reading);
    if (load.type === 'couple') {
      const size = load.counterclockwise;
      return size
        ? [appliedCouple(reading.named('moment', `M${n}`, Math.abs(size)), at(load.node), Math.sign(size))]
        : [];
    }
    const on = members.filter(({ from, to }) =>
      [`${from.name}${to.name}`, `${to.name}${from.name}`].includes(load.member),
    );
    const components = [
      [`${n}`, load.down ?? 0, DOWNWARD],
      [`${n}x`, load.right ?? 0, RIGHTWARD],
    ] as const;
    return on.flatMap(({ from, to, length }) =>
      components.flatMap(([id, size, direction]) => {
        if (!size) return [];
        const uniform = spread(
          reading.named('intensity', `q${id}`, Math.abs(size)),
          'uniform',
          from,
          to,
          scaled(direction, Math.sign(size)),
        );
        const [action, found] = replaced({ ...uniform, length }, `W${id}`, []);
        steps.push(...found.map(byNumbers));
        return action;
      }),
    );
  });
  const reactions = model.supports.flatMap(({ node, type }) => reactionsAt(at(node), type));
  return {
    frame: { joints: model.nodes.map(({ name }) => at(name)), members, actions: [...reactions, ...loads] },
    steps,
  };
}

/** The greatest and the least moment: at a member's end, or where its shear force passes through zero. */
function extremesOf(model: Frame, results: Results, has: (name: string) => boolean): Passage[] {
  const members = analyseFrame(model).members;
  return ['Mmax', 'Mmin'].flatMap((name): Passage[] => {
    const isIt = (value: number): boolean => Math.abs(value - (results[name] ?? 0)) <= 1e-9 * Math.abs(value);
    const formulas = members.flatMap(({ from, to, length, peak, M }) => {
      const [start, end] = [from.name + to.name, to.name + from.name];
      const size = `sqrt((x_${to.name} - x_${from.name})^2 + (y_${to.name} - y_${from.name})^2)`;
      const atPeak = `M_${start} + V_${start}^2 * ${size} / (2 * (V_${start} - V_${end}))`;
      const here = [
        ...(isIt(M(0)) ? [`M_${start}`] : []),
        ...(isIt(M(length)) ? [`M_${end}`] : []),
        ...(peak && isIt(M(peak)) ? [atPeak] : []),
      ];
      return has(`M_${start}`) ? here : [];
    });
    return formulas.slice(0, 1).map((formula) => ({
      say: [formula.includes('V_') ? 'freeBody.peakOfMember' : 'freeBody.readValue'],
      symbols: { quantity: name },
      steps: [formula.includes('V_') ? byNumbers(step(name, 'moment', formula)) : step(name, 'moment', formula)],
    }));
  });
}

/** The reactions of a determinate frame, and the internal forces at its members' ends. */
export function deriveFrame(model: Frame, results: Results, units: Units): Derivation {
  const reading = startReading();
  const { frame, steps } = bodyOf(model, reading);
  const freeBody = (body: FrameBody, say: string, point?: string): FreeBody => ({
    ...{ actions: body.actions, say, point },
    draw: (open, value) =>
      drawFrameBody(frameFigure(model, units), body, [...open, `${point}x`, `${point}y`], value, { units }),
  });
  const whole = freeBody(frame, 'freeBody.whole');
  const hinges = frame.joints.filter((_, index) => model.nodes[index]?.hinge);
  const parts = frame.members.flatMap((member) =>
    hinges
      .filter((it) => it === member.from || it === member.to)
      .flatMap((joint) => {
        const part = partBeside(frame, { member, joint }, joint === member.from ? member.to : member.from);
        const passed = [force(`${joint.name}x`, joint, RIGHTWARD), force(`${joint.name}y`, joint, UPWARD)];
        return part
          ? {
              body: freeBody({ ...part, actions: [...part.actions, ...passed] }, 'freeBody.besideHinge', joint.name),
              sum: momentsAbout(joint),
            }
          : [];
      }),
  );
  const supported = frame.joints.filter(({ name }) => model.supports.some(({ node }) => node === name));
  const sums = [HORIZONTAL, VERTICAL, ...supported.map(momentsAbout)];
  const unknowns = frame.actions.map(({ size }) => size).filter((name) => name in results);
  const reactions = findUnknowns([...sums.map((sum) => ({ body: whole, sum })), ...parts], unknowns, reading);
  const open = unknowns.filter((name) => !reactions.some((it) => it.steps.some((found) => found.name === name)));

  const cuts = frame.members.flatMap((member) =>
    [member.from, member.to].flatMap((joint): Passage[] => {
      const section = { member, joint };
      // The side with less on it, unless it has a reaction that equilibrium does not give.
      const [cut] = [member.from, member.to]
        .flatMap((kept) => cutThrough(frame, section, kept) ?? [])
        .filter(({ part }) => !part.actions.some(({ size }) => open.includes(size)))
        .sort((a, b) => a.part.actions.length - b.part.actions.length);
      if (!cut) return [];
      const symbols = { point: joint.name ?? '', other: nameOf(section).slice(joint.name?.length) };
      const found = (['N', 'V', 'M'] as const).map((field) => cut.find(field, STATICS_SLIPS));
      return [
        {
          say: ['freeBody.cutMember'],
          symbols,
          steps: found,
          figure: (value) => freeBody(cut.part, '').draw([], value),
        },
      ];
    }),
  );
  const has = (name: string): boolean => cuts.some((it) => it.steps.some((found) => found.name === name));
  const first = { say: ['freeBody.lengthsAndResultants'], steps };
  return {
    givens: reading.givens,
    passages: unjudged([
      ...(steps.length > 0 ? [first] : []),
      ...reactions,
      ...cuts,
      ...extremesOf(model, results, has),
    ]),
  };
}
