import { hasBreak } from '../../engine/text/characters.js';
import { isSectionHeading, keyOf, type Line, type Outline, parentFor } from '../../engine/text/outline.js';
import { isRepeated, isRepeatedOpening } from '../../engine/text/repeats.js';
import { type Edit, moveOf } from '../edits.js';
import { firstAddedLine, inkBefore, type Scene } from './version.js';

const MAX_NAME_WORDS = 4;

/**
 * Added lines belong to the item, key, comment or heading that they hang from. They follow it if the other side
 * moved it, conflict if that side deleted it or put another in between, and are flagged under another heading.
 */
export function withItsParent(scene: Scene, edit: Edit): Edit {
  const { base, own, other } = scene;
  const line = firstAddedLine(scene, edit);
  if (!line) return edit;
  const parent = inBase(scene, line.parent);
  const holder = lineBelowRemark(scene, edit, line) ?? headOfTakenGroup(scene, edit, line) ?? parent;
  const conflicting: Edit = { ...edit, conflict: 'parent', rival: holder };
  if (holder && !other.lineFor(holder)) return conflicting;

  const lastInk = inkBefore(base.text, edit);
  const block = holder && other.editAt(holder.start)?.leaves;
  const around = other.editAt(edit.start - 1)?.leaves;
  let start = edit.start;
  if (block) start = Math.min(Math.max(start, block.start), block.end);
  // The blank line above the lines may have left with the next block.
  else if (holder && around && lastInk < around.start) start = around.start;
  const shifted = shiftedTo(base.text, edit, start);
  if (!shifted) return conflicting;
  const placed = block ? { ...shifted, follows: block } : shifted;
  if (holder && holder.start >= edit.start) return placed;

  const place = other.placeAfter(lastInk, block !== undefined || (around !== undefined && edit.start < around.end));
  const oldParent = parentFor(line, base.lineAt(lastInk));
  const newParent = parentFor(line, other.outline.lineAt(place - 1));
  const isKept = (head: Line | undefined): boolean => newParent === (head && other.lineFor(head));
  if (parent && !isSectionHeading(parent) && !isKept(parent) && !isKept(oldParent))
    return { ...conflicting, rival: parent };
  const heading = headingOver(other.outline, newParent);
  const keepsHeading = heading === headingOver(base, oldParent) || heading === headingOver(own.outline, line.parent);
  const isRenamed = oldParent && newParent && hasLostWord(base.textOf(oldParent), other.outline.textOf(newParent));
  return keepsHeading && !(isRenamed && oldParent === parent) ? placed : { ...placed, flag: 'heading' };
}

function hasLostWord(before: string, now: string): boolean {
  const kept = new Set(now.match(/\p{L}+/gu));
  // A sentence that leads in to a list is no name.
  const words = before.match(/\p{L}+/gu) ?? [];
  return words.length <= MAX_NAME_WORDS && words.some((word) => !kept.has(word));
}

function inBase({ base, own }: Scene, line: Line | undefined): Line | undefined {
  const origin = line && own.originOf(line);
  return origin === undefined ? undefined : base.lineAt(origin);
}

/** A comment or a decorator is about the line below it. */
function lineBelowRemark(scene: Scene, edit: Edit, first: Line): Line | undefined {
  const { lines } = scene.own.outline;
  let index = scene.own.outline.indexAt(first.start);
  const isAdded = (line?: Line): boolean => line !== undefined && line.start < edit.at + edit.text.length;
  while (isAdded(lines[index]) && lines[index].kind === 'remark') index++;
  const below = lines.at(index);
  return below?.above && !isAdded(below) && first.above?.kind !== 'remark' ? inBase(scene, below) : undefined;
}

/** Lines that are not indented still belong to a group, if the other side took all of one from right above them. */
function headOfTakenGroup({ base, own, other }: Scene, edit: Edit, line: Line): Line | undefined {
  const lastInk = inkBefore(base.text, edit);
  const taken = other.editAt(lastInk);
  if (!taken || line.above?.indent !== line.indent) return undefined;
  const lastIndex = base.indexAt(lastInk);
  const lines = base.lines.slice(base.indexAt(taken.start - 1) + 1, lastIndex + 1);
  // A line that was only reworded is still there.
  if (taken.text !== '' && !hasBreak(base.text, taken.start, lastInk)) return undefined;
  const head = lines.findLast((each) => each.kind === 'remark' || !each.above);
  const isWholeParagraph = head && !base.lines[lastIndex + 1]?.above;
  if (isWholeParagraph || (head?.kind === 'remark' && line.kind !== 'remark')) return head;
  return headOfFields(base, lines, own.outline.textOf(keyOf(own.text, line)));
}

/** The last line with a name of its own, if those below it are fields that its look-alikes have too. */
function headOfFields(base: Outline, lines: readonly Line[], addedKey: string): Line | undefined {
  const head = lines.findLast((line) => !isRepeated(base.text, line));
  if (!head || head === lines.at(-1)) return undefined;
  const key = keyOf(base.text, head);
  return isRepeatedOpening(base.text, key) && base.textOf(key) !== addedKey ? head : undefined;
}

/** The same insertion on the other side of some blanks; nothing if more lies between, or it would read differently. */
function shiftedTo(base: string, edit: Edit, at: number): Edit | undefined {
  const { start, text } = edit;
  if (at === start) return edit;
  const blanks = base.slice(Math.min(at, start), Math.max(at, start));
  const fits = at < start ? text.endsWith(blanks) : text.startsWith(blanks);
  if (moveOf(edit) || /\S/.test(blanks) || !fits) return undefined;
  return {
    ...edit,
    start: at,
    end: at,
    text: at < start ? blanks + text.slice(0, -blanks.length) : text.slice(blanks.length) + blanks,
  };
}

/** The words of the nearest heading, from `first` upwards. */
function headingOver(outline: Outline, first: Line | undefined): string {
  let head = first;
  while (head && !isSectionHeading(head)) head = head.parent;
  return head ? outline.textOf(head).replace(/^[#=\s]+|[#=\s]+$/g, '') : '';
}
