import { append, type Block, type Box, hasBothSides, widen } from '../box.js';
import type { Job } from '../job.js';
import { DENSE, kindAt, kindBefore, MARK, UNSPACED } from '../text/characters.js';
import { changedSide, freedom, roomAround } from './slide.js';

/** Characters read on each side of an edge: a few words. */
const CONTEXT = 16;

/** Past this many look-ups in one diff, changes stay at character edges. */
const MAX_LOOKUPS = 3000;

let segmenter: Intl.Segmenter | undefined;

/** Chinese, Japanese and Thai are matched by characters, but read by words: `[-北-]{+南+}京` becomes `[-北京-]{+南京+}`. */
export function widenToDictionaryWords(job: Job, block: Block): Box[] {
  const changes: Box[] = [];
  block.changes.forEach((change, index) => {
    const [roomBefore, roomAfter] = roomAround(block, changes.at(-1), change, block.changes[index + 1]);
    if (hasBothSides(change) || !slideToWordEdge(job, change, roomBefore, roomAfter)) {
      const [oldBefore, oldAfter] = cutWordParts(job, job.oldText, change.oldStart, change.oldEnd);
      const [newBefore, newAfter] = cutWordParts(job, job.newText, change.newStart, change.newEnd);
      widen(
        change,
        Math.min(roomBefore, Math.max(oldBefore, newBefore)),
        Math.min(roomAfter, Math.max(oldAfter, newAfter)),
      );
    }
    append(changes, change);
  });
  return changes;
}

/** For a deletion or insertion: true if it starts and ends between words, or could be slid until it does. */
function slideToWordEdge(job: Job, change: Box, roomBefore: number, roomAfter: number): boolean {
  const [text, start, end] = changedSide(job, change);
  const [back, ahead] = wordAround(job, text, start);
  if (back === 0) return wordAround(job, text, end)[0] === 0;
  if (back <= roomBefore && freedom(job, change, -1, back) === back) widen(change, back, -back);
  else if (ahead <= roomAfter && freedom(job, change, 1, ahead) === ahead) widen(change, -ahead, ahead);
  else return false;
  return true;
}

/** How much of the words at a range's two ends lies outside it. A word that keeps most of its letters may stay cut. */
function cutWordParts(job: Job, text: string, start: number, end: number): [before: number, after: number] {
  const [before, firstInside] = wordAround(job, text, start);
  const [lastInside, after] = start === end ? [before, firstInside] : wordAround(job, text, end);
  const staysCut = (kept: number, changed: number): boolean => job.settings.refineWords && kept > changed;
  if (before > 0 && firstInside >= end - start) return staysCut(before + after, end - start) ? [0, 0] : [before, after];
  return [staysCut(before, firstInside) ? 0 : before, staysCut(after, lastInside) ? 0 : after];
}

/** The distances from `at` to the start and end of the word that it cuts; both 0 if it cuts none. */
function wordAround(job: Job, text: string, at: number): [back: number, ahead: number] {
  const isUnspaced = (kind: number): boolean => kind === DENSE || kind === UNSPACED;
  const after = kindAt(text, at);
  if (
    !(isUnspaced(after) || after === MARK) ||
    !isUnspaced(kindBefore(text, at)) ||
    job.dictionaryLookups++ >= MAX_LOOKUPS
  ) {
    return [0, 0];
  }
  const from = Math.max(0, at - CONTEXT);
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const word = segmenter.segment(text.slice(from, at + CONTEXT)).containing(at - from)!;
  const back = at - from - word.index;
  return back === 0 ? [0, 0] : [back, word.segment.length - back];
}
