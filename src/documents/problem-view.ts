import { drawFigure, type Figure, type Writer } from '../figures/figure.ts';
import { runsOf } from '../figures/lettering.ts';
import { problemOf } from '../problems/create.ts';
import type { Units } from '../problems/draw.ts';
import type { Family, Problem, Question } from '../problems/family.ts';
import { mapValues } from '../problems/formulas.ts';
import { indexOfLetter, questionLabel } from '../problems/labels.ts';
import { isNumberPart, type NumberPart, type Part, type Variant } from '../problems/variant.ts';
import { shownUnit, toShown } from '../quantities/units.ts';
import { type Html, html } from './markup.ts';
import type { Blanks } from './phrases.ts';
import type { Typesetter } from './typesetter.ts';
import { partName, sentences, titleOf } from './wording.ts';

/** A variant in its place on a student's sheet. */
export interface SetProblem {
  family: Family;
  variant: Variant;
  points: number;
  tolerance: number;
}

/** A problem drawn again from its variant, with all that is needed to put it into words. */
export interface Posed extends Problem {
  units: Units;
  family: Family;
  variant: Variant;
}

export interface FigureView {
  svg: Html;
  caption?: Html;
  /** For a Mohr's circle on a web page: the JSON that turns it, and the symbols of what it then shows. */
  dial?: { json: string; angle: Html; symbols: Html[] };
}

export interface PartView {
  label: string;
  name: Html;
  symbol: Html;
  unit: Html;
  /** The direction that counts as positive, where the part has one. */
  positive?: Html;
  /** Only in a solution. */
  key?: Html;
}

export interface QuestionView {
  label: string;
  text: Html;
  figures: FigureView[];
  options: { letter: string; text: Html }[];
  /** Only in a solution. */
  key?: Html;
}

/** What is shown of a problem. For a sheet no answer is in it, so no template can leak one. */
export interface ProblemView {
  number: string;
  title: Html;
  points: Html;
  tolerance?: Html;
  statement: Html;
  figures: FigureView[];
  /** Whether the figures need the page's width. */
  wide: boolean;
  parts: PartView[];
  questions: QuestionView[];
}

/** A student's sheet and solution are set one after the other, and so share their problems' draws and figures. */
const recent = new Map<Variant, Posed>();
const drawn = new WeakMap<Figure, { set: Typesetter; view: FigureView }>();
const MAX_RECENT = 60;

export function pose({ family, variant }: Pick<SetProblem, 'family' | 'variant'>): Posed {
  const known = recent.get(variant);
  if (known?.family === family) return known;
  if (recent.size >= MAX_RECENT) recent.clear();
  const posed = { ...problemOf(family, variant), family, variant };
  recent.set(variant, posed);
  return posed;
}

/** Givens with their values: "b = 40 mm". */
export function givenList({ givens, units }: Posed, names: readonly string[], set: Typesetter): Html {
  const equations = Object.entries(givens)
    .filter(([name]) => names.includes(name))
    .map(([name, given]) => {
      const quantity = set.given(toShown(given.value, given, units), shownUnit(given, units));
      // In right-to-left text Chrome breaks at a plain space here, in spite of nowrap.
      return `<bdi dir="ltr" class="given">${set.math(name)}\u00a0=\u00a0${quantity}</bdi>`;
    });
  return html(equations.join(set.language.phrases.text(equations.length > 2 ? 'sheet.comma' : 'sheet.and')));
}

/** A blank for each given, set only if a phrase uses it, and for each of the problem's symbols. */
export function blanksOf(posed: Posed, set: Typesetter): Blanks {
  const givens = Object.keys(posed.givens).map((name) => [name, () => givenList(posed, [name], set)]);
  return {
    ...Object.fromEntries(givens),
    ...mapValues(posed.blanks ?? {}, (names) => givenList(posed, names, set)),
    ...mapValues(posed.symbols ?? {}, set.math),
  };
}

export function figureViews(figures: Figure | readonly Figure[] | undefined, set: Typesetter): FigureView[] {
  const { language, lettering } = set;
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
    const view = {
      svg: html(drawFigure(figure, lettering, writer)),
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

/** A value of a part as it is printed: a quantity, or an option's letter in the reader's language. */
export function valueView(value: Part['value'], unit: string, set: Typesetter, figures?: number): Html {
  return typeof value === 'number'
    ? set.quantity(value, unit, 'formula', figures)
    : html(set.letter(indexOfLetter(value)));
}

function partView(part: NumberPart, posed: Posed, set: Typesetter): Omit<PartView, 'label'> {
  return {
    name: partName(posed.family, part.id, set, posed.names?.[part.id]),
    symbol: set.math(part.id),
    unit: part.unit === 'deg' ? set.say('sheet.degrees') : set.unit(part.unit),
    positive: part.positive && set.say(`positive.${part.positive}`),
  };
}

function questionView({ say, figure, options }: Question, posed: Posed, set: Typesetter): Omit<QuestionView, 'label'> {
  const words = (key?: string): Html =>
    sentences(posed.family, 'statement', key ? [key] : [], blanksOf(posed, set), set);
  return {
    text: words(say),
    figures: figureViews(figure, set),
    options: options.map((option, index) => {
      const formula = option.formula ? set.math(option.formula) : '';
      return { letter: set.letter(index), text: html(`${words(option.say)} ${formula}`.trim()) };
    }),
  };
}

export function problemView(
  problem: SetProblem,
  posed: Posed,
  index: number,
  set: Typesetter,
  solved = false,
): ProblemView {
  const { family, variant } = posed;
  const figures = [posed.figure ?? []].flat();
  const labelled = (part: Part): { label: string; key?: Html } => ({
    label: questionLabel(index, variant.parts.indexOf(part)),
    key: solved ? valueView(part.value, part.unit, set) : undefined,
  });
  const parts = variant.parts
    .filter(isNumberPart)
    .map((part) => ({ ...labelled(part), ...partView(part, posed, set) }));
  return {
    number: set.count(index + 1),
    title: titleOf(family, set),
    points: set.say('sheet.points', { points: set.count(problem.points) }),
    tolerance:
      parts.length > 0 ? set.say('sheet.tolerance', { percent: set.count(100 * problem.tolerance) }) : undefined,
    statement: sentences(family, 'statement', posed.statement, blanksOf(posed, set), set),
    figures: figureViews(figures, set),
    wide: figures.length !== 1 || figures.some(({ kind }) => kind.wide),
    parts,
    questions: variant.parts.flatMap((part) => {
      const question = posed.questions?.find(({ id }) => id === part.id);
      return question ? [{ ...labelled(part), ...questionView(question, posed, set) }] : [];
    }),
  };
}
