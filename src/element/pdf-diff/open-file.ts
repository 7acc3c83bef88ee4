import { bytesOf } from '../../readers/file-bytes.js';
import { Drawing } from '../../pdf/drawing.js';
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
    const onProgress = (page: number, pageCount: number): void => {
      this.progress = page / pageCount;
      // By now the file has passed the reader's limits, and its password is known.
      this.opened ??= this.#openForDrawing(locateFile);
      onNews();
    };
    this.read = readShared(blob, { locateFile, askPassword, onProgress, signal: this.#closing.signal });
    // The comparison tells of it, unless the other file fails first.
    this.read.catch(() => undefined);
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

  async #openForDrawing(locateFile: PdfOptions['locateFile']): Promise<void> {
    const { signal } = this.#closing;
    const options = { locateFile, signal, password: passwordOf(this.blob), inTurns: inTurnsUntil(signal) };
    // Without it, each page is named as one that could not be checked.
    this.drawing = await bytesOf(this.blob)
      .then((bytes) => Drawing.open(bytes, options))
      .catch(() => undefined);
    this.onNews();
  }
}
