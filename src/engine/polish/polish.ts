import { type Block, type Box, box, hasBothSides, oldLength, spanning, widen } from '../box.js';
import type { Job } from '../job.js';
import { roomAfter, roomBefore, roomsOf } from '../moves/room.js';
import { commonPrefix, commonSuffix } from '../text/common-ends.js';
import { absorbShortMatches } from './absorb.js';
import { dropIgnoredBlanks, growOverBlanks, trimCommonBlanks } from './blanks.js';
import { widenToDictionaryWords } from './dictionary.js';
import { keepGraphemesWhole } from './graphemes.js';
import { refineWords } from './refine.js';
import { slideChanges } from './slide.js';

/** Makes true changes readable. Each pass takes a block and returns its new list of changes. */
export function polish(job: Job, blocks: Block[]): Block[] {
  if (blocks.length > 1) settleBorders(job, blocks);
  const polished: Block[] = [];
  for (const block of blocks) {
    if (block.changes.length > 0) {
      block.changes = trimCommonBlanks(job, block);
      block.changes = slideChanges(job, block);
      block.changes = absorbShortMatches(job, block);
      if (!job.settings.splitters.word) block.changes = widenToDictionaryWords(job, block);
      if (job.settings.refineWords) block.changes = refineWords(job, block);
    }
    if (!keepGraphemesWhole(job, block)) continue;
    if (job.settings.ignoreWhitespace) block.changes = dropIgnoredBlanks(job, block);
    polished.push(block);
  }
  return polished;
}

/** Shares out the text between blocks. Where both sides have some beside an unmoved block, that is a replacement in it. */
function settleBorders(job: Job, blocks: Block[]): void {
  const all = roomsOf(blocks, box(0, job.oldText.length, 0, job.newText.length));
  const rooms = all.filter((room) => hasBothSides(roomBefore(room)) || hasBothSides(roomAfter(room)));
  growOverBlanks(job, rooms);
  // Old text that stands whole beside its block is kept, though a word may run on into it from across a mark.
  const whole = (range: Box, common: typeof commonPrefix): number =>
    common(job.oldText, job.newText, range) === oldLength(range) ? oldLength(range) : 0;
  for (const room of rooms)
    widen(room.owner, whole(roomBefore(room), commonSuffix), whole(roomAfter(room), commonPrefix));
  for (const room of rooms) {
    const block = room.owner;
    if (block.moved) continue;
    const before = roomBefore(room);
    const after = roomAfter(room);
    if (hasBothSides(before)) Object.assign(block, spanning(before, block)).changes.unshift(before);
    if (hasBothSides(after)) Object.assign(block, spanning(block, after)).changes.push(after);
  }
}
