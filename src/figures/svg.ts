import { grown } from './geometry.ts';
import { FONT_SIZE, type Lettering, RISE, type Run, SCRIPT_SCALE } from './lettering.ts';
import type { Fill, Mark, Pen, Stroke } from './marks.ts';
import { extentOf, type PlacedLabel, placeLabels } from './placement.ts';

// Black and greys only, so that a photocopy loses nothing. The accent is for what moves on a screen.
const ACCENT = '#c2410c';
const PENS: Record<Pen, string> = {
  outline: 'stroke-width="1.5"',
  load: 'stroke-width="1.9"',
  medium: 'stroke-width="1"',
  thin: 'stroke-width="0.65"',
  dashed: 'stroke-width="0.75" stroke-dasharray="4 3"',
  dotted: 'stroke-width="0.9" stroke="#777" stroke-dasharray="1 3"',
  centre: 'stroke-width="0.75" stroke-dasharray="11 3 2 3"',
  accent: `stroke-width="2" stroke="${ACCENT}"`,
  none: 'stroke="none"',
};
const FILLS: Record<Fill, string> = {
  material: '#d9d9d9',
  pale: '#f1f1f1',
  ink: '#000',
  paper: '#fff',
  accent: ACCENT,
};
const UPRIGHT = "KaTeX_Main,Vazirmatn,'Noto Sans','Times New Roman',serif";
const ITALIC = "KaTeX_Math,'Times New Roman',serif";

/** To one decimal. Whole numbers are far quicker to write than fractions, and a figure has thousands. */
function px(value: number): string {
  const count = Math.round(value * 10);
  const size = Math.abs(count);
  return `${count < 0 ? '-' : ''}${Math.floor(size / 10)}${size % 10 ? `.${size % 10}` : ''}`;
}

const escapeXml = (text: string): string => text.replace(/[<>&"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

function styleOf({ lines, pen, fill }: Stroke): string {
  if (!fill) return PENS[pen];
  return `${PENS[pen]} fill="${FILLS[fill]}"${lines.length > 1 ? ' fill-rule="evenodd"' : ''}`;
}

/** Ink hides no other ink, so all of one style is one path, until a fill of another colour comes between. */
function pathElements(strokes: readonly Stroke[]): string[] {
  // A set, since neighbouring dimensions share an extension line, which would print darker if it were drawn twice.
  const paths: { style: string; lines: Set<string> }[] = [];
  let firstOpen = 0;
  for (const stroke of strokes) {
    const { lines, fill } = stroke;
    const style = styleOf(stroke);
    const covers = fill !== undefined && fill !== 'ink';
    const open = covers ? undefined : paths.slice(firstOpen).find((it) => it.style === style);
    const path = open ?? { style, lines: new Set<string>() };
    if (!open) paths.push(path);
    if (covers) firstOpen = paths.length;
    for (const points of lines)
      path.lines.add(`M${points.map(([x, y]) => `${px(x)} ${px(-y)}`).join('L')}${fill ? 'Z' : ''}`);
  }
  return paths.map(({ style, lines }) => `<path d="${[...lines].join('')}" ${style}/>`);
}

function labelElement({ runs, box, baseline }: PlacedLabel): string {
  const riseOf = (run?: Run): number => (run?.level ? RISE[run.level] * FONT_SIZE : 0);
  const spans = runs.map((run, index) => {
    const shift = riseOf(runs[index - 1]) - riseOf(run);
    const attributes = [
      run.italic ? ` font-family="${ITALIC}" font-style="italic"` : '',
      run.level ? ` font-size="${px(FONT_SIZE * SCRIPT_SCALE)}"` : '',
      shift ? ` dy="${px(shift)}"` : '',
    ].join('');
    const text = escapeXml(run.text).replaceAll(' ', '\u00a0');
    return attributes ? `<tspan${attributes}>${text}</tspan>` : text;
  });
  const place = `x="${px((box.left + box.right) / 2)}" y="${px(-baseline)}"`;
  return `<text ${place} unicode-bidi="bidi-override">${spans.join('')}</text>`;
}

/** The frame is drawn around the marks once the labels have found their places, so nothing can leave it. */
export function toSvg(marks: readonly Mark[], lettering: Lettering, description: string): string {
  const { strokes, labels } = placeLabels(marks, lettering);
  const frame = grown(extentOf({ strokes, labels }), 3);
  const [width, height] = [px(frame.right - frame.left), px(frame.top - frame.bottom)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" direction="ltr" width="${width}" height="${height}"`,
    ` viewBox="${px(frame.left)} ${px(-frame.top)} ${width} ${height}">`,
    `<title>${escapeXml(description)}</title>`,
    '<g fill="none" stroke="#000" stroke-linejoin="round">',
    ...pathElements(strokes),
    `</g><g font-family="${UPRIGHT}" font-size="${FONT_SIZE}" text-anchor="middle">`,
    ...labels.map(labelElement),
    '</g></svg>',
  ].join('');
}
