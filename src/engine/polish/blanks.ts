import { append, type Block, type Box, hasBothSides, isEmpty, shorterSide, widen } from '../box.js';
import type { Job } from '../job.js';
import { type Room, roomAfter, roomBefore } from '../moves/room.js';
import { BLANK, isBlank, kindAt } from '../text/characters.js';
import { isLineStart } from '../text/edges.js';
import { isGraphemeEdge } from '../text/graphemes.js';

// Words are matched without the blanks between them; these passes settle the blanks.

export function isOnlyBlanks({ oldText, newText }: Job, range: Box): boolean {
  return isBlank(oldText, range.oldStart, range.oldEnd) && isBlank(newText, range.newStart, range.newEnd);
}

export function isSameButForBlanks({ oldText, newText }: Job, range: Box): boolean {
  for (let oldAt = range.oldStart, newAt = range.newStart; ;) {
    while (oldAt < range.oldEnd && kindAt(oldText, oldAt) === BLANK) oldAt++;
    while (newAt < range.newEnd && kindAt(newText, newAt) === BLANK) newAt++;
    if (oldAt === range.oldEnd || newAt === range.newEnd) return oldAt === range.oldEnd && newAt === range.newEnd;
    if (oldText[oldAt++] !== newText[newAt++]) return false;
  }
}

/** Forwards first, so that a line keeps its own break. A block that moved into or out of a line comes last. */
export function growOverBlanks(job: Job, rooms: Room<Block>[]): void {
  const ownsLines = ({ owner }: Room<Block>): boolean =>
    !owner.moved || (isLineStart(job.oldText, owner.oldStart) && isLineStart(job.newText, owner.newStart));
  for (const turn of [rooms.filter(ownsLines), rooms]) {
    for (const room of turn) widen(room.owner, 0, blanksAtStart(job, roomAfter(room)));
    for (const room of turn) widen(room.owner, blanksAtEnd(job, roomBefore(room)), 0);
  }
}

/** `a[- cat -]{+ dog +}sat` becomes `a [-cat-]{+dog+} sat`. */
export function trimCommonBlanks(job: Job, block: Block): Box[] {
  const changes: Box[] = [];
  for (const change of block.changes) append(changes, change);
  for (const change of changes) {
    widen(change, -blanksAtStart(job, change), 0);
    widen(change, 0, -blanksAtEnd(job, change));
  }
  return changes.filter((change) => !isEmpty(change));
}

/** For `ignoreWhitespace`: drops changes of blanks alone, and the blanks around a replacement. */
export function dropIgnoredBlanks(job: Job, block: Block): Box[] {
  return block.changes
    .filter((change) => !isSameButForBlanks(job, change))
    .map((change) => {
      if (!hasBothSides(change)) return change;
      const [oldStart, oldEnd] = trimmed(job.oldText, change.oldStart, change.oldEnd);
      const [newStart, newEnd] = trimmed(job.newText, change.newStart, change.newEnd);
      return { oldStart, oldEnd, newStart, newEnd };
    });
}

function trimmed(text: string, from: number, to: number): [start: number, end: number] {
  let start = from;
  let end = to;
  while (end > start && kindAt(text, end - 1) === BLANK) end--;
  while (start < end && kindAt(text, start) === BLANK) start++;
  return [isGraphemeEdge(text, start, from) ? start : from, isGraphemeEdge(text, end, from) ? end : to];
}

function blanksAtStart(job: Job, range: Box): number {
  let count = 0;
  while (count < shorterSide(range) && isSameBlank(job, range.oldStart + count, range.newStart + count)) count++;
  return count;
}

function blanksAtEnd(job: Job, range: Box): number {
  let count = 0;
  while (count < shorterSide(range) && isSameBlank(job, range.oldEnd - count - 1, range.newEnd - count - 1)) count++;
  return count;
}

function isSameBlank({ oldText, newText }: Job, oldAt: number, newAt: number): boolean {
  return oldText.charCodeAt(oldAt) === newText.charCodeAt(newAt) && kindAt(oldText, oldAt) === BLANK;
}
