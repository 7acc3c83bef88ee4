import { diff } from '../../engine/diff.js';
import type { Diff, DiffOptions } from '../../engine/types.js';
import type { Excerpt } from '../../layout/folds.js';
import { firstLine, forView, hunkHeader, sideOf } from '../hunks.js';
import type { Hunk } from '../types.js';
import { linkMoves, shifted } from './link-moves.js';

/** One diff for the file, or several where hunks have no unchanged line between them to keep their rows apart. */
export function diffsOfHunks(hunks: readonly Hunk[], options: DiffOptions): ReturnType<typeof diffOfHunks>[] {
  const runs: Hunk[][] = [];
  hunks.forEach((hunk, index) => {
    if (index === 0 || ![hunks[index - 1].lines.at(-1), hunk.lines[0]].some((line) => line?.startsWith(' ')))
      runs.push([]);
    runs[runs.length - 1].push(hunk);
  });
  return runs.map((run) => diffOfHunks(run, options));
}

/**
 * Hunks as one diff of the lines that the patch holds. Each is compared on its own, because
 * without the lines between them the engine would take a moved function for the part that stood still.
 */
function diffOfHunks(hunks: readonly Hunk[], options: DiffOptions): { diff: Diff; excerpts: Excerpt[] } {
  const whole: Diff = { oldText: '', newText: '', spans: [], moves: [], approximate: false };
  const excerpts: Excerpt[] = [];
  for (const hunk of hunks) {
    const [oldStart, newStart] = [whole.oldText.length, whole.newText.length];
    const part = diff(forView(sideOf(hunk, 'old')), forView(sideOf(hunk, 'new')), options);
    const [oldLine, newLine] = [firstLine(hunk.oldStart, hunk.oldCount), firstLine(hunk.newStart, hunk.newCount)];
    excerpts.push({ oldStart, newStart, oldLine, newLine, title: hunkHeader(hunk) });
    for (const span of part.spans) {
      whole.spans.push({
        ...shifted(span, oldStart, newStart),
        ...(span.move !== undefined && { move: span.move + whole.moves.length }),
      });
    }
    for (const move of part.moves)
      whole.moves.push({ ...shifted(move, oldStart, newStart), mark: move.mark + newStart });
    whole.oldText += part.oldText;
    whole.newText += part.newText;
    whole.approximate ||= part.approximate;
  }
  return { diff: hunks.length > 1 ? linkMoves(whole, options) : whole, excerpts };
}
