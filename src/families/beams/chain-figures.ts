import type { BeamFigure } from '../../figures/beam/figure.ts';
import { loadedBeam } from '../../figures/beam/loaded.ts';
import { DOWN, UP } from '../../figures/geometry.ts';
import type { Units } from '../../problems/draw.ts';
import type { Passage } from '../../problems/family.ts';
import type { Chain, Concentrated } from './chain.ts';
import { type Body, bodyOf, sideOf } from './chain-statics.ts';

function drawBody({ model, xOf }: Chain, { part, actions }: Body, units: Units): BeamFigure {
  const loaded = loadedBeam(model, units);
  const [from, to] = [xOf(part[0]), xOf(part[1])];
  const isOn = ({ x }: { x: number }): boolean => x >= from && x <= to;
  const ofType = (type: Concentrated['type']): Concentrated[] => actions.filter((action) => action.type === type);
  const spreads = loaded.spreads
    .filter((spread) => spread.from < to && from < spread.to)
    .map((spread) => {
      const [left, right] = [Math.max(from, spread.from), Math.min(to, spread.to)];
      const end = spread.start + ((spread.end - spread.start) * (right - spread.from)) / (spread.to - spread.from);
      return { ...spread, from: left, to: right, end };
    });
  return {
    ...loaded,
    from,
    to,
    supports: [],
    hinges: loaded.hinges.filter((x) => isOn({ x })),
    points: loaded.points.filter(isOn),
    stations: loaded.stations?.filter(isOn),
    spreads,
    forces: ofType('force').map(({ name, at, sense }) => ({
      x: xOf(at),
      angle: sense > 0 ? UP : DOWN,
      caption: { symbol: name },
    })),
    couples: ofType('couple').map(({ name, at, sense }) => ({
      x: xOf(at),
      counterclockwise: sense > 0,
      caption: { symbol: name },
    })),
    spans: loaded.spans.filter((span) => span.from >= from && span.to <= to),
  };
}

/** The passage that gives the figure's numbers their symbols. */
export function naming({ spread, givens }: Chain): Passage {
  const loads = [...('P2' in givens ? ['chain.forces'] : []), ...(spread ? [`chain.${spread.shape}`] : [])];
  return { say: ['chain.lengths', ...loads], steps: [] };
}

/** The same, with the free body of the whole beam. */
export function wholeBody(chain: Chain, units: Units): Passage {
  return {
    say: ['families.beam-reactions.steps.freeBody', ...naming(chain).say],
    steps: [],
    figure: () => drawBody(chain, bodyOf(chain, [0, chain.last], chain.reactions), units),
  };
}

/** The free body on one side of a cut, with the shear and the moment on the cut in their positive directions. */
export function cutBody(chain: Chain, cut: number, side: 'left' | 'right', units: Units): BeamFigure {
  const body = sideOf(chain, cut, side);
  const [point, sense] = [chain.points.charAt(cut), side === 'left' ? 1 : -1];
  const internal: Concentrated[] = [
    { name: `V_${point}`, type: 'force', at: cut, sense: -sense },
    { name: `M_${point}`, type: 'couple', at: cut, sense },
  ];
  return drawBody(chain, { ...body, actions: [...body.actions, ...internal] }, units);
}
