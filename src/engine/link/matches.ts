import { append, type Box, box, newLength, oldLength } from '../box.js';
import type { Job } from '../job.js';
import { isSame } from '../text/common-ends.js';

/**
 * Turns runs of tokens with equal ids into ranges of equal text. A run breaks where the blanks
 * between its tokens differ, and where equal ids were a coincidence.
 */
export function matchesOfRuns(job: Job, runs: readonly Box[]): Box[] {
  const { oldTokens, newTokens } = job;
  const matches: Box[] = [];
  const isEqual = (range: Box): boolean =>
    oldLength(range) === newLength(range) &&
    isSame(job.oldText, range.oldStart, job.newText, range.newStart, oldLength(range));
  const textOf = (oldAt: number, newAt: number, count: number): Box =>
    box(
      oldTokens.starts[oldAt],
      oldTokens.ends[oldAt + count - 1],
      newTokens.starts[newAt],
      newTokens.ends[newAt + count - 1],
    );

  for (const run of runs) {
    const count = oldLength(run);
    if (count === 0) continue;
    const whole = textOf(run.oldStart, run.newStart, count);
    if (isEqual(whole)) {
      append(matches, whole);
      continue;
    }
    let open: Box | undefined;
    for (let i = 0; i < count; i++) {
      const token = textOf(run.oldStart + i, run.newStart + i, 1);
      if (open && isEqual(box(open.oldEnd, token.oldEnd, open.newEnd, token.newEnd))) {
        open.oldEnd = token.oldEnd;
        open.newEnd = token.newEnd;
      } else {
        open = isEqual(token) ? token : undefined;
        if (open) matches.push(open);
      }
    }
  }
  return matches;
}
