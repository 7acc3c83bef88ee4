import type { Diff } from '../../engine/types.js';
import { changesOf } from '../../layout/changes.js';
import type { Change } from '../../layout/fragments.js';
import { Lines } from '../../layout/lines.js';
import type { OneEndedMove } from '../../patch/moves/stand-ins.js';
import type { TextDiff } from '../text-diff/text-diff.js';
import { linkSelector } from './move-links.js';
import { viewsIn } from './sections.js';

/** A run of changed lines, a move, or the header of a file that has no changed lines. */
export interface Stop {
  view?: TextDiff;
  selector: string;
}

/** Further edits make a new stop, so that none passes unseen below the screen. */
const MAX_RUN_LINES = 10;
const MAX_RUN_LENGTH = 600;

export function stopsIn(section: Element): Stop[] {
  const stops = viewsIn(section).flatMap((view) => {
    const diff = view.prepared?.diff ?? view.diff;
    return diff ? selectorsOf(diff).map((selector) => ({ view, selector })) : [];
  });
  return stops.length > 0 ? stops : [{ selector: 'summary' }];
}

/** Edits in neighbouring lines are one stop. So is each end of a block that moved between files, with all its edits. */
function selectorsOf(diff: Diff): string[] {
  const moves: OneEndedMove[] = diff.moves;
  const changes = changesOf(diff);
  const oldLines = new Lines(diff.oldText);
  const newLines = new Lines(diff.newText);
  const continuesRun = (first: Change, last: Change, next: Change): boolean => {
    const line = newLines.indexAt(next.newStart);
    const lineCount = Math.max(
      line - newLines.indexAt(first.newStart),
      oldLines.indexAt(next.oldStart) - oldLines.indexAt(first.oldStart),
    );
    const length = Math.max(next.newStart - first.newStart, next.oldStart - first.oldStart);
    const isNeighbour = line <= newLines.indexAt(last.newEnd - 1) + 1;
    const isEdit = first.kind !== 'move' && next.kind !== 'move' && next.move === first.move;
    return isEdit && isNeighbour && lineCount < MAX_RUN_LINES && length <= MAX_RUN_LENGTH;
  };

  const runs: number[][] = [];
  changes.forEach((change, index) => {
    const run = runs.at(-1);
    if (run && continuesRun(changes[run[0]], changes[index - 1], change)) run.push(index);
    else runs.push([index]);
  });
  return runs.flatMap((run) => {
    const { kind, move } = changes[run[0]];
    if (move !== undefined && moves[move].between) return kind === 'move' ? linkSelector(move) : [];
    return `:is(${run.map((index) => `[data-change="${index}"]`).join()})`;
  });
}
