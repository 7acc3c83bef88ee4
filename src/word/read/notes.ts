import type { Numbering } from './numbering.js';
import { child, integerOf, valueOf, type Xml } from './xml.js';

export type NoteKind = 'footnote' | 'endnote';

export interface NoteReference {
  readonly kind: NoteKind;
  readonly id: string | undefined;
  /** Empty where the author has typed a mark, which is then part of the text. */
  readonly mark: string;
}

const DEFAULT_FORMATS = { footnote: 'decimal', endnote: 'lowerRoman' };

/** Numbers foot- and endnotes in the order of their references. */
export class Notes {
  readonly references: NoteReference[] = [];
  readonly #counts = { footnote: 0, endnote: 0 };
  #section = 0;

  constructor(
    private readonly sections: readonly Xml[],
    private readonly settings: Xml | undefined,
    private readonly numbering: Numbering,
  ) {}

  /** Gives the mark of a `w:footnoteReference` or a `w:endnoteReference`. */
  refer({ name, attributes }: Xml): string {
    const kind = name === 'w:footnoteReference' ? 'footnote' : 'endnote';
    const isTyped = /^(1|true|on)$/.test(attributes.customMarkFollows ?? '');
    const mark = isTyped ? '' : this.#nextMark(kind);
    this.references.push({ kind, id: attributes.id, mark });
    return mark;
  }

  endSection(): void {
    this.#section++;
    for (const kind of ['footnote', 'endnote'] as const) {
      if (valueOf(this.#setting(kind, 'w:numRestart')) === 'eachSect') this.#counts[kind] = 0;
    }
  }

  #nextMark(kind: NoteKind): string {
    const number = (integerOf(this.#setting(kind, 'w:numStart')) ?? 1) + this.#counts[kind];
    this.#counts[kind]++;
    return this.numbering.format(number, valueOf(this.#setting(kind, 'w:numFmt')) ?? DEFAULT_FORMATS[kind]);
  }

  #setting(kind: NoteKind, name: string): Xml | undefined {
    return child(this.sections[this.#section], `w:${kind}Pr`, name) ?? child(this.settings, `w:${kind}Pr`, name);
  }
}
