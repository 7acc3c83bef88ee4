import type { ReactiveController } from 'lit';
import type { Side } from '../../../layout/fragments.js';
import { teller } from '../events.js';
import type { Navigation } from '../navigation.js';
import { OnDemand } from '../on-demand.js';
import { selectedRange, SELECTION_PAUSE_MS } from '../selected.js';
import { SlotNames } from '../slot-names.js';
import { Decider } from './decider.js';
import type { Tools } from './tools.js';
import type { Compared, ReviewHost, ReviewTranslate } from './types.js';

export interface ReviewSettings<Result extends Compared, Pins> {
  readonly navigation: Navigation;
  readonly translate: ReviewTranslate;
  /** What is on the screen. */
  shown(): Result | undefined;
  /** That of the present inputs, once there is one. */
  current(): Result | undefined;
  input(side: Side): string;
  drawnView(): string;
  /** Where changes can be undone in an editor: the name of the button, and what it does. */
  undoing?(): { label: string; undo(change: number): void } | undefined;
  /** Has a change that a fold may hide drawn. */
  unfold?(change: number): void;
  loadTools(review: Review<Result, Pins>): Promise<Tools<Result, Pins>>;
}

/** What an element always has of review: its decisions and its events. The `tools` come once a page uses them. */
export class Review<Result extends Compared, Pins = unknown> implements ReactiveController {
  readonly decider: Decider;
  readonly slotNames: SlotNames;
  readonly code: OnDemand<Tools<Result, Pins>>;
  readonly #tellCurrent: ReturnType<typeof teller>;
  readonly #tellView: ReturnType<typeof teller>;
  #pointerType?: string;
  #selectionTimer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly host: ReviewHost,
    readonly settings: ReviewSettings<Result, Pins>,
  ) {
    this.decider = new Decider(host, settings.current);
    this.slotNames = new SlotNames(host);
    this.code = new OnDemand(host, () => settings.loadTools(this));
    this.#tellCurrent = teller(host, 'diff-current', [undefined]);
    this.#tellView = teller(host, 'diff-view');
    host.addEventListener('pointerdown', ({ pointerType }) => (this.#pointerType = pointerType));
    host.addController(this);
  }

  get tools(): Tools<Result, Pins> | undefined {
    return this.code.part;
  }

  get failure(): string | undefined {
    return this.decider.failure ?? this.code.failure;
  }

  get result(): string | undefined {
    const current = this.settings.current();
    if (!current) return undefined;
    const rejected = this.decider.indexesOf(current, 'rejected');
    if (rejected.size === 0) return this.settings.input('new');
    if (rejected.size === current.changes.length) return this.settings.input('old');
    return this.tools?.without(current, rejected);
  }

  step(by: number): Result['changes'][number] | undefined {
    const index = this.settings.navigation.step(by);
    return index === undefined ? undefined : this.settings.shown()!.changes[index];
  }

  goTo(index: number): Result['changes'][number] | undefined {
    const change = this.settings.shown()?.changes[index];
    if (!change) return undefined;
    this.settings.unfold?.(Number(index));
    this.settings.navigation.goToChange(Number(index));
    return change;
  }

  /** Makes a change that is clicked the current one. True if the click is only for that, to bring up its controls. */
  choose(part: HTMLElement, click: MouseEvent): boolean {
    if (part.dataset.change === undefined) return false;
    const { navigation, undoing } = this.settings;
    const change = Number(part.dataset.change);
    const isFirst = change !== navigation.current;
    navigation.standAt(change);
    this.tools?.recall();
    // A finger cannot point.
    return this.host.review || (isFirst && this.#pointerType === 'touch' && click.detail > 0 && Boolean(undoing?.()));
  }

  hostConnected(): void {
    this.host.ownerDocument.addEventListener('selectionchange', this.#onSelectionChange);
  }

  hostDisconnected(): void {
    this.host.ownerDocument.removeEventListener('selectionchange', this.#onSelectionChange);
    clearTimeout(this.#selectionTimer);
  }

  hostUpdate(): void {
    const isUsed = this.host.review || this.slotNames.all.length > 0 || !this.decider.isEmpty;
    if (isUsed || this.settings.undoing?.()) void this.code.load();
  }

  /** To be called whenever the element has rendered, and whenever it shows another result. */
  afterDrawing(): void {
    const { navigation, shown, drawnView } = this.settings;
    navigation.flagCurrent();
    const index = navigation.current ?? -1;
    const change = index < 0 ? undefined : shown()!.changes[index];
    this.#tellCurrent([change], () => ({ index, change }));
    const views = { view: this.host.view, drawnView: drawnView() };
    this.#tellView(Object.values(views), () => views);
    this.tools?.afterDrawing();
  }

  readonly #onSelectionChange = (): void => {
    clearTimeout(this.#selectionTimer);
    this.#selectionTimer = setTimeout(() => void this.#tellSelection(), SELECTION_PAUSE_MS);
  };

  async #tellSelection(): Promise<void> {
    const { host } = this;
    // A drag is not over, and typing a comment on a selection does not end it.
    if (host.matches(':active')) return this.#onSelectionChange();
    if (!host.shadowRoot || host.ownerDocument.activeElement?.matches('textarea, input:read-write')) return;
    if (selectedRange(host.shadowRoot)) await this.code.load();
    this.tools?.tellSelection();
  }
}
