import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist/types/src/display/api.js';
import type { Font } from './look/graphics-state.js';
import type { Ink } from './look/ink.js';
import { inkOf } from './look/plotter.js';
import type { Picture } from './look/pixels.js';
import { heightOf, type Rect, type Sheet, sheetOf, widthOf } from './look/rects.js';
import type { InTurns } from './look/types.js';
import { loadPdfJs, type Parser } from './pdfjs.js';
import { MAX_SECONDS_PER_PAGE } from './read-file.js';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

export interface DrawingOptions {
  /** Closes the file. */
  signal: AbortSignal;
  inTurns: InTurns;
}

/** A file that is open for its pages to be drawn and looked into. Pages are counted from 0. */
export class Drawing {
  /** One page at a time, so that a fault is that page's, and none is cleaned up while it is in use. */
  #last: Promise<unknown> = Promise.resolve();
  readonly #closing = new AbortController();

  private constructor(
    private readonly pdf: PDFDocumentProxy,
    private readonly parser: Parser,
    private readonly options: DrawingOptions,
    readonly firstSheet: Sheet,
  ) {
    options.signal.addEventListener('abort', () => this.#closing.abort());
  }

  static async open(parser: Parser, options: DrawingOptions): Promise<Drawing> {
    const { signal } = options;
    // Only pdf.js can take its fonts off the page, and it does so once the worker has answered.
    const close = (): void => {
      parser.task.destroy().catch(() => undefined);
      setTimeout(() => parser.worker.terminate(), 1000);
    };
    if (signal.aborted) close();
    else signal.addEventListener('abort', close);
    const failed = new Promise<never>((_, reject) => {
      parser.worker.addEventListener('error', () => reject(new Error('pdf.js did not load.')));
      signal.addEventListener('abort', () => reject(signal.reason));
    });
    const pdf = await Promise.race([parser.task.promise, failed]);
    const firstSheet = await pdf.getPage(1).then(sheetOf, () => sheetOf());
    return new Drawing(pdf, parser, options, firstSheet);
  }

  get pageCount(): number {
    return this.pdf.numPages;
  }

  /** Fills a canvas with a page, or with a part of it. Nothing is drawn if by its turn it `isWanted` no more. */
  draw(index: number, canvas: Canvas, part?: Rect, isWanted = (): boolean => true): Promise<void> {
    return this.#withPage(index, async (page) => {
      if (!isWanted()) return;
      const viewport = page.getViewport({ scale: 1 / page.userUnit });
      const rect = part ?? { left: 0, top: 0, right: viewport.width, bottom: viewport.height };
      const [across, down] = [canvas.width / widthOf(rect), canvas.height / heightOf(rect)];
      const transform = [across, 0, 0, down, -rect.left * across, -rect.top * down];
      await page.render({ canvas: canvas as HTMLCanvasElement, viewport, transform }).promise;
    });
  }

  async picture(index: number, part: Rect, width: number, height: number): Promise<Picture> {
    const canvas = new OffscreenCanvas(width, height);
    await this.draw(index, canvas, part);
    const picture = canvas.getContext('2d')!.getImageData(0, 0, width, height);
    canvas.width = 0;
    return picture;
  }

  ink(index: number, isWanted = (): boolean => true): Promise<Ink> {
    return this.#withPage(index, async (page) => {
      if (!isWanted()) return { glyphs: [], shapes: [], isWhole: false };
      const { faults } = this.parser.watch;
      faults.clear();
      const [{ OPS }, list, layers] = await Promise.all([
        loadPdfJs(),
        page.getOperatorList(),
        this.pdf.getOptionalContentConfig(),
      ]);
      const loaded = (id: string): Promise<unknown> =>
        new Promise((resolve) => (id.startsWith('g_') ? page.commonObjs : page.objs).get(id, resolve));
      const ids = new Set<string>(list.argsArray.filter((_, at) => list.fnArray[at] === OPS.dependency).flat());
      const objects = new Map(await Promise.all([...ids].map(async (id) => [id, await loaded(id)] as const)));
      const names = new Map<number, string>(Object.entries(OPS).map(([name, code]) => [code, name]));
      const ink = await this.options.inTurns(
        inkOf(
          list.fnArray.map((code, at) => [names.get(code)!, list.argsArray[at]]),
          {
            transform: page.getViewport({ scale: 1 / page.userUnit }).transform,
            sheet: sheetOf(page),
            fontOf: (id) => (objects.get(id) ?? {}) as Font,
            isVisible: (layer) => layers.isVisible(layer),
          },
        ),
      );
      // An image that could not be decoded comes as null.
      return { ...ink, isWhole: !faults.has('damage') && ![...objects.values()].includes(null) };
    });
  }

  #withPage<Result>(index: number, use: (page: PDFPageProxy) => Promise<Result>): Promise<Result> {
    const result = this.#last.then(() =>
      this.#inTime(async () => {
        const page = await this.pdf.getPage(index + 1);
        return use(page).finally(() => page.cleanup());
      }),
    );
    this.#last = result.catch(() => undefined);
    return result;
  }

  /** A worker that is stuck on one page would answer for no other, so that ends the drawing. */
  async #inTime<Result>(work: () => Promise<Result>): Promise<Result> {
    const { signal } = this.#closing;
    signal.throwIfAborted();
    const done = new AbortController();
    const closed = new Promise<never>((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason), { signal: done.signal }),
    );
    let seconds = 0;
    const timer = setInterval(() => {
      // pdf.js draws in animation frames, and a hidden tab has none.
      if (!globalThis.document?.hidden) seconds++;
      if (seconds <= MAX_SECONDS_PER_PAGE) return;
      this.#closing.abort();
      this.parser.worker.terminate();
    }, 1000);
    try {
      return await Promise.race([work(), closed]);
    } finally {
      clearInterval(timer);
      done.abort();
    }
  }
}
