import type { MergeChoice } from 'text-diff-element/text-merge';
import { put } from '../inputs/box.js';
import { messageOf } from '../shell/messages.js';
import { type Content, memoized, redraw, state } from '../state/state.js';
import { MERGE_BOXES, type MergeBox, putWork, storedWork } from '../state/stored-merge.js';
import { readConflictMarkers, type ThreeTexts } from './conflict-markers.js';
import { EXAMPLE, MARKED_EXAMPLE } from './example.js';

// The user's texts and choices.

export const EXAMPLES: Record<MergeBox, string> = { ...EXAMPLE, marked: MARKED_EXAMPLE };
const LABELS = { base: 'original', mine: 'mine', theirs: 'theirs' };

interface Inputs {
  /** For the element, which forgets its choices unless they are set along with new texts. */
  given: Partial<ThreeTexts> & { choices: readonly MergeChoice[] };
  isComplete: boolean;
  /** For markers that are written. */
  labels: ThreeTexts;
  problem?: string;
  /** Choices whose conflicts are not in this merge, but may come back with the next key. */
  unplaced?: readonly MergeChoice[];
}

export const shownBoxes = (): MergeBox[] => (state.merge.mode === 'texts' ? ['base', 'mine', 'theirs'] : ['marked']);

const inputsOf = memoized((...contents: Content[]): Inputs => {
  const choices = [...state.merge.choices];
  const none = {
    given: { base: undefined, mine: undefined, theirs: undefined, choices },
    isComplete: false,
    labels: LABELS,
  };
  try {
    const { labels = LABELS, ...texts } = textsOf(contents);
    return 'mine' in texts ? { given: { ...texts, choices }, isComplete: true, labels } : none;
  } catch (error) {
    return { ...none, problem: messageOf(error) };
  }
});

function textsOf([first, mine, theirs]: Content[]): Partial<ThreeTexts> & { labels?: ThreeTexts } {
  if (state.merge.mode === 'markers') return first.text ? readConflictMarkers(first.text) : {};
  // A box that is still to be filled would read as a version with everything deleted.
  const isGiven = ({ text, name }: Content): boolean => text !== '' || name !== undefined;
  return isGiven(mine) && isGiven(theirs) ? { base: first.text, mine: mine.text, theirs: theirs.text } : {};
}

export const inputs = (): Inputs => inputsOf(...shownBoxes().map((box) => state.boxes[box].content));

export function takeChoices(choices: readonly MergeChoice[]): void {
  const nameOf = ({ base, mine, theirs, occurrence }: MergeChoice): string =>
    JSON.stringify([base, mine, theirs, occurrence]);
  const placed = new Set(choices.map(nameOf));
  const current = inputs();
  current.unplaced ??= state.merge.choices.filter((choice) => !placed.has(nameOf(choice)));
  state.merge.choices = [...current.unplaced, ...choices];
  redraw();
}

function hasOwnWork(): boolean {
  const isOwn = (box: MergeBox): boolean => !['', EXAMPLES[box]].includes(state.boxes[box].content.text);
  return MERGE_BOXES.some(isOwn) || state.merge.choices.some(({ own }) => own !== undefined);
}

export function replaceTexts(texts: Partial<Record<MergeBox, string>>): void {
  if (hasOwnWork()) state.merge.displaced = storedWork();
  state.merge.choices = [];
  for (const box of shownBoxes()) put(state.boxes[box], { text: texts[box] ?? '' });
}

/** Swaps, so that it loses nothing either. */
export function bringWorkBack(): void {
  const work = state.merge.displaced!;
  state.merge.displaced = hasOwnWork() ? storedWork() : undefined;
  putWork(work);
}

/** A text that a file has displaced comes back with the rest of its work. */
export function gatherDisplaced(): void {
  for (const name of MERGE_BOXES) {
    const box = state.boxes[name];
    if (box.displaced) state.merge.displaced = storedWork({ [name]: box.displaced });
    box.displaced = undefined;
  }
}
