import { type Box, shorterSide, widen } from '../box.js';
import type { Texts } from '../job.js';
import { skip } from './characters.js';

/** Below this length a loop is quicker than slicing. */
const LOOP_LENGTH = 16;

/** A longer slice is no quicker, and more of it is compared twice. */
const MAX_STEP = 4096;

export function isSame(oldText: string, oldAt: number, newText: string, newAt: number, length: number): boolean {
  if (length > LOOP_LENGTH) return oldText.slice(oldAt, oldAt + length) === newText.slice(newAt, newAt + length);
  for (let i = 0; i < length; i++) if (oldText.charCodeAt(oldAt + i) !== newText.charCodeAt(newAt + i)) return false;
  return true;
}

/** How many characters the texts share from the start of `range` on: up to `most`, and of the given `kinds` if any. */
export function commonPrefix({ oldText, newText }: Texts, range: Box, kinds = 0, most = shorterSide(range)): number {
  const { oldStart, newStart } = range;
  const limit = kinds ? skip(oldText, oldStart, oldStart + most, kinds) - oldStart : most;
  return (
    limit && agreeingLength(limit, (from, length) => isSame(oldText, oldStart + from, newText, newStart + from, length))
  );
}

/** The same, back from the end of `range`. */
export function commonSuffix({ oldText, newText }: Texts, range: Box, kinds = 0, most = shorterSide(range)): number {
  const { oldEnd, newEnd } = range;
  const limit = kinds ? oldEnd - skip(oldText, oldEnd, oldEnd - most, kinds) : most;
  return (
    limit &&
    agreeingLength(limit, (from, length) =>
      isSame(oldText, oldEnd - from - length, newText, newEnd - from - length, length),
    )
  );
}

/** Shrinks `range` by what its two sides share at each end. */
export function trimCommonEnds(texts: Texts, range: Box, kinds = 0): Box {
  widen(range, -commonPrefix(texts, range, kinds), 0);
  return widen(range, 0, -commonSuffix(texts, range, kinds));
}

/** Compares ever longer slices, which the runtime does at the speed of memory, then halves in on the difference. */
function agreeingLength(limit: number, agrees: (from: number, length: number) => boolean): number {
  let agreed = 0;
  let step = 1;
  for (; agreed + step <= limit && agrees(agreed, step); step = Math.min(LOOP_LENGTH * step, MAX_STEP)) agreed += step;
  while ((step >>= 1)) if (agreed + step <= limit && agrees(agreed, step)) agreed += step;
  return agreed;
}
