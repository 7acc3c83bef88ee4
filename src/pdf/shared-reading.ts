// Reading takes seconds, and a page may give one file both to `readPdf` and to an element. A Blob never changes, so it
// is read once for all who ask.
import type { FileBytes } from '../readers/file-bytes.js';
import { WORKER_PATH } from './pdfjs.js';
import { type PdfOptions, readFile } from './read-file.js';
import type { ReadFile } from './types.js';

const readings = new WeakMap<Blob, Reading>();

export async function readShared(file: FileBytes, options: PdfOptions): Promise<ReadFile> {
  if (!(file instanceof Blob)) return readFile(file, options);
  const files = [WORKER_PATH, 'cmaps/H.bcmap'].map((path) => options.locateFile?.(path)).join();
  const known = readings.get(file);
  const reading = known?.files === files && !known.hasFailed ? known : new Reading(file, files);
  readings.set(file, reading);
  return reading.join(options);
}

/** The one that opened it, once its reading has told of progress. */
export const passwordOf = (file: Blob): string | undefined => readings.get(file)?.password;

class Reading {
  password?: string;
  hasFailed = false;
  #result?: Promise<ReadFile>;
  #progress?: [page: number, pageCount: number];
  readonly #readers = new Set<PdfOptions>();
  readonly #stop = new AbortController();

  constructor(
    private readonly file: Blob,
    /** Where pdf.js is served from. Another place may have other tables of letters. */
    readonly files: string,
  ) {}

  async join(options: PdfOptions): Promise<ReadFile> {
    const { signal } = options;
    signal?.throwIfAborted();
    const reader = { ...options };
    this.#readers.add(reader);
    if (this.#progress) reader.onProgress?.(...this.#progress);
    this.#result ??= this.#read(options.locateFile);
    return new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => {
        if (this.#readers.delete(reader) && this.#readers.size === 0) this.#giveUp();
        reject(signal.reason);
      });
      this.#result!.finally(() => this.#readers.delete(reader)).then(resolve, reject);
    });
  }

  #giveUp(): void {
    this.hasFailed = true;
    this.#stop.abort();
  }

  async #read(locateFile: PdfOptions['locateFile']): Promise<ReadFile> {
    try {
      return await readFile(this.file, {
        locateFile,
        signal: this.#stop.signal,
        onProgress: (...progress) => {
          this.#progress = progress;
          for (const reader of this.#readers) reader.onProgress?.(...progress);
        },
        askPassword: async (wasWrong) => {
          this.password = await [...this.#readers].find((reader) => reader.askPassword)?.askPassword!(wasWrong);
          return this.password;
        },
      });
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }
}
