import { type Block, type Box, box, byNew, byOld, gapBefore, isEmpty, newLength, oldLength } from './box.js';
import type { Job } from './job.js';
import { isBlank } from './text/characters.js';
import type { Move, Span } from './types.js';

/**
 * Writes the blocks out in reading order. Old text outside every block is deleted, and it stands,
 * like the marks of moved blocks, right after the unmoved text that came before it.
 */
export function spansOf(job: Job, blocks: readonly Block[]): { spans: Span[]; moves: Move[] } {
  const spans: Span[] = [];
  const moves: Move[] = [];
  const moveNumbers = new Map<Block, number>();
  const inOldOrder = blocks.toSorted(byOld);
  let passed = 0;
  let oldAt = 0;
  let newAt = 0;

  /** Steps through the old text up to the next unmoved block. */
  const passOldText = (): void => {
    for (;;) {
      const block = inOldOrder.at(passed++);
      writeLoose(box(oldAt, block?.oldStart ?? job.oldText.length, newAt, newAt));
      oldAt = block?.oldStart ?? job.oldText.length;
      if (!block?.moved) return;
      moveNumbers.set(block, moves.length);
      moves.push({
        oldStart: block.oldStart,
        oldEnd: block.oldEnd,
        newStart: block.newStart,
        newEnd: block.newEnd,
        mark: newAt,
      });
      oldAt = block.oldEnd;
    }
  };
  const writeLoose = (change: Box): void => {
    const ignored =
      job.settings.ignoreWhitespace &&
      isBlank(job.oldText, change.oldStart, change.oldEnd) &&
      isBlank(job.newText, change.newStart, change.newEnd);
    if (ignored) writeEqual(spans, change);
    else writeChange(spans, change);
  };

  // Moves are numbered by their marks, which a block may come before.
  const movedSpans: [Block, number, number][] = [];
  passOldText();
  for (const block of blocks.toSorted(byNew)) {
    writeLoose(box(oldAt, oldAt, newAt, block.newStart));
    const first = spans.length;
    for (let index = 0; index <= block.changes.length; index++) {
      writeEqual(spans, gapBefore(block.changes, index, block));
      if (index < block.changes.length) writeChange(spans, block.changes[index]);
    }
    newAt = block.newEnd;
    if (block.moved) {
      movedSpans.push([block, first, spans.length]);
    } else {
      oldAt = block.oldEnd;
      passOldText();
    }
  }
  writeLoose(box(oldAt, oldAt, newAt, job.newText.length));
  for (const [block, first, end] of movedSpans)
    for (let i = first; i < end; i++) spans[i].move = moveNumbers.get(block);
  return { spans, moves };
}

function writeEqual(spans: Span[], { oldStart, oldEnd, newStart, newEnd }: Box): void {
  const span: Span = { kind: 'equal', oldStart, oldEnd, newStart, newEnd };
  if (!isEmpty(span)) spans.push(span);
}

function writeChange(spans: Span[], change: Box): void {
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (oldLength(change) > 0) spans.push({ kind: 'delete', oldStart, oldEnd, newStart, newEnd: newStart });
  if (newLength(change) > 0) spans.push({ kind: 'insert', oldStart: oldEnd, oldEnd, newStart, newEnd });
}
