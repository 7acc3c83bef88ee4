// A tie is what one old paragraph and one new one have in common: a series of matches.
import { groupsOf } from '../groups.js';
import type { Flow } from '../model.js';
import type { Side } from '../redline.js';
import type { Match } from './matches.js';
import { slicesIn } from './slices.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/**
 * Drops the matches that would tie two paragraphs together for no good reason: by a full stop or a blank
 * alone, by a stray word, or across a deleted table, which cannot be shown within a paragraph.
 */
export function withoutWeakTies(matches: readonly Match[], oldFlow: Flow): Match[] {
  const kept: Match[] = [];
  const lastOfMove = new Map<number | undefined, Match>();
  const ties = groupsOf(matches, isSameTie);
  for (const [index, tie] of ties.entries()) {
    const [first] = tie;
    const last = lastOfMove.get(first.move);
    const isJoin = last?.new.run.paragraph === first.new.run.paragraph;
    const between = isJoin ? slicesIn(oldFlow, last.old.run.paragraph.end, first.old.run.paragraph.start) : [];
    if (between.some(({ run }) => run.paragraph.isSolid)) continue;
    const carriesOn = isJoin && last.old.run.paragraph === first.old.run.paragraph;
    if (!carriesOn && (!isStrong(tie) || isChance(tie, [ties[index - 1], ties[index + 1]]))) continue;
    for (const match of tie) kept.push(match);
    lastOfMove.set(first.move, first);
  }
  return kept;
}

export function isSameTie(a: Match, b: Match): boolean {
  return (
    a.move === b.move && a.old.run.paragraph === b.old.run.paragraph && a.new.run.paragraph === b.new.run.paragraph
  );
}

/** A tie is slight if it has fewer characters than this, and a smaller share of both its paragraphs. */
const SLIGHT_LENGTH = 20;
const SLIGHT_SHARE = 0.15;

/** Whether a word or two that two paragraphs happen to share would make up a split or a join. */
function isChance(tie: readonly Match[], neighbours: readonly (Match[] | undefined)[]): boolean {
  const [first] = tie;
  if (first.move !== undefined) return false;
  const shares = (other: Match, side: Side): boolean => other[side].run.paragraph === first[side].run.paragraph;
  const isBranch = neighbours.some(
    (other) => other && other[0].move === undefined && shares(other[0], 'old') !== shares(other[0], 'new'),
  );
  return isBranch && lengthOf(tie) < Math.min(SLIGHT_LENGTH, SLIGHT_SHARE * shorterParagraphOf(first));
}

const lengthOf = (tie: readonly Match[]): number => tie.reduce((sum, match) => sum + match.new.text.length, 0);

function shorterParagraphOf(match: Match): number {
  return Math.min(...[match.old, match.new].map(({ run: { paragraph } }) => paragraph.end - paragraph.start));
}

function isStrong(tie: readonly Match[]): boolean {
  return tie.some((match) => WORD_CHARACTER.test(match.new.text)) || 2 * lengthOf(tie) >= shorterParagraphOf(tie[0]);
}
