import type { Span } from '../../engine/types.js';
import { groupsOf } from '../groups.js';
import type { Flow } from '../model.js';
import type { Side } from '../redline.js';
import type { Match } from './matches.js';
import { endOf } from './slices.js';
import { isSameTie } from './ties.js';

/**
 * Gives a paragraph its own end back, where it was matched with the like end of a later one. That would make up a join
 * or a split: `a [-b z¶ c d-]{+e+} z` becomes `a [-b-]{+e+} z¶ [-c d z-]`.
 */
export function withOwnTails(
  matches: readonly Match[],
  flows: Record<Side, Flow>,
  matched: (span: Span) => Match[],
): Match[] {
  const ties = groupsOf(matches, isSameTie);
  return ties.flatMap((tie, index) => {
    const span = index > 0 && ownTailOf(ties[index - 1].at(-1)!, tie, flows);
    return span ? matched(span) : tie;
  });
}

function ownTailOf(last: Match, tie: readonly Match[], flows: Record<Side, Flow>): Span | undefined {
  const [first] = tie;
  const goesOn = (side: Side): boolean => last[side].run.paragraph === first[side].run.paragraph;
  if (last.move !== undefined || first.move !== undefined || goesOn('old') === goesOn('new')) return undefined;
  const tailOf = (side: Side): string => flows[side].text.slice(first[side].start, first[side].run.paragraph.end);
  const tail = tailOf('new');
  const [oldEnd, newEnd] = [last.old.run.paragraph.end, last.new.run.paragraph.end];
  const isWhole = tie.reduce((sum, match) => sum + match.new.text.length, 0) === tail.length && tail === tailOf('old');
  const endsAlike = (side: Side, end: number): boolean => flows[side].text.slice(endOf(last[side]), end).endsWith(tail);
  const isParagraph = (side: Side): boolean => first[side].start === first[side].run.paragraph.start;
  if (!isWhole || isParagraph(goesOn('old') ? 'new' : 'old') || !endsAlike('old', oldEnd) || !endsAlike('new', newEnd))
    return undefined;
  return { kind: 'equal', oldStart: oldEnd - tail.length, oldEnd, newStart: newEnd - tail.length, newEnd };
}
