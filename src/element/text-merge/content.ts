import type { ReactiveController, ReactiveElement } from 'lit';
import type { Range } from '../../layout/clip.js';
import type { Steps } from '../../layout/steps.js';
import type { Navigable } from '../common/navigation.js';
import { Slices } from '../common/slices.js';
import { drawChunks } from '../common/draw-chunks.js';
import { isSameList } from '../work/job.js';
import type { CardActions } from './card.js';
import { mergeChunks } from './chunks.js';
import type { MergeTranslate } from './messages.js';
import { type Passage, passagesOf, type Stops, stopsOf } from './passages.js';
import { MergeRenderer } from './renderer.js';
import type { Settlement } from './settlement.js';

/** Keeps what is drawn in step with the merge and the folds that the reader opened. */
export class Content implements ReactiveController, Navigable {
  readonly slices = new Slices();
  renderer?: MergeRenderer;
  route?: Stops;
  #settlement?: Settlement;
  #passages: Passage[] = [];
  #isEveryChange = false;
  #opened: readonly Range[] = [];
  #drawnFrom: readonly unknown[] = [];

  constructor(
    private readonly host: ReactiveElement,
    private readonly actions: CardActions,
    private readonly translate: MergeTranslate,
  ) {
    host.addController(this);
  }

  get stops(): readonly number[] | undefined {
    return this.route?.numbers;
  }

  get isDrawing(): boolean {
    return this.slices.isBusy;
  }

  /** Comes before `draw`, since the toolbar shows the stops. */
  prepare(settlement: Settlement | undefined, isEveryChange: boolean): void {
    const isNew = settlement !== this.#settlement;
    if (!isNew && isEveryChange === this.#isEveryChange) return;
    if (isNew) {
      this.#passages = settlement ? passagesOf(settlement.merge) : [];
      this.#opened = [];
    }
    this.#settlement = settlement;
    this.#isEveryChange = isEveryChange;
    this.route = settlement && stopsOf(this.#passages, settlement.merge.text.length, isEveryChange);
  }

  draw(container: HTMLElement, context: number, messages: unknown): void {
    const settlement = this.#settlement;
    const from = [settlement, context, messages, this.#opened];
    if (isSameList(from, this.#drawnFrom)) return;
    if (settlement !== this.#drawnFrom[0]) container.replaceChildren();
    this.#drawnFrom = from;
    this.renderer = settlement && new MergeRenderer(settlement, this.actions, this.translate, this.#open);
    if (settlement) this.slices.run(this.#drawing(container, settlement, context));
    else this.slices.stop();
  }

  /** Shows all choices afresh, if it is this settlement that is drawn. */
  refresh(settlement: Settlement): void {
    if (settlement === this.#drawnFrom[0]) this.renderer?.refresh(settlement.merge.conflicts.keys());
  }

  hostDisconnected(): void {
    if (this.slices.isBusy) this.#drawnFrom = [];
    this.slices.stop();
  }

  *#drawing(container: HTMLElement, { merge }: Settlement, context: number): Steps {
    const chunks = yield* mergeChunks(merge, this.#passages, { context, opened: this.#opened }, this.renderer!.draw);
    yield* drawChunks(container, chunks);
  }

  readonly #open = (ranges: Range[]): void => {
    this.#opened = [...this.#opened, ...ranges];
    this.host.requestUpdate();
  };
}
