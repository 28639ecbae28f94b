import { drawFigure, type Figure, type Writer } from '../../figures/figure.ts';
import { runsOf } from '../../figures/lettering.ts';
import { type Html, html } from '../markup.ts';
import type { Typesetter } from '../typesetting/typesetter.ts';
import type { Precision } from '../working/precision.ts';

export interface FigureView {
  svg: Html;
  /** In CSS pixels. */
  width: number;
  caption?: Html;
  /** For a Mohr's circle on a web page: the JSON that turns it, and the symbols of what it then shows. */
  dial?: { json: string; angle: Html; symbols: Html[] };
}

/** A sheet and its solution show the same figure, which is drawn once. */
const drawn = new WeakMap<Figure, { set: Typesetter; view: FigureView }>();

export function figureViews(
  figures: Figure | readonly Figure[] | undefined,
  set: Typesetter,
  precision?: Precision,
): FigureView[] {
  const { language } = set;
  const lettering = { ...set.lettering, precision };
  const writer: Writer = {
    say: (key, blanks) => language.phrases.text(`figure.${key}`, blanks),
    caption: (caption) =>
      runsOf(caption, lettering)
        .map(({ text, level }) => (level === 'sup' && text !== '′' ? `^${text}` : text))
        .join(''),
  };
  return [figures ?? []].flat().map((figure) => {
    const known = drawn.get(figure);
    if (known?.set === set) return known.view;
    const notes = (figure.kind.notes?.(figure, lettering) ?? []).map(({ key, unit = '' }) =>
      String(set.say(key, { unit: set.unit(unit) })),
    );
    const caption = notes.length > 0 ? html([...new Set(notes)].join(' · ')) : undefined;
    const dial = figure.kind.dial?.(figure);
    const svg = drawFigure(figure, lettering, writer);
    const view = {
      svg: html(svg),
      width: Number(/ width="([\d.]+)"/.exec(svg)?.[1]),
      caption,
      dial: dial && {
        json: JSON.stringify({ dial, lettering }),
        angle: set.math('theta'),
        symbols: dial.turned.map(set.math),
      },
    };
    drawn.set(figure, { set, view });
    return view;
  });
}
