import type { Browser, Page } from 'puppeteer-core';
import { sum } from '../../mechanics/numeric.ts';
import { fontRulesFor } from '../typesetting/fonts.ts';
import { greyPng } from './png.ts';

/** A figure, with the size in CSS pixels at which it is shown. */
export interface Picture {
  name: string;
  svg: string;
  width: number;
  height: number;
}

/** Pixels to a CSS pixel, which keeps the lettering sharp on a phone. */
const DENSITY = 2;
/** A screenshot has a cost of its own, so each holds several figures, one under another. */
const BATCH = 10;

/** Runs in the browser. Lettering is left out, and not waited for, while its font is still loading. */
async function loadFonts(): Promise<void> {
  await Promise.all([...document.fonts].map((face) => face.load()));
}

/**
 * Runs in the browser, and cuts a screenshot into each picture's rows for `greyPng`. Both are in base64. The browser's
 * own PNG is in full colour and several times as large.
 */
async function cutUp(screenshot: string, sizes: { width: number; height: number }[]): Promise<string[]> {
  const image = new Image();
  image.src = `data:image/png;base64,${screenshot}`;
  await image.decode();
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('The browser has no canvas.');
  pen.drawImage(image, 0, 0);
  let top = 0;
  return sizes.map(({ width, height }) => {
    const { data } = pen.getImageData(0, top, width, height);
    top += height;
    const row = new Uint8Array(1 + width / 2);
    let rows = '';
    for (let y = 0, green = 1; y < height; y++) {
      for (let x = 1; x < row.length; x++, green += 8)
        row[x] = ((((data[green] ?? 0) + 8) / 17) << 4) | (((data[green + 4] ?? 0) + 8) / 17);
      // Spreading a typed array is several times slower.
      rows += Reflect.apply(String.fromCharCode, undefined, row);
    }
    return btoa(rows);
  });
}

async function paintBatch(tab: Page, batch: readonly Picture[]): Promise<[string, Buffer][]> {
  const markup = batch.map(({ svg, height }) => `<div style="height:${height}px">${svg}</div>`).join('');
  await tab.$eval(
    'body',
    (body, figures) => {
      body.innerHTML = figures;
    },
    markup,
  );
  const width = Math.max(...batch.map((picture) => picture.width));
  const clip = { x: 0, y: 0, width, height: sum(batch.map(({ height }) => height)) };
  const screenshot = await tab.screenshot({ clip, encoding: 'base64', optimizeForSpeed: true });
  const sizes = batch.map((it) => ({ name: it.name, width: it.width * DENSITY, height: it.height * DENSITY }));
  const rows = await tab.evaluate(cutUp, screenshot, sizes);
  return sizes.map((it, index) => [it.name, greyPng(it.width, it.height, Buffer.from(rows[index] ?? '', 'base64'))]);
}

/** Each picture as a PNG on white, by name, with its lettering in the embedded fonts. */
export async function paintPictures(
  browser: Browser,
  pictures: readonly Picture[],
  progress: (done: number) => void,
): Promise<Map<string, Buffer>> {
  const tab = await browser.newPage();
  await tab.setViewport({ width: 800, height: 600, deviceScaleFactor: DENSITY });
  const fonts = fontRulesFor(pictures.map(({ svg }) => svg).join('')).join('');
  await tab.setContent(`<!doctype html><style>${fonts}body{margin:0}svg{display:block}</style>`);
  await tab.evaluate(loadFonts);
  const pngs = new Map<string, Buffer>();
  for (let start = 0; start < pictures.length; start += BATCH) {
    for (const [name, png] of await paintBatch(tab, pictures.slice(start, start + BATCH))) pngs.set(name, png);
    progress(pngs.size);
  }
  await tab.close();
  return pngs;
}
