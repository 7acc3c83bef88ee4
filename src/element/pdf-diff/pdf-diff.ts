import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { writeFlow } from '../../document/write/blocks.js';
import { toHtml } from '../../document/write/html.js';
import type { Counts } from '../../layout/changes.js';
import type { DiffSelection } from '../../layout/review/passages.js';
import { both, type Both, SIDES } from '../../pdf/look/rects.js';
import { countOr, diffOptionsOf } from '../common/attributes.js';
import { TwoSidedElement } from '../common/elements.js';
import { type CurrentChange, emit, type Listening, teller, type ViewChange } from '../common/events.js';
import { headingStyles } from '../common/headings.js';
import { Language } from '../common/language.js';
import { marksFrom } from '../common/moves.js';
import { Printing } from '../common/printing.js';
import { Room } from '../common/room.js';
import { Status } from '../common/status.js';
import { baseStyles } from '../common/styles/base.js';
import { changeStyles } from '../common/styles/changes.js';
import { foldStyles } from '../common/styles/folds.js';
import { addressPolicy } from '../document-diff/addresses.js';
import { markStyles } from '../document-diff/styles/marks.js';
import { proseStyles } from '../document-diff/styles/prose.js';
import type { PdfChange } from './change.js';
import { Comparison, type Settings } from './comparison.js';
import { pageBoxes, searchProgress, textBoxes } from './markup.js';
import { MESSAGES, type PdfMessages, type PdfTranslate } from './messages.js';
import { nameOf, type Names, noticesOn } from './notices.js';
import { PdfSource } from './pdf-source.js';
import { Printout } from './printout.js';
import type { Result } from './result.js';
import { Selecting } from './selection.js';
import { pageStyles } from './styles.js';
import { pdfToolbar, positionIn, viewOf, zoomOf } from './toolbar.js';
import { Views } from './views.js';

export interface PdfDiffEventMap extends HTMLElementEventMap {
  'diff-ready': CustomEvent<readonly PdfChange[]>;
  'diff-current': CustomEvent<CurrentChange<PdfChange>>;
  'diff-view': CustomEvent<ViewChange<'pages' | 'text'>>;
  'diff-select': CustomEvent<DiffSelection | null>;
}

const DEFAULT_CONTEXT = 1;

/**
 * Shows the pages of two PDFs side by side, with the changes of wording and of look marked on them.
 *
 * @tag pdf-diff
 * @fires {CustomEvent<PdfChange[]>} diff-ready - There are new `changes`: first those of wording, then all.
 * @fires {CustomEvent<CurrentChange<PdfChange>>} diff-current - Another change was clicked or gone to.
 * @fires {CustomEvent<ViewChange<'pages' | 'text'>>} diff-view - The view is another.
 * @fires {CustomEvent<DiffSelection | null>} diff-select - The user has selected text, or no longer has.
 * @fires {ErrorEvent} error - A file could not be loaded, read or compared.
 * @csspart pages - What holds the two files' pages. Its height is theirs.
 * @csspart sheet - One page.
 * @csspart insert - Inserted text.
 * @csspart delete - Deleted text.
 * @csspart move - Moved text.
 * @csspart look - A change of look.
 * @csspart content - The flowing text.
 * @csspart fold - The bar that stands for hidden text.
 * @csspart heading - The heading of the old or the new side.
 * @csspart toolbar - The toolbar.
 * @csspart map - The toolbar's map of the changes.
 * @csspart notice - A message, such as that a page could not be checked.
 * @csspart error - A message that is an error.
 * @csspart progress - What shows during a long wait.
 * @cssprop --text-diff-insert - Background of inserted text.
 * @cssprop --text-diff-delete - Background of deleted text.
 * @cssprop --text-diff-move - Background of moved text.
 * @cssprop --text-diff-accent - Focus rings, the current change, lit moves and changes of look.
 * @cssprop --text-diff-muted - Folds and symbols.
 * @cssprop --text-diff-band - Background of folds and notices.
 * @cssprop --text-diff-border - Borders.
 * @cssprop --text-diff-background - Background of the toolbar while it lies over the text.
 * @cssprop --text-diff-sticky-top - Where the toolbar stops: the height of the page's own fixed header.
 */
export class PdfDiff extends TwoSidedElement {
  static override styles = [baseStyles, changeStyles, foldStyles, headingStyles, proseStyles, markStyles, pageStyles];

  static override properties: PropertyDeclarations = {
    oldSrc: { attribute: 'old-src', noAccessor: true },
    newSrc: { attribute: 'new-src', noAccessor: true },
    oldFile: { attribute: false, noAccessor: true },
    newFile: { attribute: false, noAccessor: true },
    pdfjsUrl: { attribute: 'pdfjs-url' },
    locateFile: { attribute: false },
    askPassword: { attribute: false },
    view: {},
    zoom: { type: Number },
  };

