import { asError } from '../../src/element/common/events.js';
import { nextTurn } from '../../src/element/common/slices.js';
import { decodeText } from '../../src/patch/decode.js';
import { isExample } from './examples.js';
import { fillEncodingMenu } from './encodings.js';
import { type OpenedFile, openFile } from './open-file.js';
import { afterEdit, withLf } from './line-endings.js';
import { attempt, complain, find, setUpBox, tell } from '../shell/messages.js';
import type { Origin } from '../state/stored-texts.js';

/** A textarea takes seconds to lay out a text much longer, so of such a file it shows only the start. */
const MAX_EDITABLE_LENGTH = 500_000;
/** A document is opened to be read, not edited, so it gets no such wait at all. */
const MAX_EDITABLE_DOCUMENT_LENGTH = 100_000;
const PREVIEW_LENGTH = 5000;

export type Content = Partial<OpenedFile> & Origin & { text: string };

/** A text to type, paste or open. */
export class TextBox {
  /** Kept apart from the textarea, which rewrites line endings. */
  content: Content = { text: '' };
  /** What was typed or pasted here before an example, a file, a link or Clear took its place. */
  displaced?: Content;
  /** Takes a second file that was dropped with the first. */
  partner?: TextBox;
  /** Called when a Word file or a PDF has been opened. */
  onDocument?: () => void;
  readonly field: HTMLTextAreaElement;
  private readonly encodings: HTMLSelectElement;
  /** Why the last file was not opened. */
  private refusal?: unknown;
  private opening?: AbortController;
  /** An edit parts a text from its original, and taking the edit back joins them again. */
  private unedited?: Content;
  /** The edit under way replaces all of the text. */
  private isOverwritten = false;

  constructor(
    private readonly box: HTMLElement,
    private readonly changed: () => void,
  ) {
    const picker = setUpBox(box, '#text-box', ({ files }) => this.openPair(files[0], files[1]));
    picker.onchange = () =>
      attempt(() => picker.files![0] && this.open(picker.files![0])).then(() => (picker.value = ''));
    this.field = find('textarea', box);
    this.field.placeholder = box.dataset.hint!;
    this.field.setAttribute('aria-label', box.dataset.label!);
    this.field.onbeforeinput = ({ inputType }) => {
      const { selectionStart, selectionEnd, value } = this.field;
      this.isOverwritten = selectionEnd - selectionStart === value.length && !inputType.startsWith('history');
    };
    this.field.oninput = () => this.take(this.edited());
    this.field.onpaste = ({ clipboardData }) => void this.keepFormatting(clipboardData!);
    this.encodings = find('select', box);
    this.encodings.setAttribute('aria-label', `Encoding of the ${box.dataset.label!.toLowerCase()}`);
    this.encodings.onchange = () => this.readAs(this.encodings.value);
  }

  /** The name of the file, if the text came from one. */
  get label(): string {
    const { name = '', edited } = this.content;
    return name && edited ? `${name} (edited)` : name;
  }

  /** It is empty only until a file has been read. */
  get isAwaited(): boolean {
    return !this.content.text && this.opening?.signal.aborted === false;
  }

  /** Puts another text in the place of this one, which is kept if it is the user's own work. */
  replace(content: Content): void {
    const { text, name, edited } = this.content;
    if (text && (!name || edited) && text !== content.text && !isExample(text)) this.displaced = this.content;
    this.set(content);
  }

  set(content: Content): void {
    this.unedited = undefined;
    this.field.readOnly = content.text.length > (content.original ? MAX_EDITABLE_DOCUMENT_LENGTH : MAX_EDITABLE_LENGTH);
    this.field.value = this.field.readOnly ? `${content.text.slice(0, PREVIEW_LENGTH)}…` : content.text;
    this.take(content);
  }

  async open(file: File): Promise<void> {
    this.stopOpening();
    this.opening = new AbortController();
    const { signal } = this.opening;
    const earlierRefusal = this.partner?.refusal;
    tell();
    this.showProgress(`Opening ${file.name}…`);
    try {
      const opened = await openFile(file, {
        signal,
        onProgress: (page, count) => this.showProgress(`Reading ${file.name}: page ${page} of ${count}`, page / count),
      });
      signal.throwIfAborted();
      this.replace(opened);
      // In the box, n and p would be typed into the file.
      if (document.activeElement === this.field) find('.result').focus({ preventScroll: true });
      if (opened.original) this.onDocument?.();
      // This file's arrival has cleared the message, perhaps before it was read.
      if (this.partner?.refusal !== earlierRefusal) complain(this.partner!.refusal);
    } catch (error) {
      if (signal.aborted) return;
      this.stopOpening();
      this.refusal = error;
      // The result may have been waiting for this file.
      if (!this.content.text) this.changed();
      throw error;
    }
  }

  stopOpening(): void {
    this.opening?.abort();
    find('.reading', this.box).hidden = true;
  }

  private showProgress(label: string, share?: number): void {
    find('.reading', this.box).hidden = false;
    find('.reading span', this.box).textContent = label;
    const bar = find<HTMLProgressElement>('progress', this.box);
    if (share === undefined) bar.removeAttribute('value');
    else bar.value = share;
  }

  /** Only a paste that is the whole text has an original. Code editors offer their colours as HTML too. */
  private async keepFormatting(clipboard: DataTransfer): Promise<void> {
    const [html, text] = [clipboard.getData('text/html'), clipboard.getData('text/plain')];
    // The same words from elsewhere must not get these formats.
    if (this.unedited && withLf(text) === withLf(this.unedited.text)) this.unedited = undefined;
    if (!html || !this.partner || clipboard.types.includes('vscode-editor-data')) return;
    await attempt(async () => {
      const [{ pastedOriginal }] = await Promise.all([import('./pasted.js'), nextTurn()]);
      const original = this.field.value.trim() === withLf(text).trim() && pastedOriginal(html);
      if (original) this.take({ text: this.content.text, original });
    });
  }

  /** A refusal is told last, or the other file's arrival would clear it. */
  async openPair(first: File, second?: File): Promise<void> {
    const outcomes = await Promise.allSettled([this.open(first), second && this.partner?.open(second)]);
    const refusals = outcomes.flatMap((outcome) =>
      outcome.status === 'rejected' ? asError(outcome.reason).message : [],
    );
    if (refusals.length > 0) throw new Error(refusals.join(' '));
  }

  /** A file keeps its name and its line endings through edits, or one typed word would change every line. */
  private edited(): Content {
    const { text, name } = this.content;
    const { value } = this.field;
    const isSameFile = value !== '' && !this.isOverwritten;
    this.isOverwritten = false;
    if (this.unedited && value === withLf(this.unedited.text)) return this.unedited;
    return { text: afterEdit(text, value), ...(isSameFile && { name, edited: true }) };
  }

  private readAs(chosen: string): void {
    const decoded = decodeText(this.content.bytes!, chosen);
    this.set({ ...this.content, ...decoded });
    const { name, encoding } = this.content;
    tell(encoding === chosen ? '' : `${name} has a byte-order mark that says it is ${encoding}.`);
  }

  /** Takes a text that the textarea shows already. */
  take(content: Content): void {
    this.stopOpening();
    this.content = content;
    if (content.original) this.unedited = content;
    const { encoding } = content;
    find('.about', this.box).textContent = [
      this.label,
      this.field.readOnly && 'too long to edit; all of it is compared',
    ]
      .filter(Boolean)
      .join(' · ');
    this.encodings.hidden = !encoding;
    if (encoding) fillEncodingMenu(this.encodings, encoding);
    this.changed();
  }
}
