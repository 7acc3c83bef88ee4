import {
  between,
  type Block,
  type Box,
  box,
  byNew,
  byOld,
  endOf,
  gapsAround,
  hasBothSides,
  isEmpty,
  spanning,
  startOf,
} from '../box.js';
import { alignGap } from '../align/align.js';
import type { Job } from '../job.js';
import { isOnlyBlanks } from '../polish/blanks.js';
import { type Candidate, findCandidates } from './candidates.js';
import { beatsStayingInPlace, isBeyondDoubt } from './judge.js';
import { sortOut } from './order.js';

/** A gap between two unmoved anchors. */
interface Gap {
  /** The moved blocks that left the gap, in old order, and those that came into it, in new order. */
  left: Box[];
  entered: Box[];
  matches: Box[];
}

/** Rewrapped text has a gap for each line, with nothing in it; sharing one spares the garbage collector. */
const PLAIN_GAP: Gap = { left: [], entered: [], matches: [] };

/** Decides which anchors stayed and which moved, and matches the words between them. */
export function arrangeBlocks(job: Job, window: Box, anchors: Box[]): Block[] {
  const { fixed, strays } = sortOut(job, anchors);
  const candidates = findCandidates(job, window, fixed, job.settings.detectMoves ? strays : []);

  // A doubtful move must beat what its text would be matched with if it stayed, so that is worked out first.
  const ranges = gapsAround(fixed, window);
  let moves = candidates.filter((candidate) => isBeyondDoubt(job, candidate));
  let gaps = alignGaps(job, ranges, moves, []);
  if (moves.length < candidates.length) {
    const inPlace = gaps.flatMap((gap) => gap.matches);
    moves = candidates.filter(
      (candidate) => isBeyondDoubt(job, candidate) || beatsStayingInPlace(job, candidate, inPlace),
    );
    gaps = alignGaps(job, ranges, moves, gaps);
  }
  return [...fixedBlocks(job, window, fixed, gaps), ...moves.map((move) => blockOf(move, move.matches, true))];
}

/** Reuses the `earlier` result for each gap that has no more moves than it had then. */
function alignGaps(job: Job, ranges: Box[], moves: Candidate[], earlier: Gap[]): Gap[] {
  const inOldOrder = moves.toSorted(byOld);
  const inNewOrder = moves.toSorted(byNew);
  let nextOld = 0;
  let nextNew = 0;
  return ranges.map((range, index) => {
    const firstOld = nextOld;
    const firstNew = nextNew;
    while (nextOld < moves.length && inOldOrder[nextOld].oldEnd <= range.oldEnd) nextOld++;
    while (nextNew < moves.length && inNewOrder[nextNew].newEnd <= range.newEnd) nextNew++;
    if (nextOld === firstOld && nextNew === firstNew && (!hasBothSides(range) || isOnlyBlanks(job, range)))
      return PLAIN_GAP;
    const left = inOldOrder.slice(firstOld, nextOld);
    const entered = inNewOrder.slice(firstNew, nextNew);
    const known = earlier.at(index);
    if (known?.left.length === left.length && known.entered.length === entered.length) return known;
    return { left, entered, matches: alignGap(job, range, left, entered) };
  });
}

/** The unmoved text, cut wherever a block left it or came into it. */
function fixedBlocks(job: Job, window: Box, fixed: Box[], gaps: Gap[]): Block[] {
  const whole = box(0, job.oldText.length, 0, job.newText.length);
  const blocks: Block[] = [];
  let matches = [between(startOf(whole), window)];
  const close = (): void =>
    void blocks.push(blockOf(spanning(matches[0], matches[matches.length - 1]), matches, false));
  gaps.forEach(({ left, entered, matches: inGap }, index) => {
    let passed = 0;
    let passedLeft = 0;
    let passedEntered = 0;
    for (const match of [...inGap, fixed.at(index) ?? between(window, endOf(whole))]) {
      while (passedLeft < left.length && left[passedLeft].oldEnd <= match.oldStart) passedLeft++;
      while (passedEntered < entered.length && entered[passedEntered].newEnd <= match.newStart) passedEntered++;
      if (passedLeft + passedEntered > passed) {
        close();
        matches = [];
        passed = passedLeft + passedEntered;
      }
      matches.push(match);
    }
  });
  close();
  return blocks;
}

function blockOf({ oldStart, oldEnd, newStart, newEnd }: Box, matches: Box[], moved: boolean): Block {
  const changes = gapsAround(matches, box(oldStart, oldEnd, newStart, newEnd)).filter((gap) => !isEmpty(gap));
  return { oldStart, oldEnd, newStart, newEnd, changes, moved };
}
