import type { PDFDocumentProxy, TextContent } from 'pdfjs-dist/types/src/display/api.js';
import { MAX_TEXT_LENGTH } from '../engine/options.js';
import PDF from '../locales/en/pdf.json';
import { formatMessage } from '../locales/format.js';
import { sheetOf } from './look/rects.js';
import type { Page } from './rebuild/types.js';
import { type Annotation, lengthOf, pageOf } from './runs.js';
import { needsTags } from './tags.js';
import { hasUntrustedLetters } from './trust.js';
import type { ReadFile, ReadPage } from './types.js';
import type { Watch } from './watch.js';

const MAX_PAGES = 5000;
/** Asked for together, so that pdf.js does not wait for us between pages. */
const BATCH_PAGES = 8;
/** Annotations that are compared, or that show nothing of their own. */
const UNREMARKABLE = new Set(['Link', 'Widget', 'FreeText', 'Popup']);

/** Its message is for the user. */
export class Refusal extends Error {}

type OnProgress = (page: number, pageCount: number) => void;

export async function readPages(pdf: PDFDocumentProxy, watch: Watch, onProgress: OnProgress): Promise<ReadFile> {
  const { numPages } = pdf;
  if (numPages === 0) throw new Refusal(PDF.unreadable);
  if (numPages > MAX_PAGES) throw new Refusal(formatMessage(PDF.tooManyPages, { count: numPages, limit: MAX_PAGES }));
  const info: { IsXFAPresent?: boolean; IsCollectionPresent?: boolean } = (await pdf.getMetadata()).info;
  // Its only page is a cover that asks for another program. So is that of a form in XFA alone.
  if (info.IsCollectionPresent) throw new Refusal(PDF.portfolio);
  const pages: ReadPage[] = [];
  let length = 0;
  while (pages.length < numPages) {
    const count = Math.min(BATCH_PAGES, numPages - pages.length);
    const numbers = Array.from({ length: count }, (_, index) => pages.length + index + 1);
    for (const number of numbers) onProgress(number, numPages);
    for (const page of await readBatch(pdf, numbers, watch)) {
      pages.push(page);
      length += lengthOf(page);
    }
    if (length > MAX_TEXT_LENGTH) throw new Refusal(PDF.tooLong);
  }
  if (info.IsXFAPresent && numPages === 1 && !pages[0].hasFields) throw new Refusal(PDF.xfaOnly);
  const notices = [info.IsXFAPresent && PDF.xfaToo, length > 0 && !watch.isAttached && PDF.unwatched];
  return { pages, notices: notices.filter((notice) => typeof notice === 'string') };
}

/** A fault does not name its page, so pages among which there was one are read again, one by one. */
async function readBatch(pdf: PDFDocumentProxy, numbers: readonly number[], { faults }: Watch): Promise<ReadPage[]> {
  faults.clear();
  const pages = await Promise.all(numbers.map((number) => readPage(pdf, number)));
  if (faults.size === 0) return pages;
  for (const [index, number] of numbers.entries()) {
    await pdf.cleanup();
    faults.clear();
    pages[index] = await readPage(pdf, number);
    if (faults.size > 0) pages[index].letters = faults.has('damage') ? 'damaged' : 'untrusted';
  }
  // pdf.js complains of a font only when it loads it, so it must forget those that failed.
  await pdf.cleanup();
  return pages;
}

async function readPage(pdf: PDFDocumentProxy, number: number): Promise<ReadPage> {
  const items: TextContent['items'] = [];
  const styles: TextContent['styles'] = {};
  let annotations: Annotation[] = [];
  let view = [0, 0, 0, 0];
  let sheet = sheetOf();
  let tree;
  let isDamaged = false;
  try {
    const page = await pdf.getPage(number);
    view = page.view;
    sheet = sheetOf(page);
    // getTextContent() iterates the stream in a way that Safari lacks.
    const reader = (page.streamTextContent({ includeMarkedContent: true }) as ReadableStream<TextContent>).getReader();
    while (true) {
      const { done, value } = await reader.read();
      if (done) break;
      items.push(...value.items);
      Object.assign(styles, value.styles);
    }
    const wantsTags = needsTags(items, pdf.numPages);
    [annotations, tree] = await Promise.all([page.getAnnotations(), wantsTags ? page.getStructTree() : null]);
  } catch {
    isDamaged = true;
  }
  const page = pageOf(items, annotations, view, { styles, tree });
  return {
    ...page,
    letters: isDamaged ? 'damaged' : lettersOf(page),
    hasMarks: annotations.some(({ subtype }) => !UNREMARKABLE.has(subtype)),
    hasFields: annotations.some(({ subtype }) => subtype === 'Widget'),
    sheet,
  };
}

function lettersOf(page: Page): ReadPage['letters'] {
  if (lengthOf(page) === 0) return 'absent';
  return hasUntrustedLetters(page) ? 'untrusted' : 'read';
}
