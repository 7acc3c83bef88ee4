// A running header is in the text once, so its letters are compared where it first stands. Its repeats are looked at here.
import type { Steps } from '../../layout/steps.js';
import { type Area, both, type Both, linesOf, otherThan, SIDES } from './rects.js';
import { type Blot, NO_PARTNER, type Survey } from './survey.js';
import type { LookChange } from './types.js';

/** Repeats that are struck out or hidden, where the other file has those letters so on no page. */
export function* blottedRepeats(surveys: Both<Survey>): Steps<LookChange[]> {
  const changes: LookChange[] = [];
  for (const side of SIDES) {
    const [own, other] = [surveys[side], surveys[otherThan(side)]];
    for (const name of ['struck', 'hidden'] satisfies Blot[]) {
      yield;
      const isSoAtFirst = ({ styles, styleIds }: Survey, offset: number): boolean =>
        styles[styleIds[offset]]?.[name === 'struck' ? 'isStruck' : 'isHidden'] ?? false;
      const theirs = new Set(other.blotted[name].map(({ offset }) => offset));
      const letters = own.blotted[name].filter(({ offset }) => {
        const partner = own.partners[offset];
        return (
          partner !== NO_PARTNER && !theirs.has(partner) && !isSoAtFirst(own, offset) && !isSoAtFirst(other, partner)
        );
      });
      if (letters.length === 0) continue;
      changes.push({
        aspect: 'style',
        restyle: { lost: side === 'old' ? [{ name }] : [], gained: side === 'new' ? [{ name }] : [] },
        areas: both((each): Area[] => (each === side ? linesOf(letters) : [])),
      });
    }
  }
  return changes;
}
