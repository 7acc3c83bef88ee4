import type { PDFDocumentProxy, TextContent, TextItem } from 'pdfjs-dist/types/src/display/api.js';
import { MAX_TEXT_LENGTH } from '../engine/options.js';
import { bytesOf, type FileBytes } from '../readers/file-bytes.js';
import { noticesOn, type PageFindings } from './notices.js';
import { rebuildInWorker } from './paragraphs.js';
import { loadParser, type Parser } from './pdfjs.js';
import type { Page, Pagination } from './rebuild/types.js';
import { type Annotation, pageOf } from './runs.js';
import { MAX_UNPACKED_BYTES, unpacksTooFar } from './unpacked-size.js';

const MAX_PAGES = 5000;
const MAX_SECONDS_PER_PAGE = 30;
/** pdf.js's code for a password that was tried and is wrong. */
const INCORRECT_PASSWORD = 2;

export interface PdfOptions {
  /** Gives the address at which the page serves a file of `pdfjs-dist`, from its path in that package. */
  locateFile?: (path: string) => string | undefined;
  signal?: AbortSignal;
  onProgress?: (page: number, pageCount: number) => void;
  /** Resolves to undefined if the user has none. */
  askPassword?: (wasWrong: boolean) => Promise<string | undefined>;
}

export interface PdfDocument {
  /** With a line for each paragraph, and a tab between the cells of a row. */
  readonly text: string;
  /** Sentences for the user, about what was not read. */
  readonly notices: string[];
  /** For `textOnlyHtml`. It may be stored as JSON. */
  readonly pagination: Pagination;
}

type ReadPage = Page & PageFindings;
type StartParser = (bytes: Uint8Array) => Parser;

/** A reason that is fit to follow "The file". */
class Refusal extends Error {}

/** Reads a PDF's text. Rejects with a message for the user, which does not name the file. */
export async function readPdf(file: FileBytes, options: PdfOptions = {}): Promise<PdfDocument> {
  const bytes = await bytesOf(file);
  const startParser = await loadParser(options.locateFile);
  const read = await pagesOf(bytes, startParser, options).catch((cause: unknown) => {
    options.signal?.throwIfAborted();
    const reason = cause instanceof Refusal ? cause.message : 'is damaged, so its text cannot be read';
    throw new Error(`The file ${reason}.`, { cause });
  });
  const pages = read.map(({ height, runs, entries, stamps }) => ({ height, runs, entries, stamps }));
  const { text, ...pagination } = await rebuildInWorker(pages, options.signal);
  return { text, notices: noticesOn(read), pagination };
}

async function pagesOf(bytes: Uint8Array, startParser: StartParser, options: PdfOptions): Promise<ReadPage[]> {
  if (await unpacksTooFar(bytes))
    throw new Refusal(`unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB, which is the limit`);
  const pages = await parse(startParser(bytes), options);
  if (pages.some(({ text }) => text)) return pages;
  if (pages.length === 0 || pages.some(({ isDamaged }) => isDamaged)) throw new Error('No page could be read.');
  throw new Refusal('has no text: it seems to be a scan. Run text recognition (OCR) on it first');
}

async function parse({ task, worker }: Parser, { signal, onProgress, askPassword }: PdfOptions): Promise<ReadPage[]> {
  let refuse: (reason: string) => void;
  const refused = new Promise<never>((_, reject) => {
    refuse = (reason) => reject(new Refusal(reason));
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    timer = setTimeout(
      () => refuse(`has a page that takes more than ${MAX_SECONDS_PER_PAGE} seconds to read, which is the limit`),
      MAX_SECONDS_PER_PAGE * 1000,
    );
  };
  worker.addEventListener('error', () => refuse('could not be opened, because the PDF reader did not load'));
  // Not before the worker speaks, which on a slow line takes long.
  worker.addEventListener('message', restartTimer, { once: true });
  signal?.addEventListener('abort', () => refuse('was not read to its end'));
  task.onPassword = async (tryPassword: (password: string) => void, code: number) => {
    clearTimeout(timer);
    const password = await askPassword?.(code === INCORRECT_PASSWORD);
    if (password === undefined) return refuse('is locked with a password, so it was not opened');
    restartTimer();
    tryPassword(password);
  };
  const readAll = async (): Promise<ReadPage[]> => {
    signal?.throwIfAborted();
    return readPages(await task.promise, (page, pageCount) => {
      restartTimer();
      onProgress?.(page, pageCount);
    });
  };
  try {
    return await Promise.race([readAll(), refused]);
  } finally {
    clearTimeout(timer);
    worker.terminate();
  }
}

async function readPages(
  pdf: PDFDocumentProxy,
  onProgress: NonNullable<PdfOptions['onProgress']>,
): Promise<ReadPage[]> {
  if (pdf.numPages > MAX_PAGES) throw new Refusal(`has ${pdf.numPages} pages; the limit is ${MAX_PAGES}`);
  const pages: ReadPage[] = [];
  let length = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    onProgress(number, pdf.numPages);
    const page = await readPage(pdf, number);
    pages.push(page);
    length += page.text.length;
    if (length > MAX_TEXT_LENGTH) throw new Refusal('has more than 20 million characters, which is the limit');
  }
  return pages;
}

async function readPage(pdf: PDFDocumentProxy, number: number): Promise<ReadPage> {
  const items: TextItem[] = [];
  let annotations: Annotation[] = [];
  let view = [0, 0, 0, 0];
  let isDamaged = false;
  try {
    const page = await pdf.getPage(number);
    view = page.view;
    // getTextContent() iterates the stream in a way that Safari lacks.
    const reader = (page.streamTextContent() as ReadableStream<TextContent>).getReader();
    while (true) {
      const { done, value } = await reader.read();
      if (done) break;
      items.push(...(value.items as TextItem[]));
    }
    annotations = await page.getAnnotations();
  } catch {
    isDamaged = true;
  }
  const page = pageOf(items, annotations, view);
  const text = [...page.runs, ...(page.entries ?? [])].map((run) => run.text).join('');
  return { ...page, text, isDamaged, annotations };
}
