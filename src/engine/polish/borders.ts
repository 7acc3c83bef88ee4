import { type Block, type Box, hasBothSides, oldLength, spanning, widen } from '../box.js';
import type { Job } from '../job.js';
import { type Room, roomAfter, roomBefore, roomsOf } from '../moves/room.js';
import { BLANK, SPACE } from '../text/characters.js';
import { commonPrefix, commonSuffix } from '../text/common-ends.js';
import { isLineStart } from '../text/edges.js';

/** Shares out the text between blocks. */
export function settleBorders(job: Job, blocks: Block[]): void {
  const rooms = roomsOf(blocks);
  const open = rooms.filter((room) => hasBothSides(roomBefore(room)) || hasBothSides(roomAfter(room)));
  growOverBlanks(job, open);
  for (const room of rooms) while (handOnLastBlank(job, room));

  // Old text that stands whole beside its block is kept, though a word may run on into it from across a mark.
  const ifWhole = (range: Box, common: typeof commonPrefix): number =>
    common(job, range) === oldLength(range) ? oldLength(range) : 0;
  for (const room of open)
    widen(room.owner, ifWhole(roomBefore(room), commonSuffix), ifWhole(roomAfter(room), commonPrefix));

  // Where both sides have text beside an unmoved block, that is a replacement in it.
  for (const room of open) {
    const block = room.owner;
    if (block.moved) continue;
    const before = roomBefore(room);
    const after = roomAfter(room);
    if (hasBothSides(before)) Object.assign(block, spanning(before, block)).changes.unshift(before);
    if (hasBothSides(after)) Object.assign(block, spanning(block, after)).changes.push(after);
  }
}

/** A line keeps its own indentation, and by growing forwards first its own break. A block that moved into or out of a line comes last. */
function growOverBlanks(job: Job, rooms: Room<Block>[]): void {
  for (const room of rooms) {
    const indent = commonSuffix(job, roomBefore(room), SPACE);
    if (isLineStart(job.oldText, room.owner.oldStart - indent)) widen(room.owner, indent, 0);
  }
  const ownsLines = ({ owner }: Room<Block>): boolean =>
    !owner.moved || (isLineStart(job.oldText, owner.oldStart) && isLineStart(job.newText, owner.newStart));
  for (const turn of [rooms.filter(ownsLines), rooms]) {
    for (const room of turn) widen(room.owner, 0, commonPrefix(job, roomAfter(room), BLANK));
    for (const room of turn) widen(room.owner, commonSuffix(job, roomBefore(room), BLANK), 0);
  }
}

/**
 * A block gives up its last blank if the blocks that follow it in the two texts can then each start with one.
 * Otherwise a paragraph that moved past a blank line would show one break as deleted and another as inserted.
 */
function handOnLastBlank(job: Job, { owner, oldAfter, newAfter }: Room<Block>): boolean {
  if (!oldAfter || !newAfter || oldAfter === newAfter) return false;
  if (owner.oldEnd - 1 <= (owner.changes.at(-1)?.oldEnd ?? owner.oldStart)) return false;
  widen(owner, 0, -1);
  const heirs = [oldAfter, newAfter];
  const isBetter = heirs.every((heir) => commonSuffix(job, roomBefore(heir), BLANK) > 0);
  if (isBetter) for (const heir of heirs) widen(heir.owner, 1, 0);
  else widen(owner, 0, 1);
  return isBetter;
}
