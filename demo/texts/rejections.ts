import { isInField } from '../../src/element/common/navigation.js';
import { textFieldEditor } from '../../src/element/text-diff/editor.js';
import type { Editor, TextDiff } from '../../src/index.js';
import { applyEdits, type Edit } from '../../src/layout/changes.js';
import { withEndingsOf, withLf } from '../inputs/line-endings.js';
import { find } from '../shell/messages.js';
import type { Content, TextBox } from '../inputs/text-box.js';

type Step = Record<'before' | 'after', Content>;

/**
 * Lets the result reject changes: it is the editor of the new text. Each rejection is a step in the textarea's own
 * history, beside what was typed. The steps are also listed here, for the bar that counts them and for their line endings.
 */
export class Rejections implements Editor {
  /** While documents are shown instead, the result has no text to work on. */
  isPaused = false;
  private done: Step[] = [];
  private undone: Step[] = [];
  /** The old text that the steps went back to. */
  private oldText?: string;
  private isWriting = false;
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly box: TextBox,
    private readonly result: TextDiff,
    private readonly bar: HTMLElement,
  ) {
    Object.assign(result, { editor: this });
    find('.take-back', bar).onclick = () => this.travel('undo');
    // Before the box hears of it.
    addEventListener('input', (event) => this.onInput(event), { capture: true });
    addEventListener('keydown', (event) => this.onKey(event));
  }

  read(): string {
    return this.isPaused ? '' : this.box.content.text;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** A click on a change leaves the reader in the result. */
  select(): void {}

  replace(edits: readonly Edit[]): void {
    const before = this.box.content;
    const fit = (text: string): string => (this.result.strictLineEndings ? text : withEndingsOf(before.text, text));
    const fitted = edits.map((edit) => ({ ...edit, text: fit(edit.text) }));
    const after = { text: applyEdits(before.text, fitted), name: before.name, edited: true };
    const inField = (offset: number): number => withLf(before.text.slice(0, offset)).length;
    const fieldEdits = edits.map(({ start, end, text }) => ({
      start: inField(start),
      end: inField(end),
      text: withLf(text),
    }));
    this.isWriting = true;
    this.unnoticed(() => textFieldEditor(this.box.field).replace(fieldEdits));
    this.isWriting = false;
    this.done.push({ before, after });
    this.undone = [];
    this.box.take(after);
  }

  /** To be called whenever a text has changed. */
  update(): void {
    const { content } = this.box;
    const expected = this.done.at(-1)?.after ?? this.undone.at(-1)?.before;
    const oldText = this.box.partner?.content.text;
    if (content !== expected || oldText !== this.oldText) this.forget();
    this.oldText = oldText;
    this.showBar();
    for (const listener of this.listeners) listener();
  }

  private showBar(): void {
    const count = this.done.length;
    this.bar.hidden = count === 0 || this.isPaused;
    find('[role=status]', this.bar).textContent = count === 0 ? '' : `${count} rejected`;
  }

  private forget(): void {
    this.done = [];
    this.undone = [];
  }

  private onInput(event: Event): void {
    if (this.isWriting) return event.stopPropagation();
    if (!(event instanceof InputEvent)) return;
    const direction = ({ historyUndo: 'undo', historyRedo: 'redo' } as const)[event.inputType];
    const content = direction && this.contentAfter(direction);
    if (direction && content && event.target === this.box.field && withLf(content.text) === this.box.field.value) {
      event.stopPropagation();
      this.shift(direction);
      this.box.take(content);
    } else {
      // Browsers may keep one history for all fields, so the last step is no longer a rejection.
      this.forget();
      this.showBar();
    }
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key?.toLowerCase() !== 'z' || !(event.ctrlKey || event.metaKey) || isInField(event)) return;
    const direction = event.shiftKey ? 'redo' : 'undo';
    if (!this.contentAfter(direction) || !this.result.checkVisibility()) return;
    event.preventDefault();
    this.travel(direction);
  }

  private contentAfter(direction: 'undo' | 'redo'): Content | undefined {
    return direction === 'undo' ? this.done.at(-1)?.before : this.undone.at(-1)?.after;
  }

  private shift(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    to.push(from.pop()!);
  }

  private travel(direction: 'undo' | 'redo'): void {
    const content = this.contentAfter(direction)!;
    this.isWriting = true;
    this.unnoticed(() => document.execCommand(direction));
    this.isWriting = false;
    this.shift(direction);
    // A browser may have dropped its history.
    if (withLf(content.text) === this.box.field.value) this.box.take(content);
    else this.box.set(content);
  }

  /** Gives the textarea the focus that it needs to be edited, without moving the page or raising a phone's keyboard. */
  private unnoticed(edit: () => void): void {
    const { field } = this.box;
    const focused = this.result.shadowRoot!.activeElement ?? document.activeElement;
    const [left, top] = [scrollX, scrollY];
    field.inputMode = 'none';
    field.focus({ preventScroll: true });
    edit();
    field.blur();
    field.inputMode = '';
    if (focused instanceof HTMLElement && focused !== field) focused.focus({ preventScroll: true });
    scrollTo(left, top);
  }
}
