import { type Loaded, Source } from '../common/source.js';

/** One of the two files. It has no text until it is compared, so a stand-in says that it is loaded. */
export class PdfSource extends Source {
  static readonly #LOADED = '%PDF';
  #blob?: Blob;

  get blob(): Blob | undefined {
    return this.text === PdfSource.#LOADED ? this.#blob : undefined;
  }

  protected override textOf({ bytes, url }: Loaded): string {
    // The page's own Blob may have been read already.
    const isOwn = url === undefined && this.file instanceof Blob;
    this.#blob = isOwn ? (this.file as Blob) : new Blob([bytes as Uint8Array<ArrayBuffer>]);
    return PdfSource.#LOADED;
  }
}
