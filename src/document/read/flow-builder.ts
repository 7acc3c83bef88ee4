import type { Block, Embed, Flow, Format, Markup, Omission, Paragraph, Run, Stretch, Unshown } from '../model.js';
import { type Origin, shifted } from '../origins.js';
import { type SourceText, splitText } from '../source.js';
import { standInFor } from '../stand-ins.js';

const PARAGRAPH_BREAK = '\n';

/** What a browser collapses, where it is not one space already. */
const BLANKS = /[\t\n\f\r][ \t\n\f\r]*| [ \t\n\f\r]+/g;
/** Offsets into a text's origin hold only between these. */
const SHORTENED_BLANKS = /([ \t\n\f\r]{2,})/;

/** What stands around a piece of text. */
export interface Surroundings {
  readonly formats: readonly Format[];
  readonly unshown?: Unshown;
}

/** Gathers a flow from text in reading order, and keeps only the blanks that a browser would show. */
export class FlowBuilder {
  path: readonly Block[] = [];
  /** How often text or an embed was added, and how often an omission. */
  readonly counts = { shown: 0, omitted: 0 };
  #text = '';
  readonly #runs: Run[] = [];
  readonly #stretches: Stretch[] = [];
  readonly #omissions: Omission[] = [];
  /** Those that wait for the text that they stand before. */
  #waitingOmissions: Omit<Omission, 'at' | 'isAfter'>[] = [];
  #paragraph?: Paragraph;
  #anchors: string[] = [];
  /** A blank that is shown only if more follows in its line. */
  #waitingBlank?: { around: Surroundings; origin?: Origin };
  /** The same for a line break, which shows nothing at the end of a paragraph. */
  #waitingBreak?: () => void;
  #isLineStart = true;

  addText(source: SourceText, around: Surroundings): void {
    for (const { text: raw, origin } of source.origin ? splitText(source, SHORTENED_BLANKS) : [source]) {
      const text = raw.replace(BLANKS, ' ');
      const start = text.startsWith(' ') ? 1 : 0;
      const end = text.endsWith(' ') ? text.length - 1 : text.length;
      if (start > 0) this.#waitingBlank ??= { around, origin };
      if (end <= start) continue;
      this.#add(text.slice(start, end), around, undefined, shifted(origin, start));
      if (end < text.length) this.#waitingBlank = { around, origin: shifted(origin, end) };
    }
  }

  addPreformatted({ text, origin }: SourceText, around: Surroundings): void {
    const endsLine = text.endsWith('\n');
    const body = endsLine ? text.slice(0, -1) : text;
    if (body) this.#add(body, around, undefined, origin);
    if (endsLine) this.addLineBreak(around, undefined, shifted(origin, body.length));
  }

  /** Without an embed, it is a newline in preformatted text. */
  addLineBreak(around: Surroundings, embed?: Embed, origin?: Origin): void {
    this.#waitingBlank = undefined;
    this.#flush();
    const append = (): void => this.#append(embed ? standInFor(embed) : '\n', around, embed, origin);
    if (this.#isLineStart) append();
    else this.#waitingBreak = append;
    this.#isLineStart = true;
  }

  addEmbed(embed: Embed, around: Surroundings, origin?: Origin): void {
    this.#add(standInFor(embed), around, embed, origin);
  }

  /** Adds an embed that is a paragraph by itself. */
  addSolid(embed: Embed, unshown: Unshown | undefined, origin?: Origin): void {
    this.endParagraph();
    this.addEmbed(embed, { formats: [], unshown }, origin);
    this.#paragraph!.isSolid = true;
    this.endParagraph();
  }

  addAnchor(name: string): void {
    this.#anchors.push(name);
  }

  addOmission(markup: Markup, isContent: boolean, detail: string): void {
    this.counts.omitted++;
    const setting = `${this.#isLineStart ? 'line' : this.#waitingBlank ? 'blank' : 'text'} ${detail}`;
    this.#waitingOmissions.push({ markup, isContent, setting });
  }

  endParagraph(): void {
    this.#waitingBlank = undefined;
    this.#waitingBreak = undefined;
    this.#isLineStart = true;
    if (!this.#paragraph) return;
    this.#placeOmissions(this.#text.length - 1, true);
    this.#paragraph = undefined;
    this.#anchors = [];
    this.#text += PARAGRAPH_BREAK;
  }

  finish(): Flow {
    this.endParagraph();
    this.#placeOmissions((this.#runs.at(-1)?.end ?? 0) - 1, true);
    return { text: this.#text, runs: this.#runs, stretches: this.#stretches, omissions: this.#omissions };
  }

  #add(text: string, around: Surroundings, embed?: Embed, origin?: Origin): void {
    this.counts.shown++;
    this.#flush();
    this.#placeOmissions(this.#text.length, false);
    this.#append(text, around, embed, origin);
    this.#isLineStart = false;
  }

  #placeOmissions(at: number, isAfter: boolean): void {
    if (this.#waitingOmissions.length === 0) return;
    for (const omission of this.#waitingOmissions) this.#omissions.push({ ...omission, at, isAfter });
    this.#waitingOmissions = [];
  }

  #flush(): void {
    this.#waitingBreak?.();
    const blank = this.#waitingBlank;
    if (blank && !this.#isLineStart) this.#append(' ', blank.around, undefined, blank.origin);
    this.#waitingBreak = undefined;
    this.#waitingBlank = undefined;
  }

  #append(text: string, { formats, unshown }: Surroundings, embed?: Embed, origin?: Origin): void {
    const paragraph = this.#paragraph ?? this.#startParagraph();
    const start = this.#text.length;
    if (unshown !== this.#stretches.at(-1)?.unshown) this.#stretches.push({ start, unshown });
    this.#text += text;
    paragraph.end = this.#text.length;
    const last = this.#runs.at(-1);
    const carriesOn = last?.paragraph === paragraph && last.formats === formats && !last.embed && !embed;
    if (carriesOn) last.end = paragraph.end;
    else this.#runs.push({ start, end: paragraph.end, paragraph, formats, embed });
    if (!origin) return;
    const run = this.#runs.at(-1)!;
    run.traces ??= [];
    // The letters that stand in for an embed are not those of its place.
    run.traces.push({ start, end: paragraph.end, place: origin.place, offset: embed ? undefined : origin.offset });
  }

  #startParagraph(): Paragraph {
    const start = this.#text.length;
    this.#paragraph = { start, end: start, path: this.path, anchors: this.#anchors, isSolid: false };
    for (const block of this.path) block.first ??= this.#paragraph;
    return this.#paragraph;
  }
}
