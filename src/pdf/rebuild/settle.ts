import { firstIndex } from '../../engine/search.js';
import type { Doubt, PdfText } from './types.js';

/** All that a joint can be made of. */
const JOINT = /[\s\u2010\u2011\u00ad-]/;
/** So many letters around a doubt must be the same in the other text, before and after it together. */
const CONTEXT = 16;
/** A phrase that comes more often says little about where it is. */
const MAX_PLACES = 32;

/**
 * Where a PDF does not tell whether a line's end is a space, a paragraph's end or a hyphen of the word's own, this takes
 * what the other text has between the same letters, if the page allows that reading. It changes no letter.
 */
export function settle(old: PdfText, now: PdfText): [PdfText, PdfText] {
  const [oldLetters, newLetters] = [new Letters(old.text), new Letters(now.text)];
  const before = settledBy(newLetters, old, oldLetters);
  return [before, settledBy(before.text === old.text ? oldLetters : new Letters(before.text), now, newLetters)];
}

function settledBy(other: Letters, pdf: PdfText, own: Letters): PdfText {
  const finder = new PlaceFinder(own.letters, other.letters);
  const choices = pdf.doubts.map((doubt) => {
    const [offset, guess, ...others] = doubt;
    const place = own.placeAt(offset);
    const match = finder.find(place);
    if (match === undefined) return guess;
    const { start, end } = own.jointAt(place);
    const withReading = (reading: string): string =>
      pdf.text.slice(start, offset) + reading + pdf.text.slice(offset + guess.length, end);
    const theirs = other.jointAt(match);
    const theirJoint = other.text.slice(theirs.start, theirs.end);
    if (theirJoint === pdf.text.slice(start, end)) return guess;
    const wanted = plainJoint(theirJoint);
    return [guess, ...others].find((reading) => plainJoint(withReading(reading)) === wanted) ?? guess;
  });
  return withChoices(pdf, choices);
}

function plainJoint(joint: string): string {
  return joint
    .replaceAll('\u00ad', '')
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/\s+/g, (blanks) => ['\n', '\t'].find((blank) => blanks.includes(blank)) ?? ' ');
}

/** The pattern's answer for each code that was asked about: 1 for a joint, and -1 for a letter. */
const known = new Int8Array(0x10000);
const isJoint = (code: number): boolean => (known[code] ||= JOINT.test(String.fromCharCode(code)) ? 1 : -1) > 0;

/** A text without its joints. A place is an offset into that. */
class Letters {
  /** As UTF-16 codes. */
  readonly letters: Uint16Array;
  /** Of each letter in the text. */
  readonly #offsets: Uint32Array;

  constructor(readonly text: string) {
    const [letters, offsets] = [new Uint16Array(text.length), new Uint32Array(text.length)];
    let count = 0;
    for (let offset = 0; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (isJoint(code)) continue;
      letters[count] = code;
      offsets[count++] = offset;
    }
    this.letters = letters.subarray(0, count);
    this.#offsets = offsets.subarray(0, count);
  }

  /** The place of the first letter at or after an offset. */
  placeAt(offset: number): number {
    return firstIndex(this.#offsets.length, (place) => this.#offsets[place] >= offset);
  }

  /** What the text has before the letter at a place. */
  jointAt(place: number): { start: number; end: number } {
    return { start: place > 0 ? this.#offsets[place - 1] + 1 : 0, end: this.#offsets[place] ?? this.text.length };
  }
}

/** Finds places of one text in another. It is asked in order, and expects each to be shifted as the last was. */
class PlaceFinder {
  #shift = 0;
  #blocks?: Map<number, number[]>;

  constructor(
    private readonly own: Uint16Array,
    private readonly other: Uint16Array,
  ) {}

  find(place: number): number | undefined {
    const expected = place + this.#shift;
    if (this.#agreement(place, expected) === 2 * CONTEXT) return expected;
    const [best] = [...new Set([expected, ...this.#candidates(place)])]
      .map((match) => ({ match, agreement: this.#agreement(place, match) }))
      .sort((a, b) => b.agreement - a.agreement || Math.abs(a.match - expected) - Math.abs(b.match - expected));
    if (best.agreement < CONTEXT) return undefined;
    this.#shift = best.match - place;
    return best.match;
  }

  #agreement(place: number, match: number): number {
    if (match < 0 || match > this.other.length) return 0;
    let [before, after] = [0, 0];
    while (before < CONTEXT && this.own[place - before - 1] === this.other[match - before - 1]) before++;
    while (after < CONTEXT && this.own[place + after] === this.other[match + after]) after++;
    return before + after;
  }

  /** Any stretch of two blocks' length that both texts have holds one of the other's blocks whole. */
  #candidates(place: number): number[] {
    this.#blocks ??= blocksOf(this.other);
    const matches: number[] = [];
    for (let start = Math.max(0, place - 2 * CONTEXT); start < place + CONTEXT; start++) {
      const found = this.#blocks.get(hashAt(this.own, start)) ?? [];
      for (const at of nearest(found, start + this.#shift)) matches.push(at + place - start);
    }
    return matches;
  }
}

function nearest(places: number[], to: number): number[] {
  if (places.length <= MAX_PLACES) return places;
  const next = places.findIndex((place) => place >= to);
  return next < 0 ? places.slice(-1) : places.slice(Math.max(0, next - 1), next + 1);
}

/** Of a block. Two that differ and share it do no harm, as each candidate is checked. */
function hashAt(letters: Uint16Array, start: number): number {
  let hash = 0;
  for (let at = start; at < start + CONTEXT; at++) hash = (Math.imul(hash, 131) + letters[at]) & 0x3fffffff;
  return hash;
}

function blocksOf(letters: Uint16Array): Map<number, number[]> {
  const blocks = new Map<number, number[]>();
  for (let start = 0; start + CONTEXT <= letters.length; start += CONTEXT) {
    const block = hashAt(letters, start);
    if (blocks.has(block)) blocks.get(block)!.push(start);
    else blocks.set(block, [start]);
  }
  return blocks;
}

function withChoices({ text, pages, doubts, body, running, traces }: PdfText, choices: readonly string[]): PdfText {
  const edits = doubts
    .map(([offset, guess]: Doubt, index) => ({ start: offset, end: offset + guess.length, choice: choices[index] }))
    .filter((_, index) => choices[index] !== doubts[index][1]);
  /** By how much the text has grown, after each number of edits. */
  const growth = [0];
  for (const { start, end, choice } of edits) growth.push(growth.at(-1)! + choice.length - (end - start));
  const moved = (offset: number): number =>
    offset + growth[firstIndex(edits.length, (index) => edits[index].end > offset)];
  const pieces = edits.map(({ start, choice }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + choice);
  return {
    text: pieces.join('') + text.slice(edits.at(-1)?.end ?? 0),
    pages: pages.map(([offset, page]) => [moved(offset), page]),
    doubts: [],
    body: [moved(body[0]), moved(body[1])],
    running,
    // No joint lies within a trace, so each keeps its length.
    traces: traces?.map((trace) => ({
      ...trace,
      start: moved(trace.start),
      end: moved(trace.start) + trace.end - trace.start,
    })),
  };
}
