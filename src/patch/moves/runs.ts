import { mixHash } from '../../engine/tokens/tokens.js';
import type { Side } from '../../layout/fragments.js';
import { firstLine, forView } from '../hunks.js';
import type { Hunk } from '../types.js';
import { linesThatStay } from './lines-that-stay.js';
import { WORD } from './words.js';

/** Lines that follow one another, and that a file lost or gained. */
export interface Run {
  /** Indexes into the list of files, and into that file's hunks. */
  file: number;
  hunk: number;
  /** The number of the first line. */
  line: number;
  text: string;
  lineStarts: number[];
  /** Where each word starts and ends. */
  starts: number[];
  ends: number[];
  /** For each word, a hash of the phrase that it begins. */
  phrases: number[];
}

export const PHRASE_WORDS = 4;

export const lineStartsOf = (text: string): number[] => [
  0,
  ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1),
];

/** A line diff keeps blank lines and lone brackets by chance, even in the middle of a block that left, so they end no run. */
export function runsOf(hunks: readonly Hunk[], file: number, side: Side): Run[] {
  const [ownSign, otherSign] = side === 'old' ? '-+' : '+-';
  return hunks.flatMap((hunk, index) => {
    const staying = linesThatStay(hunk.lines);
    const lines = hunk.lines.flatMap((line, at) => {
      if (line.startsWith(otherSign)) return [];
      return staying.has(at) ? ` ${line.slice(1)}` : line;
    });
    const ranges: { start: number; end: number }[] = [];
    let isOpen = false;
    lines.forEach((line, at) => {
      if (line.startsWith(ownSign)) {
        if (!isOpen) ranges.push({ start: at, end: at });
        ranges[ranges.length - 1].end = at + 1;
        isOpen = true;
      } else if (isOpen && line.search(WORD) >= 0) {
        isOpen = false;
      }
    });
    const first = firstLine(hunk[`${side}Start`], hunk[`${side}Count`]);
    return ranges.map(({ start, end }) => {
      const text = forView(lines.slice(start, end).map((line) => line.slice(1)));
      return { file, hunk: index, line: first + start, text, lineStarts: lineStartsOf(text), ...phrasesOf(text) };
    });
  });
}

function phrasesOf(text: string): Pick<Run, 'starts' | 'ends' | 'phrases'> {
  const starts: number[] = [];
  const ends: number[] = [];
  const hashes: number[] = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    let hash = 1;
    for (let at = 0; at < word.length; at++) hash = mixHash(hash, word.charCodeAt(at));
    starts.push(index);
    ends.push(index + word.length);
    hashes.push(hash);
  }
  const phrases: number[] = [];
  for (let first = 0; first + PHRASE_WORDS <= hashes.length; first++) {
    let hash = 1;
    for (let at = first; at < first + PHRASE_WORDS; at++) hash = mixHash(hash, hashes[at]);
    phrases.push(hash);
  }
  return { starts, ends, phrases };
}
