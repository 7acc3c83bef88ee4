import { type Block, type Box, hasBothSides, isEmpty, pointAt } from '../box.js';
import { readingCost } from '../cost.js';
import type { Job } from '../job.js';
import { isInWord } from '../text/characters.js';
import { cutsOf } from '../text/splitters.js';
import { isOnlyBlanks } from './blanks.js';
import { byLikeWords } from './like-words.js';

/** Goes inside replaced words where that leaves less to read, and never into more than one piece of a word. */
export function refineWords(job: Job, block: Block): Box[] {
  const refined: Box[] = [];
  for (const change of block.changes) {
    let best = [change];
    if (hasBothSides(change) && !isOnlyBlanks(job, change)) {
      for (const reading of [byLikeWords(job, change), joinedOrSplit(job, change)]) {
        if (reading && readingCost(reading) < readingCost(best) && respectsSplitter(job, change, reading))
          best = reading;
      }
    }
    for (const part of best) refined.push(part);
  }
  return refined;
}

/** `[-e-mail any way-]{+email anyway+}` becomes `e[---]mail any[- -]way`: the letters are the same. */
function joinedOrSplit({ oldText, newText }: Job, change: Box): Box[] | undefined {
  const parts: Box[] = [];
  let oldAt = change.oldStart;
  let newAt = change.newStart;
  let keptLetters = false;
  while (oldAt < change.oldEnd || newAt < change.newEnd) {
    if (oldAt < change.oldEnd && newAt < change.newEnd && oldText[oldAt] === newText[newAt]) {
      keptLetters ||= isInWord(oldText, oldAt);
      oldAt++;
      newAt++;
      continue;
    }
    const part = pointAt(oldAt, newAt);
    while (oldAt < change.oldEnd && !isInWord(oldText, oldAt)) part.oldEnd = ++oldAt;
    while (newAt < change.newEnd && !isInWord(newText, newAt)) part.newEnd = ++newAt;
    if (isEmpty(part)) return undefined;
    parts.push(part);
  }
  return keptLetters ? parts : undefined;
}

/** A user's character splitter says where a replacement may be cut. */
function respectsSplitter({ oldText, newText, settings }: Job, change: Box, reading: Box[]): boolean {
  const splitter = settings.splitters.character;
  if (!splitter) return true;
  const oldCuts = new Set([0, ...cutsOf(splitter, 'character', oldText.slice(change.oldStart, change.oldEnd))]);
  const newCuts = new Set([0, ...cutsOf(splitter, 'character', newText.slice(change.newStart, change.newEnd))]);
  return reading.every(
    (part) =>
      [part.oldStart, part.oldEnd].every((at) => oldCuts.has(at - change.oldStart)) &&
      [part.newStart, part.newEnd].every((at) => newCuts.has(at - change.newStart)),
  );
}
