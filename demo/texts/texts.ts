import type { DocumentDiff } from '../../src/document-diff.js';
import { element } from '../../src/element/common/dom.js';
import type { FilesDiff } from '../../src/files-diff.js';
import type { Highlighter, TextDiff } from '../../src/index.js';
import { colorByNames, colorByPath } from '../colors/code-colors.js';
import { caveatsOn, noChangeMessages } from './caveats.js';
import { DocumentResult } from './prepared.js';
import { choiceLabel } from '../inputs/kinds.js';
import { FolderBox } from '../inputs/folder-box.js';
import { documentAction } from '../folders/documents.js';
import { FolderEncodings } from '../folders/encodings.js';
import { OptionFields } from './option-fields.js';
import { attempt, find, tell, warn } from '../shell/messages.js';
import { Rejections } from './rejections.js';
import { BOXES, DEFAULT_OPTIONS, type Mode, type Options, type State } from '../state/stored-texts.js';
import { type Content, TextBox } from '../inputs/text-box.js';
import { isCode } from '../inputs/text-kind.js';
import { warningsOn, warningsOnPair } from '../inputs/warnings.js';

/** The boxes, the options and the results, kept in step. The elements hold the options; the page's fields mirror them. */
export class Workbench {
  mode: Mode = 'texts';
  readonly textResult = find<TextDiff>('text-diff');
  readonly documents = new DocumentResult(find<DocumentDiff>('document-diff'));
  readonly patchResult = find<FilesDiff>('#patch-result');
  readonly foldersResult = find<FilesDiff>('#folders-result');
  readonly old = new TextBox(find('#old'), () => this.update());
  readonly new = new TextBox(find('#new'), () => this.update());
  readonly patch = new TextBox(find('#patch'), () => this.update());
  readonly oldFolder = new FolderBox(find('#old-folder'), () => this.replaceFolder());
  readonly newFolder = new FolderBox(find('#new-folder'), () => this.replaceFolder());
  private readonly folderEncodings = new FolderEncodings(find('#folder-encodings'), this.foldersResult);
  private readonly rejections = new Rejections(this.new, this.textResult, find('#rejections'));
  private readonly fields = new OptionFields((changed) => this.setOptions({ ...this.options, ...changed }));
  private readonly colorAsCode: Highlighter = (text, side) =>
    colorByNames(text, [this[side].content.name, this[side].partner?.content.name]);
  /** The options that no element holds. */
  private own = { kind: '', rejectButtons: true, asDocuments: false };

  constructor(private readonly changed: () => void) {
    [this.old.partner, this.new.partner] = [this.new, this.old];
    [this.oldFolder.partner, this.newFolder.partner] = [this.newFolder, this.oldFolder];
    for (const radio of document.querySelectorAll<HTMLInputElement>('[name=mode]'))
      radio.onchange = () => this.setMode(radio.value as Mode);
    for (const result of [this.patchResult, this.foldersResult]) result.highlighter = colorByPath;
    for (const box of [this.old, this.new])
      box.onDocument = () => this.setOptions({ ...this.options, asDocuments: true });
    this.foldersResult.fileAction = (file) =>
      documentAction(file, [this.oldFolder.folder, this.newFolder.folder], (...files) =>
        this.openFromFolders(...files),
      );
    this.setOptions(DEFAULT_OPTIONS);
  }

  get state(): State {
    const { mode, options } = this;
    const [old, now, patch] = BOXES.map((box) => this[box].content.text);
    const named = BOXES.filter((box) => this[box].content.name);
    const files = named.map((box) => [box, { name: this[box].content.name, edited: this[box].content.edited }]);
    // Pasted formatting holds links and more that the text does not show, so it is stored only once it is chosen.
    const stored = BOXES.filter((box) => options.asDocuments || this[box].content.name);
    const originals = Object.fromEntries(stored.map((box) => [box, this[box].content.original]));
    return { mode, old, new: now, patch, options, files: Object.fromEntries(files), originals };
  }

  set state(state: State) {
    for (const box of BOXES) {
      const { text, name } = this[box].content;
      const origin = state.files[box];
      const original = state.originals?.[box];
      if (state[box] !== text || origin?.name !== name || original !== this[box].content.original)
        this[box].replace({ text: state[box], ...origin, original });
    }
    this.setOptions(state.options);
    this.setMode(state.mode);
  }

  /** The element that is on show. */
  get result(): TextDiff | DocumentDiff | FilesDiff {
    if (this.showsDocuments) return this.documents.element;
    return { texts: this.textResult, patch: this.patchResult, folders: this.foldersResult }[this.mode];
  }

  get showsDocuments(): boolean {
    return this.mode === 'texts' && this.own.asDocuments;
  }

  /** What the comparison of the two texts does not cover. */
  get caveats(): string[] {
    return caveatsOn(this.pair, this.own.asDocuments);
  }

  swap(): void {
    if (this.mode === 'folders') {
      const { folder } = this.oldFolder;
      this.oldFolder.set(this.newFolder.folder);
      this.newFolder.set(folder);
    } else {
      const [{ content }, { options }] = [this.old, this];
      this.old.set(this.new.content);
      this.new.set(content);
      // Halfway there may have been no document.
      this.setOptions(options);
    }
  }

  /** Trades the texts for those that they displaced. */
  restore(): void {
    for (const box of this.textBoxes) {
      const { displaced } = box;
      box.displaced = undefined;
      if (displaced) box.replace(displaced);
    }
  }