  /** The folder in which the page serves the files of `pdfjs-dist`. */
  pdfjsUrl?: string;
  /** In the place of `pdfjsUrl`: gives the address of a file of `pdfjs-dist`, from its path in that package. */
  locateFile?: (path: string) => string | undefined;
  /** Resolves to the password of a locked file, or to `undefined` to give up. */
  askPassword?: (side: 'old' | 'new', wasWrong: boolean) => Promise<string | undefined>;
  /** The pages side by side, or their text as one flowing redline. */
  view: 'pages' | 'text' = 'pages';
  /** From 0.5 to 4. At 1, a page is as wide as its side. */
  zoom = 1;
  /** Unchanged paragraphs around each change, in the flowing text. */
  override context = DEFAULT_CONTEXT;
  /** Replaces any of the element's own strings. */
  messages?: Partial<PdfMessages>;

  declare addEventListener: Listening<PdfDiffEventMap>;
  declare removeEventListener: Listening<PdfDiffEventMap>;

  readonly #language = new Language(this, MESSAGES);
  readonly #translate: PdfTranslate = this.#language.translate;
  readonly #sources: Both<PdfSource> = both((side) => new PdfSource(this, side, this.#translate));
  readonly #comparison = new Comparison(this);
  readonly #views = new Views(this, this.#translate, () => super.getUpdateComplete());
  readonly #room = new Room(this);
  readonly #status = new Status(this, this.#translate, this.#comparison, Object.values(this.#sources));
  readonly #tellCurrent = teller(this, 'diff-current', [undefined, -1]);
  readonly #tellView = teller(this, 'diff-view');
  #printout?: Printout;
  #toldChanges?: readonly PdfChange[];

