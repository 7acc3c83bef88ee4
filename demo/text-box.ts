import { decodeText } from '../src/patch/decode.js';
import { isExample } from './examples.js';
import { type OpenedFile, openFile } from './files/open-file.js';
import { attempt, complain, find, setUpBox, tell } from './page.js';

/** A textarea takes seconds to lay out a text much longer, so of such a file it shows only the start. */
const MAX_EDITABLE_LENGTH = 500_000;
const PREVIEW_LENGTH = 5000;

const ENCODINGS = [
  ...[
    'utf-8',
    'utf-16le',
    'utf-16be',
    'iso-8859-2',
    'iso-8859-5',
    'iso-8859-7',
    'iso-8859-15',
    'koi8-r',
    'ibm866',
    'macintosh',
  ],
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...['gb18030', 'big5', 'shift_jis', 'euc-jp', 'euc-kr'],
];

/** A text to type, paste or open. */
export class TextBox {
  /** Kept apart from the textarea, which rewrites line endings. */
  content: Partial<OpenedFile> & { text: string } = { text: '' };
  /** What was typed or pasted here before an example, a file, a link or Clear took its place. */
  displaced?: TextBox['content'];
  /** Takes a second file that was dropped with the first. */
  partner?: TextBox;
  readonly field: HTMLTextAreaElement;
  private readonly encodings: HTMLSelectElement;
  private turn = 0;

  constructor(
    private readonly box: HTMLElement,
    private readonly changed: () => void,
  ) {
    const picker = setUpBox(box, '#text-box', ({ files }) =>
      Promise.all([this.open(files[0]), files[1] && this.partner?.open(files[1])]),
    );
    picker.onchange = () =>
      attempt(() => picker.files![0] && this.open(picker.files![0])).then(() => (picker.value = ''));
    this.field = find('textarea', box);
    this.field.placeholder = box.dataset.hint!;
    this.field.setAttribute('aria-label', box.dataset.label!);
    this.field.oninput = () => this.take({ text: this.edited() });
    this.encodings = find('select', box);
    this.encodings.setAttribute('aria-label', `Encoding of the ${box.dataset.label!.toLowerCase()}`);
    this.encodings.onchange = () => this.readAs(this.encodings.value);
  }

  /** Puts another text in the place of this one, which is kept if it is the user's own work. */
  replace(content: TextBox['content']): void {
    const { text, name } = this.content;
    if (text && !name && text !== content.text && !isExample(text)) this.displaced = this.content;
    this.set(content);
  }

  set(content: TextBox['content']): void {
    this.field.readOnly = content.text.length > MAX_EDITABLE_LENGTH;
    this.field.value = this.field.readOnly ? `${content.text.slice(0, PREVIEW_LENGTH)}…` : content.text;
    this.take(content);
  }

  async open(file: File): Promise<void> {
    const turn = ++this.turn;
    tell();
    const opened = await openFile(file);
    if (turn !== this.turn) return;
    this.replace(opened);
    if (opened.isGuess)
      tell(
        `${opened.name} was read as ${opened.encoding}. If letters look wrong, choose another encoding beside its name.`,
      );
  }

  /** A file that had only CRLF keeps it through edits, or one typed word would change every line. */
  private edited(): string {
    const { text } = this.content;
    return text.includes('\r\n') && !/(?<!\r)\n/.test(text)
      ? this.field.value.replaceAll('\n', '\r\n')
      : this.field.value;
  }

  private readAs(chosen: string): void {
    const { text, encoding, damaged } = decodeText(this.content.bytes!, chosen);
    this.set({ ...this.content, text, encoding });
    if (damaged) complain(`Some bytes of ${this.content.name} are not ${encoding}, and show as \ufffd.`);
    else tell(encoding === chosen ? '' : `${this.content.name} has a byte-order mark that says it is ${encoding}.`);
  }

  private take(content: TextBox['content']): void {
    this.turn++;
    this.content = content;
    const { name, encoding } = content;
    find('.about', this.box).textContent = [name, this.field.readOnly && 'too long to edit; all of it is compared']
      .filter(Boolean)
      .join(' · ');
    this.encodings.hidden = !encoding;
    if (encoding) {
      const names = [...new Set([...ENCODINGS, encoding])];
      this.encodings.replaceChildren(...names.map((each) => new Option(each, each, false, each === encoding)));
    }
    this.changed();
  }
}
