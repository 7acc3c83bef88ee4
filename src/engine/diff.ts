import { type Box, copyOf, shorterSide, widen } from './box.js';
import { type Job, withJob } from './job.js';
import { linkLevels } from './link/levels.js';
import { arrangeBlocks } from './moves/arrange.js';
import { checkText, type Settings, settingsFrom } from './options.js';
import { isSameButForBlanks } from './polish/blanks.js';
import { polish } from './polish/polish.js';
import { spansOf } from './spans.js';
import { BLANK, kindAt } from './text/characters.js';
import { differingPart } from './text/common-ends.js';
import { closingLines, lineStart, nextLineStart } from './text/edges.js';
import { fold } from './text/fold.js';
import { MAX_WORD_LENGTH } from './text/words.js';
import type { Diff, DiffOptions } from './types.js';

/** Where one side of the differing part is shorter than this, nothing can have moved. */
const MIN_ROOM_FOR_MOVE = 8;

/** Compares two texts: what was deleted, inserted and moved, down to words and letters. */
export function diff(oldText: string, newText: string, options: DiffOptions = {}): Diff {
  checkText('oldText', oldText);
  checkText('newText', newText);
  const settings = settingsFrom(options, oldText.length + newText.length);
  const differing = differingPart(oldText, newText);
  if (!needsFolding(oldText, newText, differing, settings))
    return withJob(oldText, newText, settings, (job) => compare(job, differing));

  const oldSide = fold(oldText, settings);
  const newSide = fold(newText, settings);
  const result = withJob(oldSide.text, newSide.text, settings, (job) =>
    compare(job, differingPart(job.oldText, job.newText)),
  );
  for (const range of [...result.spans, ...result.moves]) {
    range.oldStart = oldSide.unfold(range.oldStart);
    range.oldEnd = oldSide.unfold(range.oldEnd);
    range.newStart = newSide.unfold(range.newStart);
    range.newEnd = newSide.unfold(range.newEnd);
  }
  for (const move of result.moves) move.mark = newSide.unfold(move.mark);
  return { ...result, oldText, newText };
}

function compare(job: Job, differing: Box): Diff {
  const { oldText, newText, settings } = job;
  const isSmall = shorterSide(differing) < MIN_ROOM_FOR_MOVE && Object.keys(settings.splitters).length === 0;
  const window = isSmall ? wholeWords(oldText, differing) : wholeLines(oldText, differing);
  const onlyBlanksDiffer = settings.ignoreWhitespace && isSameButForBlanks(job, differing);

  const anchors = isSmall || onlyBlanksDiffer ? [] : linkLevels(job, window);
  const blocks = onlyBlanksDiffer
    ? [{ oldStart: 0, oldEnd: oldText.length, newStart: 0, newEnd: newText.length, changes: [], moved: false }]
    : polish(job, arrangeBlocks(job, window, anchors));
  return { oldText, newText, ...spansOf(job, blocks), approximate: job.budget.exhausted };
}

function needsFolding(oldText: string, newText: string, differing: Box, settings: Settings): boolean {
  if (settings.ignoreCase || settings.ignoreUnicodeForm) return true;
  // One character back, because "\r" and "\r\n" share their start.
  const hasReturn = (text: string, start: number, end: number): boolean =>
    text.slice(Math.max(0, start - 1), end).includes('\r');
  return (
    !settings.strictLineEndings &&
    (hasReturn(oldText, differing.oldStart, differing.oldEnd) ||
      hasReturn(newText, differing.newStart, differing.newEnd))
  );
}

/** A moved line may begin with the same words as the line that took its place, so whole lines are searched. */
function wholeLines(oldText: string, differing: Box): Box {
  const window = copyOf(differing);
  widen(
    window,
    window.oldStart - lineStart(oldText, window.oldStart),
    nextLineStart(oldText, window.oldEnd) - window.oldEnd,
  );
  widen(window, 0, closingLines(oldText, window.oldEnd));
  while (oldText[window.oldEnd] === '\n') widen(window, 0, 1);
  return window;
}

function wholeWords(oldText: string, differing: Box): Box {
  const window = copyOf(differing);
  for (let i = 0; i < MAX_WORD_LENGTH && kindAt(oldText, window.oldStart - 1) !== BLANK; i++) widen(window, 1, 0);
  for (let i = 0; i < MAX_WORD_LENGTH && kindAt(oldText, window.oldEnd) !== BLANK; i++) widen(window, 0, 1);
  return window;
}
