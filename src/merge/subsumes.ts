import { BLANK, isBlank, MAX_SKIPPED, skip } from '../engine/text/characters.js';
import { isUnitEdge } from '../engine/text/edges.js';
import { type Edit, isDeletion, isInsertion, moveOf } from './edits.js';
import { marksLine } from './seams.js';

/** Whether one side made all of the other's edit and more, so that taking the first loses nothing of the second. */
export function subsumes(base: string, larger: readonly Edit[], smaller: readonly Edit[]): boolean {
  // Where one side only wrapped lines anew, the other's new words bring their own wrapping.
  const onlyRewraps = (edits: readonly Edit[]): boolean => edits.every((edit) => isRewrap(base, edit));
  if (onlyRewraps(smaller) && !onlyRewraps(larger)) return !larger.some((edit) => marksLine(base, edit));

  if (larger.length !== 1 || smaller.length !== 1) return false;
  const [outer] = larger;
  const [inner] = smaller;
  if (moveOf(outer) || moveOf(inner) || inner.start < outer.start || inner.end > outer.end) return false;
  if (isInsertion(outer)) return includesInsertion(outer.text, inner.text);
  if (isDeletion(inner)) return isDeletion(outer) && isBlank(base, outer.start, outer.end);
  return inner.end - inner.start < outer.end - outer.start && includesReplacement(base, outer, inner);
}

/** Both wrote the same lines or sentences, and one went on. "Not" and "not only" are different edits. */
function includesInsertion(outer: string, inner: string): boolean {
  const shorter = inner.trim();
  const longer = outer.trim();
  if (shorter === '' || longer.length <= shorter.length) return false;
  return (
    (longer.startsWith(shorter) && isUnitEdge(longer, shorter.length)) ||
    (longer.endsWith(shorter) && isUnitEdge(longer, longer.length - shorter.length))
  );
}

/** `[-red car-]{+old van+}` includes `[-car-]{+van+}`: the engine joined two edits, and the other side made one of them. */
function includesReplacement(base: string, outer: Edit, inner: Edit): boolean {
  const countIn = (text: string): number => text.trim().split(/\s+/).length;
  const isWordForWord = ({ start, end, text }: Edit): boolean => countIn(base.slice(start, end)) === countIn(text);
  if (!isWordForWord(outer) || !isWordForWord(inner)) return false;
  const words = inner.text.trim();
  const startsAlike = inner.start === outer.start && outer.text.startsWith(`${words} `);
  const endsAlike = inner.end === outer.end && outer.text.endsWith(` ${words}`);
  return words !== '' && (startsAlike || endsAlike);
}

/** Whether an edit only turns a space into a line break, or the reverse. */
function isRewrap(base: string, edit: Edit): boolean {
  const { start, end, text } = edit;
  if (moveOf(edit) || !isBlank(text, 0, text.length) || !isBlank(base, start, end)) return false;
  const before = base.slice(skip(base, start, Math.max(0, start - MAX_SKIPPED), BLANK), start);
  const after = base.slice(end, skip(base, end, Math.min(base.length, end + MAX_SKIPPED), BLANK));
  const blanks = [before + base.slice(start, end) + after, before + text + after];
  const breaks = blanks.join('').split('\n').length - 1;
  return breaks === 1 && !blanks.includes('');
}
