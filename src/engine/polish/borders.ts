import { type Block, extentsOf } from '../blocks.js';
import type { Context } from '../context.js';
import { NO_NEIGHBOUR, Placement } from '../placement.js';
import { endOf, hasBothSides, isEmpty, map, oldLength, type Region, region, shrunk, spanning } from '../region.js';
import { isOnlyBlanks } from '../text/blanks.js';
import { BLANK, hasBreak, skip, SPACE } from '../text/characters.js';
import { commonPrefixOf, commonSuffixOf, isEqual } from '../text/common-ends.js';
import { endsAt, isLineStart, nearestUnitEdge, startsAt } from '../text/edges.js';

/** Shares out the text between blocks. What is left outside them is deleted or inserted. */
export function settleBorders(context: Context, blocks: readonly Block[]): readonly Block[] {
  if (blocks.length === 1) return blocks;
  const borders = new Borders(context, blocks);
  borders.shareBlanks();
  for (const index of blocks.keys()) borders.handOnLastBlanks(index);
  borders.shareEqualText();
  return map(blocks, (_, index) => borders.finish(index));
}

/** The extents of blocks while they grow. */
class Borders {
  private readonly placement: Placement;
  /** The blocks that have text beside them in both texts. */
  private readonly withFreeText: readonly number[];

  constructor(
    private readonly context: Context,
    private readonly blocks: readonly Block[],
  ) {
    const placement = new Placement(extentsOf(blocks), context.whole);
    this.placement = placement;
    this.withFreeText = [...blocks.keys()].filter(
      (index) => hasBothSides(placement.freeBefore(index)) || hasBothSides(placement.freeAfter(index)),
    );
  }

  /** A line keeps its own indentation and break. A block that moved into or out of a line comes last. */
  shareBlanks(): void {
    const { context, blocks, placement, withFreeText } = this;
    for (const index of withFreeText) placement.grow(index, indentationBefore(context, placement.freeBefore(index)), 0);
    const ownsLines = (index: number): boolean =>
      !blocks[index].isMoved || startsAt(isLineStart, context, placement.regions[index]);
    for (const turn of [withFreeText.filter(ownsLines), withFreeText]) {
      // Forwards first, so that a break goes to the line that it ends.
      for (const index of turn)
        placement.grow(index, 0, blanksAfter(context, placement.freeAfter(index), blocks[index]));
      for (const index of turn) placement.grow(index, this.blanksBefore(index), 0);
    }
  }

  /**
   * A block gives up its last blank if the blocks that follow it in the two texts can then each start with one.
   * Otherwise a paragraph that moved past a blank line would show one break as deleted and another as inserted.
   */
  handOnLastBlanks(index: number): void {
    const { placement } = this;
    const { regions } = placement;
    const followers = [placement.inOld.next[index], placement.inNew.next[index]];
    if (!placement.divergesAfter(index) || followers.includes(NO_NEIGHBOUR)) return;
    const lastMatchStart = this.blocks[index].changes.at(-1)?.oldEnd ?? regions[index].oldStart;
    while (regions[index].oldEnd - 1 > lastMatchStart) {
      const withBlank = regions[index];
      regions[index] = shrunk(withBlank, 0, 1);
      if (!followers.every((follower) => this.blanksBefore(follower) > 0)) {
        regions[index] = withBlank;
        return;
      }
      for (const follower of followers) placement.grow(follower, 1, 0);
    }
  }

  /**
   * Equal text was not matched where a word runs on into it from across a mark. And text
   * that would be deleted beside one end of a move and inserted beside the other went with it.
   */
  shareEqualText(): void {
    const { context, blocks, placement, withFreeText } = this;
    for (const index of withFreeText.filter((each) => !blocks[each].isMoved))
      placement.growOverWholeText(context, index);
    const lengthIfEqual = (free: Region): number =>
      isEqual(context, free) && !isOnlyBlanks(context, free) ? oldLength(free) : 0;
    for (const index of withFreeText.filter((each) => blocks[each].isMoved)) {
      placement.grow(index, lengthIfEqual(placement.freeBefore(index)), lengthIfEqual(placement.freeAfter(index)));
    }
  }

  /** Where both sides still have text beside an unmoved block, it takes that as a replacement. */
  finish(index: number): Block {
    const { placement } = this;
    const block = this.blocks[index];
    if (block.isMoved) return { extent: placement.regions[index], changes: block.changes, isMoved: true };
    const before = changeBefore(this.context, placement.freeBefore(index));
    const free = placement.freeAfter(index);
    const after = hasBothSides(free) ? free : endOf(placement.regions[index]);
    const extent = spanning(before, after);
    placement.regions[index] = extent;
    return { extent, changes: [before, ...block.changes, after].filter((change) => !isEmpty(change)), isMoved: false };
  }

  private blanksBefore(index: number): number {
    return blanksBefore(this.context, this.placement.freeBefore(index), this.blocks[index]);
  }
}

function indentationBefore(context: Context, free: Region): number {
  const length = commonSuffixOf(SPACE, context, free);
  return isLineStart(context.oldText, free.oldEnd - length) ? length : 0;
}

/** The equal blanks at the start of the `free` text after a block. A move leaves the next line its indentation. */
function blanksAfter(context: Context, free: Region, { isMoved }: Block): number {
  const length = commonPrefixOf(BLANK, context, free);
  const withoutSpaces = skip(context.oldText, free.oldStart + length, free.oldStart, SPACE);
  return isMoved && isLineStart(context.oldText, withoutSpaces) ? withoutSpaces - free.oldStart : length;
}

/** The same before a block. A move leaves the line before it its break. */
function blanksBefore(context: Context, free: Region, { isMoved }: Block): number {
  let length = commonSuffixOf(BLANK, context, free);
  if (!isMoved) return length;
  const startsLine = (): boolean => endsAt(isLineStart, context, shrunk(free, 0, length));
  while (hasBreak(context.oldText, free.oldEnd - length, free.oldEnd) && !startsLine()) length--;
  return length;
}

/** The deleted start of a block's first sentence stays with it, and not on the far side of a move that came between. */
function changeBefore({ oldText }: Context, free: Region): Region {
  if (hasBothSides(free)) return free;
  return region(nearestUnitEdge(oldText, free.oldEnd, free.oldStart), free.oldEnd, free.newEnd, free.newEnd);
}
