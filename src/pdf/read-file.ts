import PDF from '../locales/en/pdf.json';
import { formatMessage } from '../locales/format.js';
import { bytesOf, type FileBytes } from '../readers/file-bytes.js';
import { loadParser, type Parser } from './pdfjs.js';
import { readPages, Refusal } from './read-pages.js';
import type { ReadFile } from './types.js';
import { MAX_UNPACKED_BYTES, unpacksTooFar } from './unpacked-size.js';

export const MAX_SECONDS_PER_PAGE = 30;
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

/** What stands on each page, also of a scan. Rejects with a message for the user, which does not name the file. */
export async function readFile(file: FileBytes, options: PdfOptions = {}): Promise<ReadFile> {
  const bytes = await bytesOf(file);
  options.signal?.throwIfAborted();
  const ended = new AbortController();
  options.signal?.addEventListener('abort', () => ended.abort(options.signal!.reason), { signal: ended.signal });
  try {
    const [startParser, isTooLarge] = await Promise.all([
      loadParser(options.locateFile, ended.signal),
      unpacksTooFar(bytes),
    ]);
    if (isTooLarge) throw new Error(formatMessage(PDF.unpacksTooFar, { megabytes: MAX_UNPACKED_BYTES / 1e6 }));
    return await parse(() => startParser(bytes), options).catch((cause: unknown) => {
      options.signal?.throwIfAborted();
      throw new Error(cause instanceof Refusal ? cause.message : PDF.unreadable, { cause });
    });
  } finally {
    ended.abort();
  }
}

async function parse(start: () => Parser, { signal, onProgress, askPassword }: PdfOptions): Promise<ReadFile> {
  const { task, worker, watch } = start();
  let refuse: (reason: string) => void;
  const refused = new Promise<never>((_, reject) => {
    refuse = (reason) => reject(new Refusal(reason));
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const restartTimer = (): void => {
    clearTimeout(timer);
    const seconds = MAX_SECONDS_PER_PAGE;
    timer = setTimeout(() => refuse(formatMessage(PDF.tooSlow, { seconds })), seconds * 1000);
  };
  worker.addEventListener('error', () => refuse(PDF.noReader));
  // Not before the worker speaks, which on a slow line takes long.
  worker.addEventListener('message', restartTimer, { once: true });
  signal?.addEventListener('abort', () => refuse(PDF.stopped));
  task.onPassword = async (tryPassword: (password: string) => void, code: number) => {
    clearTimeout(timer);
    const password = await askPassword?.(code === INCORRECT_PASSWORD);
    if (password === undefined) return refuse(PDF.locked);
    restartTimer();
    tryPassword(password);
  };
  const readAll = async (): Promise<ReadFile> => {
    signal?.throwIfAborted();
    return readPages(await task.promise, watch, (page, pageCount) => {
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
