import { diff } from '../../engine/diff.js';
import type { Diff } from '../../engine/types.js';
import { type Paragraph, PLAIN, type Run, type Tracked } from './model.js';

interface Stretch extends Tracked {
  readonly text: string;
}

export function blocksOfDiff(result: Diff): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  const format = { style: 'PlainText' };
  let runs: Run[] = [];
  for (const { text, ...tracked } of stretchesOf(result)) {
    for (const [index, line] of text.split('\n').entries()) {
      if (index > 0) {
        paragraphs.push({ kind: 'paragraph', runs, format, ...tracked });
        runs = [];
      }
      if (line) runs.push({ content: { kind: 'text', text: line }, format: PLAIN, ...tracked });
    }
  }
  return [...paragraphs, { kind: 'paragraph', runs, format }];
}

function* stretchesOf({ oldText, newText, spans, moves }: Diff): Generator<Stretch> {
  const movesByStart = new Map(moves.map(({ oldStart }, index) => [oldStart, index]));
  function* movedAwayFrom(start: number): Generator<Stretch> {
    let index = movesByStart.get(start);
    while (index !== undefined) {
      const { oldStart, oldEnd } = moves[index];
      yield { text: slice(oldText, oldStart, oldEnd), deleted: { move: String(index) } };
      index = movesByStart.get(oldEnd);
    }
  }

  yield* movedAwayFrom(0);
  for (const span of spans) {
    const inserted = span.move === undefined ? undefined : { move: String(span.move) };
    const before = slice(oldText, span.oldStart, span.oldEnd);
    const after = slice(newText, span.newStart, span.newEnd);
    for (const { kind, text } of editsBetween(before, after)) {
      if (kind === 'insert') yield { text, inserted: {} };
      else yield { text, inserted, deleted: kind === 'delete' ? {} : undefined };
    }
    if (!inserted && span.oldEnd > span.oldStart) yield* movedAwayFrom(span.oldEnd);
  }
}

/** What the comparison ignored, such as case, is tracked too: otherwise rejecting would not give the old text. */
function editsBetween(before: string, after: string): { kind: 'equal' | 'insert' | 'delete'; text: string }[] {
  if (before === after) return [{ kind: 'equal', text: after }];
  if (!before) return [{ kind: 'insert', text: after }];
  if (!after) return [{ kind: 'delete', text: before }];
  return diff(before, after, { detectMoves: false }).spans.map(({ kind, oldStart, oldEnd, newStart, newEnd }) => ({
    kind,
    text: kind === 'delete' ? before.slice(oldStart, oldEnd) : after.slice(newStart, newEnd),
  }));
}

/** With one kind of line ending, even where a CRLF lies across its end. */
function slice(text: string, start: number, end: number): string {
  const cutsEnding = end > start && text.startsWith('\r\n', end - 1);
  return text.slice(start, cutsEnding ? end - 1 : end).replace(/\r\n?/g, '\n');
}
