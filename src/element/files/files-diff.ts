import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { DEFAULT_CONTEXT, type View } from '../../layout/folds.js';
import { decodeText } from '../../patch/decode.js';
import type { CompareOptions } from '../../patch/options.js';
import type { FileChange } from '../../patch/types.js';
import { countOr } from '../attributes.js';
import { emit, type Listening } from '../events.js';
import { sayer } from '../messages.js';
import { noticeList, progressBar } from '../notices.js';
import { Source } from '../source.js';
import { controlStyles } from '../styles/controls.js';
import { Wait } from '../wait.js';
import { ChangeList } from './change-list.js';
import { type BodySettings, fileBody, hasWholeTexts, placeholder } from './file-body.js';
import { FILES_MESSAGES, type FilesMessages } from './messages.js';
import type { Files } from './parcels.js';
import { Reveal } from './reveal.js';
import { save } from './save.js';
import { filesStyles } from './styles.js';
import { commitHead, fileHead, type FilesSay, type Group, groupsOf, statRow, totals } from './templates.js';
import { FILES_VIEWS, filesToolbar } from './toolbar.js';

export interface FilesDiffEventMap extends HTMLElementEventMap {
  'files-ready': CustomEvent<FileChange[]>;
}

type Sets = Partial<Record<'oldFiles' | 'newFiles', Files>>;

const NO_FILES: Files = new Map();

/**
 * Shows a patch, or what differs between two sets of files. It passes on the parts and CSS variables of `<text-diff>`.
 *
 * @tag files-diff
 * @slot patch - A `<template>` or `<pre>` that holds the patch.
 * @fires {CustomEvent<FileChange[]>} files-ready - A new list of files is shown.
 * @fires {ErrorEvent} error - The patch or the files could not be loaded or read.
 * @csspart toolbar - The controls.
 * @csspart commit - A commit's subject and author.
 * @csspart diffstat - A list of files with their counts.
 * @csspart file - One file.
 * @csspart file-header - The line that folds a file.
 * @csspart notice - A message.
 * @csspart error - A message that is an error.
 * @csspart progress - What shows during a long wait.
 */
export class FilesDiff extends LitElement {
  static override styles = [controlStyles, filesStyles];

  static override properties: PropertyDeclarations = {
    patch: { noAccessor: true },
    src: { noAccessor: true },
    oldFiles: { attribute: false, noAccessor: true },
    newFiles: { attribute: false, noAccessor: true },
    view: {},
    context: { type: Number },
    ignoreWhitespace: { type: Boolean, attribute: 'ignore-whitespace' },
    filter: {},
    workerUrl: { attribute: 'worker-url' },
    options: { attribute: false },
    messages: { attribute: false },
  };

  view: View | 'stat' = 'unified';
  /** Lines of unchanged text around each change. */
  context = DEFAULT_CONTEXT;
  ignoreWhitespace = false;
  /** Shows only the files whose path holds this text. */
  filter = '';
  /** Of `files-diff.worker.js`, where a policy forbids the built-in worker. */
  workerUrl?: string;
  /** Options of `compareFiles()`. */
  options?: CompareOptions;
  /** Replaces any of the element's own strings. */
  messages?: Partial<FilesMessages>;

  declare addEventListener: Listening<FilesDiffEventMap>;
  declare removeEventListener: Listening<FilesDiffEventMap>;

