import { bytesOf } from '../../readers/file-bytes.js';
import { Drawing } from '../../pdf/drawing.js';
import { loadParser, type StartParser } from '../../pdf/pdfjs.js';
import type { PdfOptions } from '../../pdf/read-file.js';
import type { ReadFile } from '../../pdf/types.js';
import { passwordOf, readShared } from '../../pdf/shared-reading.js';
import { inTurnsUntil } from './turns.js';

/** One PDF, whose text is being read while its pages can already be drawn. */
export class OpenFile {
  readonly read: Promise<ReadFile>;
  /** Settles once `drawing` is there, or cannot be. */
  opened?: Promise<void>;
  drawing?: Drawing;
  /** How much of the text is read, from 0 to 1. */
  progress = 0;
  readonly #closing = new AbortController();

  constructor(
    readonly blob: Blob,
    { locateFile, askPassword }: PdfOptions,
    private readonly onNews: () => void,
  ) {
    const loading = loadParser(locateFile, this.#closing.signal);
    const onProgress = (page: number, pageCount: number): void => {
      this.progress = page / pageCount;
      // By now the file has passed the reader's limits, and its password is known.
      this.opened ??= this.#openForDrawing(loading);
      onNews();
    };
    this.read = readShared(blob, { locateFile, askPassword, onProgress, signal: this.#closing.signal });
    // The comparison tells of a failure, unless the other file fails first.
    void Promise.allSettled([this.read, loading]);
  }

  close(): void {
    this.#closing.abort();
  }

  /** Rejects where pdf.js has read the file, and then fails to open it again. */
  async whenDrawable(): Promise<Drawing> {
    await this.opened;
    if (!this.drawing) throw new Error('The pages cannot be drawn.');
    return this.drawing;
  }

  async #openForDrawing(loading: Promise<StartParser>): Promise<void> {
    const { signal } = this.#closing;
    try {
      const [startParser, bytes] = await Promise.all([loading, bytesOf(this.blob)]);
      const parser = startParser(bytes, { password: passwordOf(this.blob) });
      this.drawing = await Drawing.open(parser, { signal, inTurns: inTurnsUntil(signal) });
    } catch {
      // Each page will be named as one that could not be checked.
    }
    this.onNews();
  }
}
