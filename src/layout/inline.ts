import { countWords } from '../engine/text/characters.js';
import { graphemeStart } from '../engine/text/graphemes.js';
import { clip, clipRule, type Range, without } from './clip.js';
import { type Fold, foldBefore, type Folding, STEP_LINES } from './folds.js';
import { type Fragment, isUnchanged, type Reading } from './fragments.js';
import { Outline } from './outline.js';
import type { Steps } from './steps.js';

/** Less than this is left between two opened ranges only by rounding. */
const MIN_FOLD_LENGTH = 4;

/** One flowing text: the fragments in reading order, with folds in the place of long unchanged stretches. */
export function* inlineLayout(
  reading: Reading,
  { context, opened = [], excerpts = [] }: Folding,
): Steps<(Fragment | Fold)[]> {
  const { newText, fragments } = reading;
  const rule = clipRule(context);
  const outline = new Outline(newText);
  const items: (Fragment | Fold)[] = [];
  let excerptsPassed = 0;

  for (const [index, fragment] of fragments.entries()) {
    yield;
    const excerpt = excerpts.at(excerptsPassed);
    if (excerpt && fragment.oldStart >= excerpt.oldStart && fragment.newStart >= excerpt.newStart) {
      items.push(foldBefore(excerpts[excerptsPassed++]));
    }
    const { newStart, newEnd } = fragment;
    const mayFold = isUnchanged(fragment) && context < Infinity && excerpts.length === 0;
    const hidden =
      mayFold && clip(newText, { start: newStart, end: newEnd }, rule, index === 0, index === fragments.length - 1);
    if (!hidden) {
      items.push(fragment);
      continue;
    }

    const { toOld, toNew } = mapping(reading, fragment);
    let shownFrom = newStart;
    const showUpTo = (end: number): void => {
      if (end > shownFrom) items.push({ ...fragment, newStart: shownFrom, newEnd: end });
    };
    for (const range of without(hidden, opened.map(toNew))) {
      if (range.end - range.start < MIN_FOLD_LENGTH) continue;
      showUpTo(range.start);
      items.push({
        kind: 'fold',
        ...toOld(range),
        size: () => Math.ceil(countWords(newText, range.start, range.end)),
        title: () => (range.end < newText.length ? outline.titleAt(range.end) : ''),
        step: () => stepOf(newText, range).map(toOld),
      });
      shownFrom = range.end;
    }
    showUpTo(newEnd);
  }
  return items;
}

function stepOf(text: string, range: Range): Range[] {
  const rest = clip(
    text,
    range,
    clipRule(STEP_LINES),
    range.start === 0 && range.end < text.length,
    range.end === text.length,
  );
  return rest ? without(range, [rest]) : [];
}

/** Between the two sides of equal text, which differ in length where line endings or blanks are ignored. */
function mapping({ newText }: Reading, fragment: Fragment): Record<'toOld' | 'toNew', (range: Range) => Range> {
  const { oldStart, oldEnd, newStart, newEnd } = fragment;
  const scale = (oldEnd - oldStart) / (newEnd - newStart) || 1;
  const oldAt = (at: number): number => oldStart + (at - newStart) * scale;
  const newAt = (at: number): number => graphemeStart(newText, newStart + Math.round((at - oldStart) / scale));
  return {
    toOld: ({ start, end }) => ({ start: oldAt(start), end: oldAt(end) }),
    toNew: ({ start, end }) => ({ start: newAt(start), end: newAt(end) }),
  };
}
