import { type Box, box, shorterSide, widen } from '../box.js';

/** Below this length a loop is quicker than slicing. */
const LOOP_LENGTH = 16;

/** How many characters the two sides of `range` share at their start. */
export function commonPrefix(oldText: string, newText: string, range: Box): number {
  const { oldStart, newStart } = range;
  return agreeingLength(shorterSide(range), (from, length) =>
    isSame(oldText, oldStart + from, newText, newStart + from, length),
  );
}

/** How many characters the two sides of `range` share at their end. */
export function commonSuffix(oldText: string, newText: string, range: Box): number {
  const { oldEnd, newEnd } = range;
  return agreeingLength(shorterSide(range), (from, length) =>
    isSame(oldText, oldEnd - from - length, newText, newEnd - from - length, length),
  );
}

/** What is left of two texts without their common start and end. */
export function differingPart(oldText: string, newText: string): Box {
  const part = box(0, oldText.length, 0, newText.length);
  widen(part, -commonPrefix(oldText, newText, part), 0);
  widen(part, 0, -commonSuffix(oldText, newText, part));
  return part;
}

export function isSame(oldText: string, oldAt: number, newText: string, newAt: number, length: number): boolean {
  if (length > LOOP_LENGTH) return oldText.slice(oldAt, oldAt + length) === newText.slice(newAt, newAt + length);
  for (let i = 0; i < length; i++) if (oldText.charCodeAt(oldAt + i) !== newText.charCodeAt(newAt + i)) return false;
  return true;
}

/** Compares slices of doubling length, which the runtime does at the speed of memory, then halves in on the difference. */
function agreeingLength(limit: number, agrees: (from: number, length: number) => boolean): number {
  let agreed = 0;
  let step = 1;
  for (; agreed + step <= limit && agrees(agreed, step); step *= 2) agreed += step;
  for (step >>= 1; step > 0; step >>= 1) if (agreed + step <= limit && agrees(agreed, step)) agreed += step;
  return agreed;
}
