import { fingerprint } from '../../course/class-lists/ids.ts';
import { fillLayout } from '../../documents/pages/layouts.ts';
import type { Picture } from '../../documents/printing/pictures.ts';
import { createTypesetter, type Typesetter } from '../../documents/typesetting/typesetter.ts';
import type { Quiz } from './quiz.ts';

/** How one LMS takes mathematics and pictures. */
export interface Medium {
  /** TeX as markup that the LMS sets. */
  math(source: string): string;
  /** What stands before a picture's name in its address. */
  folder: string;
  /** Classes that the LMS has, for where it may remove a style. */
  classes?: { image: string; scroll: string };
}

/** HTML that needs no style sheet, and the pictures that it shows. */
export interface Text {
  html: string;
  pictures: Picture[];
}

/** Writes a quiz's texts for one LMS. */
export interface Writer {
  set: Typesetter;
  fill(layout: string, view: object): Text;
  /** Markup from the typesetter that has no figure. */
  line(markup: string): string;
  /** Every picture so far, once each, and the length of every text. */
  written(): { pictures: Picture[]; length: number };
}

/** Marks formulas until the words around them have been made inert. Escaped text cannot hold a tag. */
const FORMULA = /<formula>(.*?)<\/formula>/s;
const FIGURE = /<svg [^>]*? width="([\d.]+)" height="([\d.]+)"[^>]*><title>(.*?)<\/title>.*?<\/svg>/gs;
const QUANTITY = /<bdo dir="ltr" class="quantity">(.*?)<\/bdo>/gs;
const UNBROKEN = '<span dir="ltr" style="white-space:nowrap">';

/** Canvas removes `bdi` and `bdo`. Arabic-Indic digits need the override all the same, or 5×10 swaps its operands. */
function withPlainTags(markup: string): string {
  return markup
    .replaceAll('<span class="caret">^</span>', '')
    .replace(
      QUANTITY,
      (_, inner: string) => `${UNBROKEN}${/[٠-٩]/.test(inner) ? `\u202d${inner}\u202c` : inner}</span>`,
    )
    .replaceAll('<bdi dir="ltr" class="given">', UNBROKEN)
    .replaceAll('<bdi>', '<span dir="auto">')
    .replace(/<(\/?)bd[io]\b/g, '<$1span');
}

/**
 * A brace could open a gap in Moodle. MathJax reads `\(` and `$$` after entities are decoded, and Moodle its
 * `@@PLUGINFILE@@`, so those are parted by a word joiner, which does not show.
 */
function inert(words: string): string {
  return words.replaceAll('{', '&#123;').replace(/\\|\$(?=\$)|@(?=@)/g, '$&\u2060');
}

export function createWriter({ language, bank, layouts }: Quiz, { math, folder, classes }: Medium): Writer {
  const set = createTypesetter(language, bank.conventions, (source) => `<formula>${math(source)}</formula>`);
  const all = new Map<string, Picture>();
  let length = 0;

  function finish(markup: string): Text {
    const pictures = new Map<string, Picture>();
    const image = (svg: string, width: string, height: string, description: string): string => {
      const name = `${fingerprint(svg, 16)}.png`;
      const picture = { name, svg, width: Math.ceil(Number(width)), height: Math.ceil(Number(height)) };
      for (const known of [pictures, all]) known.set(name, picture);
      const fit = classes ? `class="${classes.image}"` : 'style="max-width:100%"';
      return `<img src="${name}" alt="${description}" width="${picture.width}" ${fit}>`;
    };
    const html = withPlainTags(markup.replace(FIGURE, image))
      .split(FORMULA)
      .map((piece, index) => (index % 2 ? `<span dir="ltr">${piece}</span>` : inert(piece)))
      .join('')
      .replace(/(?<=<img src=")(?=\w+\.png")/g, () => folder)
      .replace(/\n[\n ]+/g, '\n');
    length += html.length;
    return { html, pictures: [...pictures.values()] };
  }

  const page = {
    lang: language.code,
    direction: language.direction,
    start: language.direction === 'rtl' ? 'right' : 'left',
  };
  return {
    set,
    fill: (layout, view) => finish(fillLayout(layouts, layout, set, { ...view, page, classes })),
    line: (markup) => finish(`<span dir="${language.direction}">${markup}</span>`).html,
    written: () => ({ pictures: [...all.values()], length }),
  };
}