  readonly #say: FilesSay = (name, values) => sayer(FILES_MESSAGES, this.messages)(name, values);
  readonly #source = new Source(this, 'patch', this.#say, (bytes, charset) => {
    // Servers call every text UTF-8, whatever it holds.
    this.#fetched = { bytes, ...decodeText(bytes, /^utf-?8$/i.test(charset ?? '') ? undefined : charset) };
    return this.#fetched.text;
  });
  readonly #list = new ChangeList(this);
  readonly #reveal = new Reveal(this);
  readonly #wait = new Wait(this);
  #sets: Sets = {};
  #fetched?: ReturnType<typeof decodeText> & { bytes: Uint8Array };
  #listed: { from?: FileChange[]; filter?: string; files: FileChange[]; groups: Group[] } = {
    files: [],
    groups: [],
  };

  get patch(): string | undefined {
    return this.#source.text;
  }
  set patch(text: string | undefined) {
    this.#source.set(text);
  }

  /** The URL of a patch. */
  get src(): string | undefined {
    return this.#source.url;
  }
  set src(url: string | undefined) {
    this.#source.load(url);
  }

  get oldFiles(): Files | undefined {
    return this.#sets.oldFiles;
  }
  set oldFiles(oldFiles: Files | undefined) {
    this.#setFiles({ oldFiles });
  }

  get newFiles(): Files | undefined {
    return this.#sets.newFiles;
  }
  set newFiles(newFiles: Files | undefined) {
    this.#setFiles({ newFiles });
  }

  /** The changed files, once `updateComplete` has resolved. */
  get changes(): FileChange[] | undefined {
    return this.#list.job.pending ? undefined : this.#list.changes;
  }

  #setFiles(files: Sets): void {
    this.#sets = { ...this.#sets, ...files };
    if (files.oldFiles ?? files.newFiles) this.#source.set(undefined);
    this.requestUpdate();
  }

  get #comparesFiles(): boolean {
    const { text, pending, failure } = this.#source;
    return (text ?? pending ?? failure) === undefined && Boolean(this.oldFiles ?? this.newFiles);
  }

  get #compareOptions(): CompareOptions {
    return { ...this.options, ...(this.ignoreWhitespace && { ignoreWhitespace: true }) };
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const pending = (): unknown => this.#source.pending ?? this.#list.pending;
    while (!(await super.getUpdateComplete()) || pending()) await pending();
    await Promise.all(Array.from(this.renderRoot.querySelectorAll('text-diff'), (file) => file.updateComplete));
    return true;
  }

  protected override willUpdate(): void {
    if (!this.isConnected) return;
    const list = this.#list;
    list.workerUrl = this.workerUrl;
    if (this.#comparesFiles) list.compare(this.oldFiles ?? NO_FILES, this.newFiles ?? NO_FILES, this.#compareOptions);
    else list.read(this.patch);
    this.#wait.track(this.#source.pending ?? list.job.pending);

    const { changes } = list;
    const filter = (this.filter ?? '').trim().toLowerCase();
    if (changes === this.#listed.from && filter === this.#listed.filter) return;
    if (changes && changes !== this.#listed.from) queueMicrotask(() => emit(this, 'files-ready', changes));
    const files = changes?.filter((file) => `${file.oldPath}\n${file.newPath}`.toLowerCase().includes(filter)) ?? [];
    this.#listed = { from: changes, filter, files, groups: groupsOf(files) };
    this.#reveal.track(files);
  }

  protected override render(): TemplateResult {
    const say = this.#say;
    const list = this.#list;
    const source = this.#source;
    const fetched = this.#fetched;
    const listed = this.#listed;
    const failures = [source.failure, list.error && say('error', { message: list.error.message })];
    const notices =
      list.changes && listed.files.length === 0 ? [say(list.changes.length > 0 ? 'noMatches' : 'noChanges')] : [];
    if (fetched?.assumed && fetched.text === source.text)
      notices.push(say('patchReadAs', { encoding: fetched.encoding }));
    const groups = listed.groups.filter((group) => group.start < this.#reveal.limit);
    return html`${list.changes ? filesToolbar(this, say, () => void this.#download()) : ''}
    ${noticeList(failures, notices)} ${this.#wait.isLong ? progressBar(say('working'), list.job.progress) : ''}
    ${keyed(
      listed,
      groups.map((group) => this.#renderGroup(group)),
    )}`;
  }

  #renderGroup(group: Group): TemplateResult {
    const { messages } = this;
    const say = this.#say;
    const files = this.#listed.files.slice(group.start, Math.min(group.end, this.#reveal.limit));
    const row = (file: FileChange, at: number): unknown =>
      guard([messages], () => statRow(file, group.most, say, (event) => void this.#goTo(event, group.start + at)));
    return html`<div class="group">
      ${group.commit ? commitHead(group.commit) : ''}
      <p class="totals">${totals(group, say)}</p>
      <ul part="diffstat">
        ${files.map(row)}
      </ul>
      ${this.view === 'stat' ? '' : files.map((file, at) => this.#renderFile(file, group.start + at))}
    </div>`;
  }

  #renderFile(file: FileChange, index: number): unknown {
    const { messages, ignoreWhitespace, workerUrl } = this;
    const say = this.#say;
    const settings: BodySettings | false = this.#reveal.isSeen(file) && {
      view: FILES_VIEWS.includes(this.view) ? (this.view as View) : 'unified',
      context: countOr(this.context, DEFAULT_CONTEXT),
      encoding: this.options?.encoding,
      ignoreWhitespace,
      workerUrl,
      messages,
    };
    const prepared =
      settings && !hasWholeTexts(file) && file.hunks.length > 0
        ? this.#list.preparedFor(file, ignoreWhitespace)
        : undefined;
    return guard(
      [prepared, messages, ...Object.values(settings)],
      () =>
        html`<details class="file" part="file" data-index=${index} open>
          <summary part="file-header">${fileHead(file, say)}</summary>
          ${settings ? fileBody(file, prepared, settings, say) : placeholder(file)}
        </details>`,
    );
  }

  async #goTo(event: Event, index: number): Promise<void> {
    event.preventDefault();
    if (this.view === 'stat') this.view = 'unified';
    this.#reveal.show(index);
    await this.updateComplete;
    const section = this.renderRoot.querySelector<HTMLDetailsElement>(`[data-index="${index}"]`);
    if (!section) return;
    section.open = true;
    section.scrollIntoView();
    section.querySelector('summary')!.focus({ preventScroll: true });
  }

  /** A patch comes back as it was given. One of two sets has all that differs, whitespace too, or it would not apply. */
  async #download(): Promise<void> {
    const { oldFiles = NO_FILES, newFiles = NO_FILES, patch } = this;
    const options = {
      ...this.options,
      ignoreWhitespace: false,
      context: Math.max(1, countOr(this.context, DEFAULT_CONTEXT)),
    };
    const given = this.#fetched?.text === patch ? this.#fetched?.bytes : patch;
    try {
      const content = this.#comparesFiles ? await this.#list.patchOf(oldFiles, newFiles, options) : given;
      save(content as BlobPart, 'changes.patch', 'text/x-diff');
    } catch (error) {
      this.#list.fail(error as Error);
    }
  }
}