  private get pair(): Content[] {
    return [this.old.content, this.new.content];
  }

  private get textBoxes(): TextBox[] {
    return { texts: [this.old, this.new], patch: [this.patch], folders: [] }[this.mode];
  }

  private get options(): Options {
    const { textResult, patchResult } = this;
    const shared = Object.keys(DEFAULT_OPTIONS).map((name) => [name, textResult[name as keyof TextDiff]]);
    return {
      ...Object.fromEntries(shared),
      ...this.own,
      ...(this.own.asDocuments && this.documents.toolbarOptions),
      syntax: Boolean(textResult.highlighter),
      patchView: patchResult.view,
      patchContext: patchResult.context,
      patchIgnoreWhitespace: patchResult.ignoreWhitespace,
    };
  }

  private setOptions(options: Options): void {
    const { kind, rejectButtons, asDocuments, syntax, patchView, patchContext, patchIgnoreWhitespace, ...shared } =
      options;
    Object.assign(this.textResult, shared, { highlighter: syntax ? this.colorAsCode : undefined });
    Object.assign(this.patchResult, {
      view: patchView,
      context: patchContext,
      ignoreWhitespace: patchIgnoreWhitespace,
    });
    this.documents.setOptions(options);
    const switchesResult = asDocuments !== this.own.asDocuments;
    this.own = { kind, rejectButtons, asDocuments };
    this.fields.show(options);
    if (switchesResult) this.update();
    this.updateLook();
    this.changed();
  }

  private updateLook(): void {
    const { textResult } = this;
    const boxes = [this.old, this.new];
    const seemsCode = Boolean(textResult.highlighter) || boxes.some((box) => isCode(box.content));
    const { kind, rejectButtons } = this.own;
    const showsCode = kind === 'code' || (kind !== 'prose' && seemsCode);
    const undoable = rejectButtons && !this.new.field.readOnly;
    Object.assign(textResult, { prose: !showsCode, markRewraps: showsCode, undoable });
    find('main').classList.toggle('code-texts', showsCode);
    find('[name=kind] option').textContent = `Auto: ${seemsCode ? 'code' : 'prose'}`;
    for (const { field } of boxes) field.dir = textResult.dir || 'auto';
  }

  private setMode(mode: Mode): void {
    this.mode = mode;
    find<HTMLInputElement>(`[name=mode][value=${mode}]`).checked = true;
    for (const part of document.querySelectorAll<HTMLElement>('[data-modes]'))
      part.hidden = !part.dataset.modes!.includes(mode);
    this.update();
  }

  private openFromFolders(oldFile: File, newFile: File): void {
    const back = element('button', {}, 'Back to the folders');
    back.onclick = () => this.setMode('folders');
    // If one file is refused, the other must not be compared with what was there before.
    for (const box of [this.old, this.new]) box.replace({ text: '' });
    this.setMode('texts');
    scrollTo(0, 0);
    void attempt(async () => {
      await this.old.openPair(oldFile, newFile);
      if (this.mode === 'texts') tell('These files are from the two folders.', back);
    });
  }

  private replaceFolder(): void {
    this.folderEncodings.forget();
    this.foldersResult.filter = '';
    this.update();
  }

  private get warnings(): string[] {
    const onPair =
      this.mode === 'texts' ? [...warningsOnPair(this.old.content, this.new.content), ...this.caveats] : [];
    return [...this.textBoxes.flatMap((box) => warningsOn(box.content)), ...onPair];
  }

  private updateTexts(): void {
    const { pair, textResult } = this;
    const { asDocuments } = this.own;
    const labels = [this.old.label, this.new.label];
    const choice = choiceLabel(pair);
    find('#as-documents').hidden = !choice || this.mode !== 'texts';
    find('#as-documents span').textContent = choice ?? '';
    document.body.classList.toggle('documents', this.showsDocuments);
    const isAwaited = this.old.isAwaited || this.new.isAwaited;
    this.documents.show(asDocuments && !isAwaited ? pair : [], labels);
    Object.assign(textResult, {
      oldText: asDocuments ? '' : pair[0].text,
      oldName: labels[0],
      newName: labels[1],
      hidden: asDocuments || pair.every(({ text }) => !text),
    });
    const messages = { undo: 'Reject this change', ...noChangeMessages(pair, false) };
    // Other messages would have it all drawn again.
    if (JSON.stringify(messages) !== JSON.stringify(textResult.messages)) textResult.messages = messages;
    this.rejections.isPaused = asDocuments;
    this.rejections.update();
  }

  private update(): void {
    // The choice was made for other texts.
    if (this.own.asDocuments && !choiceLabel(this.pair))
      return this.setOptions({ ...this.options, asDocuments: false });
    const { patch } = this.state;
    const [oldFiles, newFiles] = [this.oldFolder.folder?.files, this.newFolder.folder?.files];
    // Whatever was said, was said of other texts.
    tell();
    warn(this.warnings);
    find('#undo').hidden = !this.textBoxes.some((box) => box.displaced);
    this.updateTexts();
    this.updateLook();
    if (patch !== this.patchResult.patch) this.patchResult.filter = '';
    Object.assign(this.patchResult, { patch: patch || undefined, hidden: !patch });
    Object.assign(this.foldersResult, {
      oldFiles: newFiles && oldFiles,
      newFiles: oldFiles && newFiles,
      hidden: !oldFiles || !newFiles,
    });
    this.changed();
  }
}
