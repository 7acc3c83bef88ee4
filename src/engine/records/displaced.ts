import type { Context } from '../context.js';
import type { Orders } from '../orders.js';
import { type Range, type Region, region } from '../region.js';
import { BLANK, DENSE, kindAt, LETTER, skip } from '../text/characters.js';
import { lineEndFrom } from '../text/edges.js';
import { innerTokens } from '../tokens/tokenizer.js';

// Heckel's test on what is left between the `settled` matches and moves: what has left one place, and come to one other.

/** Longer lines are told apart by more than a name. */
const MAX_LINE_LENGTH = 300;

/** Of several in a row, the later ones are seldom names, and are given only if `all` are asked for. */
export function displacedWords(context: Context, settled: Orders, all: boolean): Region[] {
  const tokens = context.tokenizer.splitForAligning(settled);
  const sequences = { oldIds: tokens.old.ids, newIds: tokens.new.ids };
  const words: Region[] = [];
  for (const run of context.buffers.runTable.uniqueRuns(sequences, innerTokens(tokens), 1)) {
    for (let oldAt = run.oldStart, newAt = run.newStart; oldAt < run.oldEnd; oldAt++, newAt++) {
      const start = tokens.old.starts[oldAt];
      if (!(kindAt(context.oldText, start) & LETTER)) continue;
      words.push(region(start, tokens.old.ends[oldAt], tokens.new.starts[newAt], tokens.new.ends[newAt]));
      // A name in Chinese or Japanese has two characters or so, and may share its first.
      if (!all && (oldAt > run.oldStart || !(kindAt(context.oldText, start) & DENSE))) break;
    }
  }
  return words;
}

/** Each from its first change on. They find the names that have no word of their own, such as Ann Berg beside Ann Lind and Eva Berg. */
export function displacedLines({ oldText, newText }: Context, { inOld, inNew }: Orders): Region[] {
  const oldGaps = inOld.slice(1).map((next, index) => ({ start: inOld[index].oldEnd, end: next.oldStart }));
  const newGaps = inNew.slice(1).map((next, index) => ({ start: inNew[index].newEnd, end: next.newStart }));
  const oldLines = changedLines(oldText, oldGaps);
  const newLines = changedLines(newText, newGaps);
  const ends: Region[] = [];
  for (const [line, from] of oldLines) {
    const to = newLines.get(line);
    if (!from || !to) continue;
    const length = Math.min(from.end - from.start, to.end - to.start);
    if (length > 0) ends.push(region(from.end - length, from.end, to.end - length, to.end));
  }
  return ends;
}

/** For each line that has a change, its part from the first one on; nothing if two such lines read the same. */
function changedLines(text: string, changes: readonly Range[]): Map<string, Range | undefined> {
  const lines = new Map<string, Range | undefined>();
  let nextLine = 0;
  for (const change of changes) {
    while (Math.max(nextLine, change.start) < change.end) {
      const from = Math.max(nextLine, change.start);
      const lineStart = from > nextLine ? text.lastIndexOf('\n', from - 1) + 1 : nextLine;
      const lineEnd = lineEndFrom(text, from);
      nextLine = lineEnd + 1;
      if (lineEnd - lineStart > MAX_LINE_LENGTH) continue;
      const line = text.slice(skip(text, lineStart, lineEnd, BLANK), lineEnd);
      lines.set(line, lines.has(line) ? undefined : { start: skip(text, from, lineEnd, BLANK), end: lineEnd });
    }
  }
  return lines;
}
