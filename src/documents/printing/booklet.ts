import { catalogueEntries, type PdfFile, type PdfObject, pdfText, referenceIn, writePdf } from './pdf-file.ts';

export interface Chapter {
  /** The title of its bookmark. */
  title: string;
  /** Read in its turn, so that only one is in memory. */
  read(): PdfFile;
}

export interface Booklet {
  title: string;
  lang: string;
  /** Puts a blank side after a chapter that ends on a front, so that each starts on a fresh leaf. */
  duplex: boolean;
}

const [CATALOGUE, INFO, PAGES, OUTLINE] = [1, 2, 3, 4];
/** A string is matched too, so that what looks like a reference inside it is left alone. */
const REFERENCE = /\((?:\\.|[^\\)])*\)|(\d+) 0 R/gs;

function pagesUnder(number: number, objects: PdfFile['objects']): number[] {
  const kids = /\/Kids\s*\[([^\]]*)\]/.exec(objects.get(number)?.head ?? '')?.[1];
  return kids === undefined
    ? [number]
    : [...kids.matchAll(/(\d+) 0 R/g)].flatMap(([, kid]) => pagesUnder(Number(kid), objects));
}

function* objectsOf(chapters: readonly Chapter[], { title, lang, duplex }: Booklet): Generator<[number, PdfObject]> {
  const bookmark = (index: number): number => OUTLINE + 1 + index;
  let next = bookmark(chapters.length);
  const leaves: number[] = [];
  for (const [index, chapter] of chapters.entries()) {
    const { objects, root } = chapter.read();
    const pages = pagesUnder(referenceIn(objects.get(root)?.head ?? '', 'Pages'), objects);
    const first = next;
    // The new number of each page and of all that it refers to. The loop also visits those that it adds.
    const numbers = new Map(pages.map((page) => [page, next++]));
    leaves.push(...numbers.values());
    for (const [old, number] of numbers) {
      const { head = 'null', stream } = objects.get(old) ?? {};
      const isPage = number < first + pages.length;
      const renumbered = (isPage ? head.replace(/\/Parent \d+ 0 R/, '') : head).replace(
        REFERENCE,
        (whole, target?: string) => {
          if (target === undefined) return whole;
          if (!numbers.has(Number(target))) numbers.set(Number(target), next++);
          return `${numbers.get(Number(target))} 0 R`;
        },
      );
      yield [number, { head: isPage ? renumbered.replace('<<', `<</Parent ${PAGES} 0 R `) : renumbered, stream }];
    }
    if (duplex && pages.length % 2 === 1) {
      const size = /\/MediaBox\s*\[[^\]]*\]/.exec(objects.get(pages.at(-1) ?? 0)?.head ?? '')?.[0];
      leaves.push(next);
      yield [next++, { head: `<</Type /Page /Parent ${PAGES} 0 R ${size} /Resources <<>>>>` }];
    }
    const before = index > 0 ? ` /Prev ${bookmark(index - 1)} 0 R` : '';
    const after = index < chapters.length - 1 ? ` /Next ${bookmark(index + 1)} 0 R` : '';
    const head = `<</Title ${pdfText(chapter.title)} /Parent ${OUTLINE} 0 R /Dest [${first} 0 R /Fit]${before}${after}>>`;
    yield [bookmark(index), { head }];
  }
  const ends = chapters.length > 0 ? `/First ${bookmark(0)} 0 R /Last ${bookmark(chapters.length - 1)} 0 R` : '';
  yield [OUTLINE, { head: `<</Type /Outlines ${ends} /Count ${chapters.length}>>` }];
  yield [
    PAGES,
    { head: `<</Type /Pages /Count ${leaves.length} /Kids [${leaves.map((it) => `${it} 0 R`).join('\n')}]>>` },
  ];
  yield [INFO, { head: `<</Title ${pdfText(title)}>>` }];
  const contents = `/Pages ${PAGES} 0 R /Outlines ${OUTLINE} 0 R /PageMode /UseOutlines`;
  yield [CATALOGUE, { head: `<</Type /Catalog ${contents} ${catalogueEntries(lang)}>>` }];
}

/** The bytes of one PDF with the pages of many, and a bookmark for each. It is for paper, and has no tags. */
export function joinPdfs(chapters: readonly Chapter[], booklet: Booklet): Iterable<Uint8Array> {
  return writePdf(objectsOf(chapters, booklet), CATALOGUE, INFO);
}
