import { hasBreak, hasLetter, isBlank, NOT_BREAK, skip, SPACE } from '../engine/text/characters.js';
import { isLineStart, isSentenceEdge } from '../engine/text/edges.js';
import { type Edit, isDeletion, isInsertion, moveOf } from './edits.js';
import { changeOneQuantity } from './quantities.js';
import { breaksComment, meetsJoin } from './seams.js';
import { makeNewWord, touchWithoutSpaces } from './words.js';

type Test = (base: string, one: Edit, other: Edit) => boolean;

const eitherWay = (test: Test, base: string, first: Edit, second: Edit): boolean =>
  test(base, first, second) || test(base, second, first);

/** Whether edits of the two sides cannot simply both be made. `first` starts no later than `second`. */
export function clash(base: string, first: Edit, second: Edit): boolean {
  return (
    second.start < first.end ||
    insertAtOnePlace(base, first, second) ||
    addLinesAfterOneLine(base, first, second) ||
    deleteOneOfTwoAlike(base, first, second) ||
    changeOneQuantity(base, first, second) ||
    makeNewWord(base, first, second) ||
    touchWithoutSpaces(base, first, second) ||
    eitherWay(meetsJoin, base, first, second) ||
    breaksComment(base, first, second) ||
    eitherWay(addsToChangedWords, base, first, second) ||
    eitherWay(addsLinesBesideRestyledOne, base, first, second) ||
    eitherWay(separatesFromMovedBlock, base, first, second)
  );
}

const endsWithBreak = (edit: Edit): boolean => edit.text.endsWith('\n');
const startsWithBreak = (edit: Edit): boolean => /^\r?\n/.test(edit.text);
const isNewLines = (edit: Edit): boolean => isInsertion(edit) && (endsWithBreak(edit) || startsWithBreak(edit));

/** An insertion that starts as the text after it does could stand further on, so one place may be a range. */
function insertAtOnePlace(base: string, first: Edit, second: Edit): boolean {
  if (!isInsertion(first) || !isInsertion(second)) return false;
  let from = first.start;
  let to = second.start;
  if (from === to) return !areOrderedByLines(base, first, second);
  if (first.text.includes('\n') !== second.text.includes('\n')) return false;
  while (from < to && base[from] === first.text[(from - first.start) % first.text.length]) from++;
  while (from < to && base[to - 1] === second.text.at(-1 - ((second.start - to) % second.text.length))) to--;
  return from === to;
}

/** Of two insertions at one point, new lines go before the words added to a line's start, and after those added to its end. */
export function areOrderedByLines(base: string, first: Edit, second: Edit): boolean {
  if (!isInsertion(first)) return false;
  if (endsWithBreak(first)) return isLineStart(base, first.start) && !second.text.includes('\n');
  const isLineEnd = /^$|[\r\n]/.test(base.charAt(first.start));
  return startsWithBreak(second) && !endsWithBreak(second) && isLineEnd && !first.text.includes('\n');
}

/** An edit of a line's end may bring new lines with it, and the other side's new lines then want the same place. */
function addLinesAfterOneLine(base: string, first: Edit, second: Edit): boolean {
  if (isInsertion(first) || !isNewLines(second) || hasBreak(base, first.start, first.end)) return false;
  return /\n\s*\S/.test(first.text) && /^[^\p{L}\p{N}\n]*\n?$/u.test(base.slice(first.end, second.start));
}

/** Such as a doubled word: taking out both would leave none. */
function deleteOneOfTwoAlike(base: string, first: Edit, second: Edit): boolean {
  if (!isDeletion(first) || !isDeletion(second) || first.end - first.start !== second.end - second.start) return false;
  return base.slice(first.start, second.start) === base.slice(first.end, second.end);
}

/** Whether an insertion adds to the very words that its neighbour takes away, or adds what its neighbour has too. */
function addsToChangedWords(base: string, insertion: Edit, neighbour: Edit): boolean {
  const { text } = insertion;
  if (!isInsertion(insertion) || isInsertion(neighbour) || moveOf(neighbour) || isBlank(text, 0, text.length))
    return false;
  const nearEnd = insertion.start <= neighbour.start ? neighbour.start : neighbour.end;
  if (skip(base, insertion.start, nearEnd, SPACE) !== nearEnd) return false;
  if (hasLetter(text, 0, text.length) && neighbour.text.includes(text.trim())) return true;

  const taken = base.slice(neighbour.start, neighbour.end);
  const followsTakenLines =
    insertion.start === neighbour.end && taken.endsWith('\n') && isLineStart(base, neighbour.start);
  const standsAlone =
    isNewLines(insertion) ||
    /^,\r?\n/.test(text) ||
    followsTakenLines ||
    (isSentenceEdge(text, text.length) && !taken.includes('\n'));
  const isBeside = isDeletion(neighbour) || insertion.start === nearEnd;
  return isBeside && !standsAlone && hasLetter(taken, 0, taken.length);
}

/** A side that indents lines, or changes their bullets, would have done so to the other's new lines of that kind beside them. */
function addsLinesBesideRestyledOne(base: string, lines: Edit, restyling: Edit): boolean {
  if (!isInsertion(lines) || !isLineStart(base, restyling.start) || !isNewLines(lines) || moveOf(restyling))
    return false;
  const nextLine = isLineStart(base, lines.start) ? lines.start : base.indexOf('\n', lines.start) + 1;
  const isOnLineBefore =
    restyling.start < lines.start && skip(base, restyling.start, lines.start, NOT_BREAK) >= lines.start - 1;
  if (restyling.start !== nextLine && !isOnLineBefore) return false;

  const changed = base.slice(restyling.start, restyling.end) + restyling.text;
  const added = lines.text.trimStart();
  if (added === '' || /[\p{L}\p{N}\n]/u.test(changed)) return false;
  return changed.trim() === '' || added[0] === base[skip(base, restyling.start, base.length, SPACE)];
}

/** The blanks that part a moved block from its new neighbour are wrong if the other side moves that neighbour, or adds a paragraph. */
function separatesFromMovedBlock(_base: string, blanks: Edit, other: Edit): boolean {
  return (
    blanks.separatesMove === true &&
    (moveOf(other) !== undefined || (isNewLines(other) && /\n\s*\n|^\r?\n.*\n$/s.test(other.text))) &&
    blanks.start <= other.end &&
    other.start <= blanks.end
  );
}
