import type { Caption, Lettering } from './lettering.ts';
import type { Mark } from './marks.ts';
import type { Dial } from './mohr/dial.ts';
import { toSvg } from './svg.ts';

/** Puts a figure into plain words, in the reader's language. */
export interface Writer {
  /** A phrase under `figure`. */
  say(key: string, blanks?: Record<string, unknown>): string;
  caption(caption: Caption): string;
}

/** A phrase printed under a figure, such as the unit of its dimensions. */
export interface Note {
  key: string;
  unit?: string;
}

/** How one kind of figure is drawn and told. */
export interface Painter<Data> {
  /** Whether it needs the page's width, and so cannot stand beside the answer boxes. */
  wide: boolean;
  draw(figure: Data, lettering: Lettering): Mark[];
  /** The sentences of its text alternative. They hold its data, so that the problem can be solved without seeing it. */
  describe(figure: Data, writer: Writer): string[];
  notes?(figure: Data, lettering: Lettering): Note[];
  /** For a figure that a web page lets the reader turn. */
  dial?(figure: Data): Dial;
}

/** What to draw, as data in the model's units, with the painter of its kind. */
export interface Figure {
  kind: Painter<this>;
}

export function drawFigure(figure: Figure, lettering: Lettering, writer: Writer): string {
  return toSvg(figure.kind.draw(figure, lettering), lettering, figure.kind.describe(figure, writer).join(' '));
}
