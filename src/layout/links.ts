import { BLANK, kindOf } from '../engine/text/characters.js';
import { isSame } from '../engine/text/common-ends.js';
import type { Fragment } from './fragments.js';
import type { Lines } from './lines.js';
import type { Steps } from './steps.js';

const LINES_PER_STEP = 64;

/**
 * Tells `link` of each old and new line that share a part of an equal fragment, in order. Where blanks are
 * ignored the two sides break their lines in different places, so they are kept in step by their ink.
 */
export function* linkLines(
  oldLines: Lines,
  newLines: Lines,
  fragment: Fragment,
  link: (oldLine: number, newLine: number, ink: number) => void,
): Steps {
  let { oldStart: oldAt, newStart: newAt } = fragment;
  let oldLine = oldLines.indexAt(oldAt);
  let newLine = newLines.indexAt(newAt);
  // How much more ink the old side has passed than the new.
  let lead = 0;
  let oldInk: number | undefined;
  let newInk: number | undefined;
  while (oldAt < fragment.oldEnd && newAt < fragment.newEnd) {
    if (oldLine % LINES_PER_STEP === 0) yield;
    const oldStop = Math.min(fragment.oldEnd, oldLines.starts[oldLine + 1]);
    const newStop = Math.min(fragment.newEnd, newLines.starts[newLine + 1]);
    const length = oldStop - oldAt;
    if (lead === 0 && length === newStop - newAt && isSame(oldLines.text, oldAt, newLines.text, newAt, length)) {
      const isWholeLine =
        oldAt === oldLines.starts[oldLine] && newAt === newLines.starts[newLine] && oldStop < fragment.oldEnd;
      // Most lines are whole, and their ink decides nothing.
      oldInk = isWholeLine ? length : inkOf(oldLines.text, oldAt, oldStop);
      newInk = oldInk;
    }
    oldInk ??= inkOf(oldLines.text, oldAt, oldStop);
    newInk ??= inkOf(newLines.text, newAt, newStop);
    const overshoot = lead + oldInk - newInk;
    const shared = Math.min(lead + oldInk, newInk) - Math.max(lead, 0);
    if (shared > 0 || overshoot === 0) link(oldLine, newLine, shared);
    if (overshoot <= 0) {
      lead += oldInk;
      oldAt = oldStop;
      oldInk = undefined;
      oldLine++;
    }
    if (overshoot >= 0) {
      lead -= newInk;
      newAt = newStop;
      newInk = undefined;
      newLine++;
    }
  }
}

/** By code point, filled as characters are met. */
const decomposedLengths = new Uint8Array(0x110000);
// With typography ignored, an ellipsis equals three dots.
decomposedLengths['…'.charCodeAt(0)] = '...'.length;

/** Counts all but blanks, with each character decomposed, so that no ignore option can make it more or less. */
export function inkOf(text: string, start: number, end: number): number {
  let ink = 0;
  for (let at = start; at < end; at++) {
    const code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    else if (kindOf(code) & BLANK) continue;
    decomposedLengths[code] ||= [...String.fromCodePoint(code).normalize('NFD')].length;
    ink += decomposedLengths[code];
  }
  return ink;
}
