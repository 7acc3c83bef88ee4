import { hasBreak, SPACE, skip } from '../engine/text/characters.js';
import { isLineStart } from '../engine/text/edges.js';
import { type Edit, isDeletion, isInsertion, moveOf } from './edits.js';

// Where one side joins or splits lines, the other's edits may lean on the lines as they were.

/** What holds for a line from where it stands: the mark of a comment, or at its start of an item, a quote or a heading. */
const COMMENT_MARK = /(?:^|\s)(?:\/\/|#|--|%)(?:\s|$)|^\s*(?:\/\/|#)/;
const LINE_MARK = /^\s*(?:[-*+>=:;|!]|\d+[.)] )/;

const breaksIn = (text: string): number => text.split('\n').length - 1;

/** Whether an edit leaves two lines with no break between them. */
function joinsLines(base: string, edit: Edit): boolean {
  if (edit.separatesMove || moveOf(edit) || !hasBreak(base, edit.start, edit.end) || edit.text.includes('\n'))
    return false;
  return !isLineStart(base, edit.start) && !/^\r?\n|^$/.test(base.slice(edit.end, edit.end + 2));
}

/** Whether an insertion means what it does only in a line of its own, or up to its line's end. */
export function marksLine(base: string, edit: Edit): boolean {
  if (!isInsertion(edit) || moveOf(edit)) return false;
  const startsLine = isLineStart(base, skip(base, edit.start, 0, SPACE));
  return COMMENT_MARK.test(edit.text) || (startsLine && LINE_MARK.test(edit.text));
}

/** Once two lines are one, taking out either with its breaks, or adding lines or a mark between them, runs text together. */
export function meetsJoin(base: string, join: Edit, other: Edit): boolean {
  const takesLines = isDeletion(other) && hasBreak(base, other.start, other.end);
  const addsLines = isInsertion(other) && other.text.includes('\n') && /\S/.test(other.text);
  if (!(takesLines || addsLines || marksLine(base, other)) || !joinsLines(base, join)) return false;
  const gap = join.start < other.start ? base.slice(join.end, other.start) : base.slice(other.end, join.start);
  return gap.trim() === '';
}

/** A line that was commented out would take in the next if joined to it, and let go of its rest if split. */
export function breaksComment(base: string, comment: Edit, other: Edit): boolean {
  if (!marksLine(base, comment) || !COMMENT_MARK.test(comment.text) || comment.text.includes('\n') || moveOf(other))
    return false;
  if (other.start <= comment.start || hasBreak(base, comment.start, other.start)) return false;
  const splits = breaksIn(other.text) > 0 && !/^[ \t]*(?:\r?\n|$)/.test(base.slice(other.end, other.end + 2));
  return splits || joinsLines(base, other);
}
