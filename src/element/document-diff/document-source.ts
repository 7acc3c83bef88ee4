import type { ReactiveElement } from 'lit';
import type { Side } from '../../document/redline.js';
import { offeredWordReader, WORD_OFFERED, type WordDocument } from '../../readers/word-offer.js';
import { type Loaded, Source } from '../common/source.js';
import { decodeHtml, markupOf } from './html-reading.js';
import type { DocumentTranslate } from './messages.js';

/** A zip archive, or the container of .doc and of a .docx that has a password. The reader tells them apart. */
const WORD_START = /^(PK\x03\x04|\xd0\xcf\x11\xe0)/;
const WORD_TYPE = /wordprocessingml/;
const PDF_START = '%PDF-';
const RTF_START = '{\\rtf';

const NEEDS_WORD = "it seems to be a Word file. To read those, import 'text-diff-element/word' or load word.min.js";
const NEEDS_PDF = "it is a PDF. Read it with 'text-diff-element/pdf', and give its text as HTML";

/** One side of the comparison. A Word file becomes HTML here, if the page has loaded the reader. */
export class DocumentSource extends Source {
  /** Where the text is that of a Word file. */
  word?: WordDocument;
  #lacksReader = false;

  constructor(host: ReactiveElement, side: Side, translate: DocumentTranslate) {
    super(host, side, translate, decodeHtml, markupOf);
  }

  override set(text: string | null | undefined): void {
    this.word = undefined;
    this.#lacksReader = false;
    super.set(text);
  }

  override hostConnected(): void {
    super.hostConnected();
    addEventListener(WORD_OFFERED, this.#retry);
    this.#retry();
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    removeEventListener(WORD_OFFERED, this.#retry);
  }

  protected override async textOf(loaded: Loaded): Promise<string> {
    const { bytes, signal } = loaded;
    const start = String.fromCharCode(...bytes.subarray(0, PDF_START.length));
    if (start === PDF_START) throw new TypeError(NEEDS_PDF);
    if (start === RTF_START) throw new TypeError('it is in Rich Text Format. Open it in Word and save it as .docx');
    if (WORD_START.test(start) || isCalledWord(loaded)) return this.#readWord(bytes, signal);
    if (isHollow(loaded)) throw new TypeError('it has nothing in it');
    try {
      return await super.textOf(loaded);
    } catch (cause) {
      if (loaded.url !== undefined) throw cause;
      throw new TypeError('it is neither a Word file, nor HTML in UTF-8 or in an encoding that it names', { cause });
    }
  }

  async #readWord(bytes: Uint8Array, signal: AbortSignal): Promise<string> {
    if (!offeredWordReader()) await readerOrPageLoaded();
    signal.throwIfAborted();
    const read = offeredWordReader();
    this.#lacksReader = !read;
    if (!read) throw new TypeError(NEEDS_WORD);
    const word = await read(bytes, signal);
    signal.throwIfAborted();
    this.word = word;
    return word.html;
  }

  readonly #retry = (): void => {
    if (this.#lacksReader && offeredWordReader()) this.reload();
  };
}

/** A URL's ending does not count for HTML, which may be a page about the file. */
function isCalledWord({ type, fileName = '', url }: Loaded): boolean {
  const name = url === undefined || type.includes('html') ? fileName : new URL(url, location.href).pathname;
  return WORD_TYPE.test(type) || /\.docx$/i.test(name);
}

/** A download that failed often leaves a file of zeros, or an empty one. Only a page may be empty. */
function isHollow({ bytes, type, fileName = '', url }: Loaded): boolean {
  const mayBeEmpty = url !== undefined || type.includes('html') || /\.html?$/i.test(fileName);
  return bytes.length === 0 ? !mayBeEmpty : bytes.every((byte) => byte === 0);
}

/** While the page loads, the reader may be in a script that has yet to run. */
function readerOrPageLoaded(): Promise<unknown> {
  if (document.readyState === 'complete') return Promise.resolve();
  return new Promise((resolve) => {
    for (const name of [WORD_OFFERED, 'load']) addEventListener(name, resolve, { once: true });
  });
}
