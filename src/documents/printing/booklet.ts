/** Joins PDFs, with a blank side after any that ends on a front, so that each starts on a fresh leaf. */
export async function joinForDuplex(documents: Iterable<Uint8Array>, title: string): Promise<Uint8Array> {
  const { PDFDocument } = await import('@cantoo/pdf-lib');
  const booklet = await PDFDocument.create();
  booklet.setTitle(title);
  for (const bytes of documents) {
    const source = await PDFDocument.load(bytes);
    const pages = await booklet.copyPages(source, source.getPageIndices());
    for (const page of pages) booklet.addPage(page);
    const last = pages.at(-1);
    if (last && pages.length % 2 === 1) booklet.addPage([last.getWidth(), last.getHeight()]);
  }
  return booklet.save({ objectsPerTick: Number.POSITIVE_INFINITY });
}
