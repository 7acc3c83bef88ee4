import { element } from '../../src/element/common/dom.js';
import { Pace } from '../../src/element/common/slices.js';
import type { FilesDiff } from '../../src/files-diff.js';
import type { FileChange } from '../../src/patch.js';
import { decodeText } from '../../src/patch/decode.js';
import { detectAndDecode, fillEncodingMenu } from '../inputs/encodings.js';
import { attempt, find } from '../shell/messages.js';

const ROW_BATCH = 50;

/** A file of either folder whose bytes vouch for no encoding. */
interface Guess {
  side: 'old' | 'new';
  path: string;
  file: Blob;
  encoding: string;
}

/** Detects the encodings of the files that differ between two folders, and gives each a menu. */
export class FolderEncodings {
  private guesses: Guess[] = [];
  /** By file, so that a choice follows its folder when the two are swapped. */
  private readonly encodings = new WeakMap<Blob, string>();
  private readonly more: HTMLElement;
  private readonly list: HTMLElement;

  constructor(
    private readonly panel: HTMLElement,
    private readonly result: FilesDiff,
  ) {
    this.list = find('ul', panel);
    this.more = find('button', panel);
    this.more.onclick = () => this.addRows();
    result.addEventListener('files-ready', ({ detail }) => void attempt(() => this.detect(detail)));
  }

  /** To be called when either folder is replaced. */
  forget(): void {
    this.guesses = [];
    this.result.options = undefined;
    this.show();
  }

  private async detect(changes: FileChange[]): Promise<void> {
    // Guesses start another comparison, and so do the controls, which may bring in more files.
    const known = new Set(this.guesses.map(({ file }) => file));
    const guesses: Guess[] = [];
    const pace = new Pace();
    for (const change of changes) {
      for (const side of ['old', 'new'] as const) {
        const guess = await this.guessFor(change, side, known);
        if (guess) guesses.push(guess);
      }
      if (pace.isDue) await pace.rest();
      if (changes !== this.result.changes) return;
    }
    if (guesses.length === 0) return;
    this.guesses = this.guesses.concat(guesses);
    this.show();
    this.apply();
  }

  private async guessFor(change: FileChange, side: Guess['side'], known: Set<Blob>): Promise<Guess | undefined> {
    const path = change[`${side}Path`];
    const bytes = change[`${side}Content`];
    const file = this.result[`${side}Files`]?.get(path);
    if (!(file instanceof Blob) || known.has(file)) return undefined;
    if (!change[`${side}Encoding`] || !bytes || !decodeText(bytes).assumed) return undefined;
    const encoding = this.encodings.get(file) ?? (await detectAndDecode(bytes)).encoding;
    return { side, path, file, encoding };
  }

  private apply(): void {
    const encodingsOn = (side: Guess['side']): Map<string, string> =>
      new Map(this.guesses.filter((guess) => guess.side === side).map(({ path, encoding }) => [path, encoding]));
    this.result.options = { oldEncodings: encodingsOn('old'), newEncodings: encodingsOn('new') };
  }

  private show(): void {
    const count = this.guesses.length;
    const files = count === 1 ? '1 file' : `${count} files`;
    this.panel.hidden = count === 0;
    find('summary', this.panel).textContent =
      `The encoding of ${files} was guessed. If letters look wrong, choose another here.`;
    this.list.replaceChildren();
    this.addRows();
  }

  private addRows(): void {
    const shown = this.list.childElementCount;
    this.list.append(...this.guesses.slice(shown, shown + ROW_BATCH).map((guess) => this.rowFor(guess)));
    this.more.hidden = this.list.childElementCount === this.guesses.length;
  }

  private rowFor(guess: Guess): HTMLElement {
    const menu = document.createElement('select');
    fillEncodingMenu(menu, guess.encoding);
    menu.onchange = () => {
      guess.encoding = menu.value;
      this.encodings.set(guess.file, menu.value);
      this.apply();
    };
    const label = element('label', {});
    label.append(menu, element('bdi', {}, guess.path), element('span', { class: 'about' }, `${guess.side} folder`));
    const row = element('li', {});
    row.append(label);
    return row;
  }
}