  constructor() {
    super();
    new Selecting(this, () => this.#comparison.result);
    new Printing(this, () => {
      if (viewOf(this) === 'text' || !this.#printout?.isReady) this.#views.drawTextNow();
    });
  }

  /** The URL of the old file. */
  get oldSrc(): string | undefined {
    return this.#sources.old.url;
  }
  set oldSrc(url: string | undefined) {
    this.#sources.old.load(url);
  }

  /** The URL of the new file. */
  get newSrc(): string | undefined {
    return this.#sources.new.url;
  }
  set newSrc(url: string | undefined) {
    this.#sources.new.load(url);
  }

  /** The old file itself. */
  get oldFile(): Blob | ArrayBuffer | Uint8Array | undefined {
    return this.#sources.old.file;
  }
  set oldFile(file: Blob | ArrayBuffer | Uint8Array | undefined) {
    this.#sources.old.open(file);
  }

  /** The new file itself. */
  get newFile(): Blob | ArrayBuffer | Uint8Array | undefined {
    return this.#sources.new.file;
  }
  set newFile(file: Blob | ArrayBuffer | Uint8Array | undefined) {
    this.#sources.new.open(file);
  }

  /** The changes in reading order, once `updateComplete` has resolved. While `searching`, those of wording, if there are any. */
  get changes(): readonly PdfChange[] | undefined {
    const changes = this.#current?.changes;
    return this.searching && changes?.length === 0 ? undefined : changes;
  }

  /** The wording is compared, and the search for changes of look is not over. */
  get searching(): boolean {
    return this.#comparison.search !== undefined;
  }

  /** The two files' text, with a line for each paragraph. Offsets and lines count in these. */
  get texts(): { old: string; new: string } | undefined {
    const texts = this.#current?.compared.texts;
    return texts && { ...texts };
  }

  /** How many changes there are, and words added, removed and moved. */
  get counts(): Counts | undefined {
    const { changes } = this;
    return changes && { ...this.#current!.compared.counts, changes: changes.length };
  }

  /** The index in `changes` of the one that was last clicked or gone to, or -1. */
  get currentIndex(): number {
    return this.#views.navigation.current ?? -1;
  }

  /** Scrolls to the change of an index in `changes`, and returns it. */
  goTo(index: number): PdfChange | undefined {
    return this.#changeAt(this.#views.navigation.goTo(index));
  }

  /** Scrolls to the next change and returns it. */
  next(): PdfChange | undefined {
    return this.#changeAt(this.#views.navigation.step(1));
  }

  /** Scrolls to the previous change and returns it. */
  previous(): PdfChange | undefined {
    return this.#changeAt(this.#views.navigation.step(-1));
  }

  /** Puts the focus on the pages or the text, where the keys work. */
  override focus(options?: FocusOptions): void {
    this.#views.focus(options);
  }

  /** Draws all changed pages for paper. Await it before `print()`: many pages are not drawn ahead. */
  async preparePrint(): Promise<void> {
    await this.updateComplete;
    await this.#printout?.prepare();
    await this.updateComplete;
  }

  /** The redline of the wording, without folds. It throws until the files are compared. */
  toHtml(): string {
    const flowing = this.#current && this.#comparison.flowing;
    if (!flowing) throw this.#comparison.error ?? new Error('The files are not compared yet; wait for updateComplete.');
    return toHtml(writeFlow(flowing.redline, 'inline'), addressPolicy(false));
  }

  get #current(): Result | undefined {
    const { files, result } = this.#comparison;
    return SIDES.every((side) => files[side]?.blob === this.#sources[side].blob) ? result : undefined;
  }

  get #names(): Names {
    return both((side) => this[`${side}Name`] || this.#sources[side].fileName);
  }

  #changeAt(index: number | undefined): PdfChange | undefined {
    return index === undefined ? undefined : this.#views.result?.changes[index];
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return this.#status.settled(
      () => super.getUpdateComplete(),
      () => this.#comparison.following ?? this.#printout?.pending,
    );
  }

  protected override willUpdate(): void {
    if (!this.isConnected) return;
    const { old, new: now } = both((side) => this.#sources[side].blob);
    const retry = [this.pdfjsUrl || !this.locateFile, !this.askPassword];
    if (old && now) this.#comparison.compare({ old, new: now }, this.#settings, retry);
    else this.#comparison.clear({ old, new: now });
    this.#status.track();
    this.#room.watch(viewOf(this) === 'pages', false);
    const { result, files } = this.#comparison;
    this.#views.take(result);
    this.#printout ??= new Printout(this, this.#translate);
    this.#printout.follow(this.searching ? undefined : result, files);
  }

  get #settings(): Settings {
    const translate = this.#translate;
    return {
      options: diffOptionsOf(this),
      workerUrl: this.workerUrl,
      locateFile: (path) => {
        if (this.locateFile) return this.locateFile(path);
        if (!this.pdfjsUrl) throw new TypeError('Set pdfjs-url to the folder in which the page serves pdfjs-dist.');
        return this.pdfjsUrl.replace(/\/?$/, '/') + path;
      },
      askPassword: async (side, wasWrong) => this.askPassword?.(side, wasWrong),
      refusalOf: (side, message) =>
        translate('onFile', { name: nameOf(side, this.#names, translate), notice: translate.notice(message) }),
    };
  }

  protected override render(): TemplateResult {
    const translate = this.#translate;
    const { navigation } = this.#views;
    const { result, search, files, error } = this.#comparison;
    const view = viewOf(this);
    const { isNarrow } = this.#room;
    const hasPages = !error && SIDES.some((side) => files[side]?.drawing);
    const names = { old: this.oldName, new: this.newName };
    const notices = result ? noticesOn(result, this.#names, translate) : [];
    const classes = [`as-${view}`, this.#printout?.isReady ? 'is-ready' : '', this.colorMoves ? 'color-moves' : ''];
    return html`<div class=${classes.join(' ')} @keydown=${navigation.onKey}>
      <div class="ruler"></div>
      ${this.toolbar ? pdfToolbar(this, result, this.searching, navigation, translate) : ''}
      ${this.#status.render(notices, positionIn(result, navigation, translate).join(': '))}
      ${search ? searchProgress(search.progress, translate) : ''} ${textBoxes(this.#views, names, translate)}
      ${pageBoxes(this.#views, names, { hasPages, isNarrow, showText: this.#showText }, translate)}
      ${this.#printout?.box}
    </div>`;
  }

  readonly #showText = async (): Promise<void> => {
    this.view = 'text';
    await super.getUpdateComplete();
    this.focus();
  };

  protected override updated(): void {
    if (!this.isConnected) return;
    const { files, flowing } = this.#comparison;
    const view = viewOf(this);
    this.#views.draw({
      view,
      drawings: both((side) => files[side]?.drawing),
      flowing,
      zoom: zoomOf(this),
      context: this.full ? Infinity : countOr(this.context, DEFAULT_CONTEXT),
      marks: marksFrom(this.moveMarks),
      messages: this.#language.version,
    });
    const { changes, currentIndex: index } = this;
    const change = changes?.[index];
    this.#tellCurrent([change, index], () => ({ index, change }));
    this.#tellView([view], () => ({ view, drawnView: view }));
    if (changes && changes !== this.#toldChanges) queueMicrotask(() => emit(this, 'diff-ready', changes));
    this.#toldChanges = changes;
  }
}
