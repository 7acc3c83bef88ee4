import type { ReactiveController, ReactiveElement } from 'lit';
import { Passages } from '../../layout/review/passages.js';
import { teller } from '../common/events.js';
import { selectedParts, selectedRange, SELECTION_PAUSE_MS } from '../common/selected.js';
import type { Compared, Result } from './result.js';

/** Fires `diff-select` for what the user selects, on the pages or in the flowing text. */
export class Selecting implements ReactiveController {
  readonly #tell: ReturnType<typeof teller>;
  readonly #passages = new WeakMap<Compared, Passages>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ReactiveElement,
    private readonly shown: () => Result | undefined,
  ) {
    this.#tell = teller(host, 'diff-select', [undefined, undefined]);
    host.addController(this);
  }

  hostConnected(): void {
    this.host.ownerDocument.addEventListener('selectionchange', this.#onChange);
  }

  hostDisconnected(): void {
    this.host.ownerDocument.removeEventListener('selectionchange', this.#onChange);
    clearTimeout(this.#timer);
  }

  readonly #onChange = (): void => {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => (this.host.matches(':active') ? this.#onChange() : this.#tellNow()),
      SELECTION_PAUSE_MS,
    );
  };

  #tellNow(): void {
    const root = this.host.shadowRoot!;
    const [result, range] = [this.shown(), selectedRange(root)];
    const selection = result && range && this.#passagesOf(result.compared).selectionOf(selectedParts(root, range));
    const keys = [selection?.old, selection?.new].map((passage) => passage && `${passage.start} ${passage.end}`);
    this.#tell(keys, () => selection ?? null);
  }

  #passagesOf(compared: Compared): Passages {
    const { texts, matches, changes } = compared;
    if (!this.#passages.has(compared)) this.#passages.set(compared, new Passages(texts, matches, () => changes));
    return this.#passages.get(compared)!;
  }
}
