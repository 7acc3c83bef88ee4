import type { LeftOut } from './left-out.js';
import { child, childrenNamed, integerOf, isOn, valueOf, type Xml } from './xml.js';

interface Field {
  instruction: string;
  isInResult: boolean;
  /** It has shown something in place of a result. */
  isShown: boolean;
}

/** Fields that print nothing where they stand, such as the entries of an index. */
const UNPRINTED = /^\s*(XE|TC|TA|RD|SET|ASK|PRIVATE|ADDIN)\b/i;

/** Follows the fields that are open. One runs from a mark over its instruction to a second, and over its result to a third. */
export class Fields {
  readonly #open: Field[] = [];

  constructor(
    private readonly leftOut: LeftOut,
    /** The flow is in a header or a footer. */
    private readonly isOnEveryPage: boolean,
  ) {}

  get isInInstruction(): boolean {
    return this.#open.some((field) => !field.isInResult);
  }

  get link(): string | undefined {
    return this.#open.map(({ instruction }) => linkOf(instruction)).findLast(Boolean);
  }

  addInstruction(text: string): void {
    const field = this.#open.findLast(({ isInResult }) => !isInResult);
    if (field) field.instruction += text;
  }

  /** Takes a `w:fldChar`, and gives what it shows: the state of a checkbox, or the choice in a list. */
  pass(mark: Xml): string {
    const type = mark.attributes.fldCharType;
    const field = this.#open.at(-1);
    if (type === 'begin') {
      const shown = formValueOf(child(mark, 'w:ffData'));
      this.#open.push({ instruction: '', isInResult: false, isShown: shown !== '' });
      return shown;
    }
    if (!field) return '';
    const standIn = field.isShown ? '' : this.standInFor(field.instruction);
    if (standIn) field.isShown = true;
    else if (type === 'separate') field.isInResult = true;
    if (type === 'end') {
      this.#open.pop();
      if (!field.isInResult && !field.isShown) this.noteWithoutResult(field.instruction);
    }
    return standIn;
  }

  /** In a header, the stored page number is that of whichever page Word drew last. */
  standInFor(instruction: string): string {
    return this.isOnEveryPage && /^\s*PAGE\b/i.test(instruction) ? '#' : '';
  }

  /** An instruction that is still open is rare, and may be broken: better to show the rest of it than to hide all that follows. */
  endParagraph(): void {
    for (const field of this.#open) field.isInResult = true;
  }

  noteWithoutResult(instruction: string): void {
    if (!UNPRINTED.test(instruction)) this.leftOut.addHere('fields that have no stored result', instruction.trim());
  }
}

function formValueOf(data: Xml | undefined): string {
  const box = child(data, 'w:checkBox');
  if (box) return isOn(child(box, 'w:checked') ?? child(box, 'w:default')) ? '☒' : '☐';
  const list = child(data, 'w:ddList');
  const choice = integerOf(list, 'w:result') ?? integerOf(list, 'w:default') ?? 0;
  return valueOf(childrenNamed(list, 'w:listEntry')[choice]) ?? '';
}

/** The target of `HYPERLINK "address" \l "bookmark" \o "tooltip"`. */
export function linkOf(instruction: string): string | undefined {
  if (!/^\s*HYPERLINK\b/i.test(instruction)) return undefined;
  const words = [...instruction.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word).slice(1);
  const address = words.find((word, index) => !/^\\.$/.test(word) && !/^\\[lot*]$/.test(words[index - 1] ?? ''));
  return targetOf(address, words.includes('\\l') ? words[words.indexOf('\\l') + 1] : undefined);
}

/** Word names the bookmarks of a table of contents anew at each update, so links to them would always differ. */
export function targetOf(address = '', bookmark = ''): string | undefined {
  if (!address && /^_+(Toc|RefHeading)/.test(bookmark)) return undefined;
  return (bookmark ? `${address}#${bookmark}` : address) || undefined;
}
