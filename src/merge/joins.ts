import { isBlank } from '../engine/text/characters.js';
import type { Join, MergePart, Range } from './types.js';

/** A stop, or a line break other than one that only wraps a sentence. */
const SENTENCE_END = /[.!?।؟]["'”’)\]]*\s|[。！？]|\n(?:(?! *\p{Ll})|(?<![\p{L},]\r?\n))/u;

/** Edits further apart than this are not read together. */
const MAX_DISTANCE = 600;

/** The stretches of the merged text in which edits of both sides meet within one sentence. */
export function findJoins(text: string, parts: readonly MergePart[]): Range[] {
  const joins: Range[] = [];
  let last: MergePart | undefined;
  for (const part of parts) {
    if (part.source !== 'mine' && part.source !== 'theirs') continue;
    if (isBlank(text, part.start, part.end) && part.replaced!.trim() === '') continue;
    if (last && last.source !== part.source && areInOneSentence(text, last, part)) {
      const open = joins.at(-1);
      if (open?.end === last.end) open.end = part.end;
      else joins.push({ start: last.start, end: part.end });
    }
    last = part;
  }
  return joins;
}

/** A flag within a join needs no stop of its own, and gives it its reason. */
export function withFlags(joins: readonly Join[], flags: readonly Join[]): Join[] {
  const all: Join[] = [];
  for (const next of [...joins, ...flags].sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = all.at(-1);
    if (last && (next.start < last.end || next.end === last.end)) {
      all[all.length - 1] = { ...next, ...last, end: Math.max(last.end, next.end) };
    } else {
      all.push(next);
    }
  }
  return all;
}

function areInOneSentence(text: string, first: Range, second: Range): boolean {
  // The first edit may end its sentence itself, and the second may start a line.
  const from = Math.max(first.start, first.end - 2);
  const to = Math.min(second.start + 1, second.end);
  return second.start - first.end <= MAX_DISTANCE && !SENTENCE_END.test(text.slice(from, to));
}
