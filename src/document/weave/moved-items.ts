// The engine moves nothing under three words, as that may be chance. Within its list, an item of any length has moved.
import { firstIndex } from '../../engine/search.js';
import type { Span } from '../../engine/types.js';
import { groupsOf } from '../groups.js';
import { type Block, type Flow, isList, type Paragraph } from '../model.js';
import { uniqueMatches } from '../pair/pair-up.js';
import type { Side } from '../redline.js';
import type { Match } from './matches.js';
import { endOf } from './slices.js';

/** A short item such as "eve: guest" is known by what stands before its value. */
const NAME = /^.*?\p{L}.*?(: |：| [-–—=] )/u;
const MAX_NAMED_LENGTH = 50;

const nameOf = (text: string): string => (text.length <= MAX_NAMED_LENGTH && NAME.exec(text)?.[0]) || text;

const listOf = ({ path }: Paragraph): Block | undefined => path.findLast(isList);

/** What is equal in the items that `matches` leave deleted at one place of a list, and inserted at another. */
export function movedItems(matches: readonly Match[], flows: Record<Side, Flow>): Span[] {
  const olds = unmatchedItems(matches, flows.old, 'old');
  const news = olds.length > 0 ? unmatchedItems(matches, flows.new, 'new') : [];
  if (news.length === 0) return [];

  const staying = matches.filter(({ move }) => move === undefined);
  const successors = new Map(
    staying.map((match) => [listOf(match.old.run.paragraph), listOf(match.new.run.paragraph)]),
  );
  const gapOf = ({ start }: Paragraph, side: Side): number =>
    firstIndex(staying.length, (index) => staying[index][side].start > start);
  const textsOf = (items: readonly Paragraph[], side: Side): string[] =>
    items.map(({ start, end }) => flows[side].text.slice(start, end));
  const [oldTexts, newTexts] = [textsOf(olds, 'old'), textsOf(news, 'new')];

  const spans = new Map<Paragraph, Span>();
  for (const [oldKeys, newKeys] of [
    [oldTexts, newTexts],
    [oldTexts.map(nameOf), newTexts.map(nameOf)],
  ]) {
    for (const { oldStart: oldIndex, newStart: newIndex } of uniqueMatches(oldKeys, newKeys)) {
      const [from, to, { length }] = [olds[oldIndex], news[newIndex], oldKeys[oldIndex]];
      if (spans.has(to) || successors.get(listOf(from)) !== listOf(to) || gapOf(from, 'old') === gapOf(to, 'new'))
        continue;
      spans.set(to, {
        kind: 'equal',
        oldStart: from.start,
        oldEnd: from.start + length,
        newStart: to.start,
        newEnd: to.start + length,
        move: spans.size,
      });
    }
  }
  return [...spans.values()];
}

/** Those within another move are its edits. */
function unmatchedItems(matches: readonly Match[], { runs }: Flow, side: Side): Paragraph[] {
  const items = runs.flatMap(({ start, paragraph }) =>
    start === paragraph.start && !paragraph.isSolid && listOf(paragraph) ? [paragraph] : [],
  );
  if (items.length === 0) return items;
  const extents = groupsOf(matches, (last, next) => last.move !== undefined && last.move === next.move)
    .map((group) => ({ start: group[0][side].start, end: endOf(group.at(-1)![side]) }))
    .sort((a, b) => a.start - b.start);
  return items.filter(({ start, end }) => {
    const next = extents[firstIndex(extents.length, (index) => extents[index].end > start)];
    return !next || next.start >= end;
  });
}
