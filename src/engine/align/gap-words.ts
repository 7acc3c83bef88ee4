import { type Box, box } from '../box.js';
import type { Job } from '../job.js';
import { type Scanner, scannerFor } from '../text/splitters.js';
import { isTaken, MATCHED, type Tokens } from '../text/tokens.js';

/** Ids that equal nothing on the other side, so that no match reaches across a hole. */
const OLD_HOLE = -2;
const NEW_HOLE = -3;

/**
 * Fills the job's tokens with the words of a gap, and returns their range. The holes are the moved blocks
 * in it, in each side's order. One more hole at each end lets a search look at any word's neighbours.
 */
export function splitGap(job: Job, gap: Box, oldHoles: readonly Box[], newHoles: readonly Box[]): Box {
  const { oldText, newText, oldWords, newWords, oldTokens, newTokens } = job;
  const scan = scannerFor('word', job.settings);
  oldTokens.length = newTokens.length = 0;
  oldTokens.push(0, 0, OLD_HOLE);
  newTokens.push(0, 0, NEW_HOLE);
  let oldAt = gap.oldStart;
  for (const hole of oldHoles) {
    addWords(scan, oldText, oldWords, oldAt, hole.oldStart, oldTokens);
    oldTokens.push(hole.oldStart, (oldAt = hole.oldEnd), OLD_HOLE);
  }
  addWords(scan, oldText, oldWords, oldAt, gap.oldEnd, oldTokens);
  let newAt = gap.newStart;
  for (const hole of newHoles) {
    addWords(scan, newText, newWords, newAt, hole.newStart, newTokens);
    newTokens.push(hole.newStart, (newAt = hole.newEnd), NEW_HOLE);
  }
  addWords(scan, newText, newWords, newAt, gap.newEnd, newTokens);
  oldTokens.push(0, 0, OLD_HOLE);
  newTokens.push(0, 0, NEW_HOLE);
  return box(1, oldTokens.length - 1, 1, newTokens.length - 1);
}

/** Copies the `known` words of a range, and scans only what was never split that far. */
function addWords(scan: Scanner, text: string, known: Tokens, start: number, end: number, tokens: Tokens): void {
  if (known.length === 0) return scan(text, start, end, tokens);
  const { starts, ends, ids } = known;
  for (let index = known.indexAt(start); index < known.length && starts[index] < end; index++) {
    const id = ids[index];
    if (id === MATCHED) scan(text, Math.max(start, starts[index]), Math.min(end, ends[index]), tokens);
    else if (starts[index] >= start && ends[index] <= end)
      tokens.push(starts[index], ends[index], isTaken(id) ? ~id : id);
  }
}
