import { escapeHtml, type Html, html } from '../markup.ts';

const BAR = 36;
const HEIGHT = 120;
const MARGIN = 18;

/** A bar for each count, standing between two of the `edges`. */
export function histogram(
  counts: readonly number[],
  edges: readonly string[],
  write: (count: number) => string,
  description: string,
): Html {
  const text = (x: number, y: number, words: string): string => `<text x="${x}" y="${y}">${escapeHtml(words)}</text>`;
  const tallest = Math.max(1, ...counts);
  const bars = counts.map((count, index) => {
    const [x, height] = [index * BAR, Math.round((HEIGHT * count) / tallest)];
    const bar = `<rect x="${x + 1.5}" y="${HEIGHT - height}" width="${BAR - 3}" height="${height}"/>`;
    return count > 0 ? bar + text(x + BAR / 2, HEIGHT - height - 5, write(count)) : '';
  });
  const width = counts.length * BAR;
  const frame = [-MARGIN, -MARGIN - 4, width + 2 * MARGIN, HEIGHT + 2 * MARGIN + 8];
  return html(
    `<svg class="chart" role="img" direction="ltr" viewBox="${frame.join(' ')}" width="${1.3 * (width + 2 * MARGIN)}">` +
      `<title>${escapeHtml(description)}</title>${bars.join('')}<path d="M0 ${HEIGHT}H${width}"/>` +
      `${edges.map((edge, index) => text(index * BAR, HEIGHT + 16, edge)).join('')}</svg>`,
  );
}
