import type { MarkerOptions } from '../../src/merge.js';
import type { MergeChoice, TextMerge } from '../../src/text-merge.js';
import { complain, find, tell, warn } from '../shell/messages.js';
import { type Content, TextBox } from '../inputs/text-box.js';
import { isCode } from '../inputs/text-kind.js';
import { warningsOn } from '../inputs/warnings.js';
import { readConflictMarkers, type ThreeTexts } from './conflict-markers.js';
import { EXAMPLE, MARKED_EXAMPLE } from './example.js';
import { BOX_NAMES, type BoxName, type KeptMerge, type KeptText, type Work } from '../state/stored-merge.js';

export const DOCUMENT_NAME = /\.(docx|pdf)$/i;

const EXAMPLES: Record<BoxName, string> = { ...EXAMPLE, marked: MARKED_EXAMPLE };
const LABELS: MarkerOptions = { base: 'original', mine: 'mine', theirs: 'theirs' };
const NO_ORIGINAL = 'The original is empty, so there is no telling who changed what.';

function warningsOnInput(content: Content): string[] {
  const { name = '' } = content;
  const isDocument = DOCUMENT_NAME.test(name);
  return isDocument
    ? [`Of ${name}, only the plain text is merged. Formats and images are left out.`]
    : warningsOn(content);
}

const nameOf = ({ base, mine, theirs, occurrence }: MergeChoice): string =>
  JSON.stringify([base, mine, theirs, occurrence]);

/** The page's texts and the user's choices, and the merge that is shown of them. */
export class MergeWorkbench {
  readonly view = find<TextMerge>('text-merge');
  mode: KeptMerge['mode'] = 'texts';
  /** For markers that are written. */
  labels = LABELS;
  displaced?: Work;
  readonly #boxes: Record<BoxName, TextBox>;
  #choices: readonly MergeChoice[] = [];
  /** Choices whose conflicts are not in the present merge, but may come back with the next key. */
  #unplaced?: readonly MergeChoice[];

  constructor(private readonly changed: () => void) {
    const boxes = BOX_NAMES.map((name) => [name, new TextBox(find(`#${name}`), () => this.#onText(name))]);
    this.#boxes = Object.fromEntries(boxes);
    this.#boxes.mine.partner = this.#boxes.theirs;
    this.view.addEventListener('merge-change', () => this.#onChoice());
  }

  get state(): KeptMerge {
    return { mode: this.mode, ...this.#work(), displaced: this.displaced };
  }

  /** The text whose name and encoding the result takes after. */
  get model(): Content {
    return this.#boxes[this.mode === 'texts' ? 'mine' : 'marked'].content;
  }

  restore({ mode, displaced, ...work }: KeptMerge): void {
    this.mode = mode === 'markers' ? mode : 'texts';
    this.displaced = displaced;
    this.#put(work);
  }

  clear(): void {
    this.#replaceWith(() => '');
  }

  loadExample(): void {
    this.#replaceWith((name) => EXAMPLES[name]);
  }

  /** Swaps, so that it loses nothing either. */
  bringBack(): void {
    const work = this.displaced!;
    this.displaced = this.#hasOwnWork() ? this.#work() : undefined;
    this.#put(work);
  }

  /** Shows the merge of the present texts, or says why there is none. */
  show(): void {
    for (const inputs of document.querySelectorAll<HTMLElement>('[data-mode]')) {
      inputs.hidden = inputs.dataset.mode !== this.mode;
    }
    tell();
    const texts = this.#threeTexts();
    const warnings = this.#names.flatMap((name) => warningsOnInput(this.#boxes[name].content));
    warn(texts?.base === '' && this.mode === 'texts' ? [...warnings, NO_ORIGINAL] : warnings);
    this.#unplaced = undefined;
    this.view.hidden = !texts;
    this.view.classList.toggle('code', isCode(this.model));
    const { base, mine, theirs } = texts ?? {};
    Object.assign(this.view, { base, mine, theirs, choices: this.#choices });
    this.changed();
  }

  get #names(): readonly BoxName[] {
    return this.mode === 'texts' ? ['base', 'mine', 'theirs'] : ['marked'];
  }

  #threeTexts(): ThreeTexts | undefined {
    const [base, mine, theirs, marked] = BOX_NAMES.map((name) => this.#boxes[name].content);
    this.labels = LABELS;
    if (this.mode === 'texts') {
      // A box that is still to be filled would read as a version with everything deleted.
      const isGiven = ({ text, name }: Content): boolean => text !== '' || name !== undefined;
      return isGiven(mine) && isGiven(theirs) ? { base: base.text, mine: mine.text, theirs: theirs.text } : undefined;
    }
    try {
      const file = marked.text === '' ? undefined : readConflictMarkers(marked.text);
      this.labels = file?.labels ?? LABELS;
      return file;
    } catch (error) {
      complain(error);
      return undefined;
    }
  }

  #work(): Work {
    const kept = ({ text, name, edited }: Content): KeptText => ({ text, name, edited });
    const texts = Object.fromEntries(BOX_NAMES.map((name) => [name, kept(this.#boxes[name].content)]));
    return { texts, choices: this.#choices };
  }

  #hasOwnWork(): boolean {
    const isOwn = (name: BoxName): boolean => !['', EXAMPLES[name]].includes(this.#boxes[name].content.text);
    return BOX_NAMES.some(isOwn) || this.#choices.some(({ own }) => own !== undefined);
  }

  #put({ texts, choices }: Work): void {
    this.#choices = choices;
    for (const name of BOX_NAMES) this.#boxes[name].set(texts[name] ?? { text: '' });
  }

  #replaceWith(textFor: (name: BoxName) => string): void {
    if (this.#hasOwnWork()) this.displaced = this.#work();
    this.#choices = [];
    for (const name of this.#names) this.#boxes[name].set({ text: textFor(name) });
  }

  #onText(name: BoxName): void {
    const box = this.#boxes[name];
    if (box.displaced) {
      const { text, name: fileName, edited } = box.displaced;
      const work = this.#work();
      this.displaced = { ...work, texts: { ...work.texts, [name]: { text, name: fileName, edited } } };
      box.displaced = undefined;
    }
    this.show();
  }

  #onChoice(): void {
    const { choices } = this.view;
    const placed = new Set(choices.map(nameOf));
    this.#unplaced ??= this.#choices.filter((choice) => !placed.has(nameOf(choice)));
    this.#choices = [...this.#unplaced, ...choices];
    this.changed();
  }
}
