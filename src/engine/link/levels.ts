import { append, type Box, box, byNew, byOld, oldLength, pointAt, widen } from '../box.js';
import { weigh } from '../cost.js';
import type { Job } from '../job.js';
import { scannerFor } from '../text/splitters.js';
import { isTaken, MATCHED } from '../text/tokens.js';
import { matchesOfRuns } from './matches.js';
import { uniqueRuns } from './unique-runs.js';

/** Each level with the lengths, in tokens, of the unique runs that it looks for: one pass for each. */
const LEVELS = [
  ['paragraph', [1]],
  ['line', [1]],
  ['sentence', [1]],
  ['chunk', [1]],
  ['word', [8, 4]],
] as const;

/** Anything lighter is unique by chance too often to anchor on across the whole text. */
const MIN_ANCHOR_WEIGHT = 10;

/**
 * Heckel's method, from paragraphs down to words: link what both texts have exactly once, grow
 * outwards from there, and split only what is left. Returns ranges of equal text, in new order.
 */
export function linkLevels(job: Job, window: Box): Box[] {
  let matches: Box[] = [];
  for (const [level, runLengths] of LEVELS) {
    const runs = splitUnmatched(job, window, matches, level);
    // One side is all matched, so no finer level can add anything.
    if (Math.min(job.oldTokens.length, job.newTokens.length) === matches.length) return matches;
    grow(job, runs);
    for (const length of job.settings.repeatPasses ? runLengths : runLengths.slice(0, 1)) {
      if (!job.budget.spend(job.oldTokens.length + job.newTokens.length)) break;
      const anchors = takeAnchors(job, length);
      grow(job, anchors);
      for (const anchor of anchors) runs.push(anchor);
    }
    const added = matchesOfRuns(job, runs);
    if (added.length === 0) continue;
    const found = matches.concat(added).sort(byNew);
    matches = [];
    for (const match of found) append(matches, match);
  }
  [job.oldWords, job.oldTokens] = [job.oldTokens, job.oldWords];
  [job.newWords, job.newTokens] = [job.newTokens, job.newWords];
  return matches;
}

/** Tokenises around `matches`, and returns an empty run at each edge of matched text to grow from. */
function splitUnmatched(job: Job, window: Box, matches: Box[], level: (typeof LEVELS)[number][0]): Box[] {
  const { oldTokens, newTokens } = job;
  const scan = scannerFor(level, job.settings);
  oldTokens.length = newTokens.length = 0;
  let oldAt = window.oldStart;
  for (const match of matches.toSorted(byOld)) {
    scan(job.oldText, oldAt, match.oldStart, oldTokens);
    oldTokens.push(match.oldStart, (oldAt = match.oldEnd), MATCHED);
  }
  scan(job.oldText, oldAt, window.oldEnd, oldTokens);
  let newAt = window.newStart;
  for (const match of matches) {
    scan(job.newText, newAt, match.newStart, newTokens);
    newTokens.push(match.newStart, (newAt = match.newEnd), MATCHED);
  }
  scan(job.newText, newAt, window.newEnd, newTokens);

  const seeds = [pointAt(0, 0), pointAt(oldTokens.length, newTokens.length)];
  for (const match of matches) {
    const oldIndex = oldTokens.indexAt(match.oldStart);
    const newIndex = newTokens.indexAt(match.newStart);
    seeds.push(pointAt(oldIndex, newIndex), pointAt(oldIndex + 1, newIndex + 1));
  }
  return seeds;
}

/** Where unique runs overlap, the longer takes the tokens. */
function takeAnchors(job: Job, length: number): Box[] {
  const { oldTokens, newTokens, scratch } = job;
  const all = box(0, oldTokens.length, 0, newTokens.length);
  const anchors: Box[] = [];
  const runs = uniqueRuns({ oldIds: oldTokens.ids, newIds: newTokens.ids, scratch }, all, length);
  for (const run of runs.sort((a, b) => oldLength(b) - oldLength(a))) {
    while (run.oldStart < run.oldEnd && !isFreePair(job, run.oldStart, run.newStart)) widen(run, -1, 0);
    let free = 0;
    while (free < oldLength(run) && isFreePair(job, run.oldStart + free, run.newStart + free)) free++;
    if (free < length) continue;
    widen(run, 0, free - oldLength(run));
    if (weigh(job.oldText, oldTokens.starts[run.oldStart], oldTokens.ends[run.oldEnd - 1]) < MIN_ANCHOR_WEIGHT)
      continue;
    for (let i = 0; i < free; i++) take(job, run.oldStart + i, run.newStart + i);
    anchors.push(run);
  }
  return anchors;
}

function grow(job: Job, runs: readonly Box[]): void {
  for (const run of runs) while (take(job, run.oldEnd, run.newEnd)) widen(run, 0, 1);
  for (const run of runs) while (take(job, run.oldStart - 1, run.newStart - 1)) widen(run, 1, 0);
}

function take(job: Job, oldAt: number, newAt: number): boolean {
  if (!isFreePair(job, oldAt, newAt)) return false;
  job.oldTokens.ids[oldAt] = job.newTokens.ids[newAt] = ~job.oldTokens.ids[oldAt];
  return true;
}

function isFreePair({ oldTokens, newTokens }: Job, oldAt: number, newAt: number): boolean {
  if (oldAt < 0 || newAt < 0 || oldAt >= oldTokens.length || newAt >= newTokens.length) return false;
  return !isTaken(oldTokens.ids[oldAt]) && oldTokens.ids[oldAt] === newTokens.ids[newAt];
}
