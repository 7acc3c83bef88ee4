import type { ReactiveController, ReactiveElement } from 'lit';
import type { Range } from '../layout/clip.js';
import type { View } from '../layout/folds.js';
import type { Result } from './comparison.js';
import { inlineChunks } from './draw/inline.js';
import { Painter } from './draw/painter.js';
import { Pen, type Style } from './draw/pen.js';
import { TableDrawing } from './draw/table.js';
import { isSameList } from './work/job.js';

export interface Picture extends Omit<Style, 'open'> {
  result?: Result;
  view: View;
  context: number;
  tabSize: number;
  messages: unknown;
}

/** Below this width, in pixels, two columns are too narrow to read. */
const MIN_SPLIT_WIDTH = 600;

/** Keeps what is drawn in step with the diff, the view and the folds that the reader opened. */
export class Canvas implements ReactiveController {
  readonly painter = new Painter();
  /** The diff on screen, which is older than the texts while the next is worked out. */
  shown?: Result;
  #opened: readonly Range[] = [];
  #drawnFrom: readonly unknown[] = [];
  #drawnView?: View;
  #wasNarrow = false;
  #resizes?: ResizeObserver;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** The view that there is room for. */
  fit(view: View): View {
    if (view !== 'split') {
      this.#resizes?.disconnect();
      return view;
    }
    this.#resizes ??= new ResizeObserver(() => {
      // Drawing changes the height, which an observer must not do in its own turn.
      if (this.#isNarrow() !== this.#wasNarrow) requestAnimationFrame(() => this.host.requestUpdate());
    });
    this.#resizes.observe(this.host);
    this.#wasNarrow = this.#isNarrow();
    return this.#wasNarrow ? 'unified' : view;
  }

  draw(container: HTMLElement, picture: Picture): void {
    const { result, view, context, tabSize, marks, undoable, messages, syntax } = picture;
    const hasSameOldText = result?.diff.oldText === this.shown?.diff.oldText;
    if (!hasSameOldText) this.#opened = [];
    const from = [result, view, context, tabSize, marks.join(), undoable, messages, syntax.version, this.#opened];
    if (isSameList(from, this.#drawnFrom)) return;
    const inPlace = hasSameOldText && view === this.#drawnView;
    this.#drawnFrom = from;
    this.#drawnView = view;
    this.shown = result;

    const pen = result && new Pen(result.reading, { ...picture, open: (ranges) => this.#open(ranges) });
    const folding = { context, opened: this.#opened, excerpts: result?.excerpts };
    const table = pen && view !== 'inline' ? new TableDrawing(pen, folding, view === 'split', tabSize) : undefined;
    const chunks = table?.chunks() ?? (pen ? inlineChunks(pen, folding) : []);
    container.style.setProperty('--gutter', `${table?.gutter ?? 0}ch`);
    container.style.tabSize = `${tabSize}`;
    const scroller = container.parentElement!;
    this.painter.paint(container, chunks, inPlace, () => {
      // On a sibling, so that the lines are not styled afresh each time.
      (scroller.lastElementChild as HTMLElement).style.setProperty(
        '--widest',
        `${table ? table.widest + table.gutter + 2 : 0}ch`,
      );
    });
  }

  hostDisconnected(): void {
    this.#resizes?.disconnect();
    this.painter.stop();
    if (this.painter.isBusy) this.#drawnFrom = [];
  }

  #isNarrow(): boolean {
    const width = this.host.clientWidth;
    return width > 0 && width < MIN_SPLIT_WIDTH;
  }

  #open(ranges: Range[]): void {
    this.#opened = [...this.#opened, ...ranges.map(({ start, end }) => ({ start, end }))];
    this.host.requestUpdate();
  }
}
