import { hasBreak, hasLetter, IN_WORD, NOT_LETTER, skip } from '../../engine/text/characters.js';
import { nearestUnitEdge } from '../../engine/text/edges.js';
import type { Line, Outline } from '../../engine/text/outline.js';
import { isRepeated } from '../../engine/text/repeats.js';
import { type Edit, moveOf } from '../edits.js';
import type { Range } from '../types.js';
import { firstAddedLine, inkBefore, NEARBY, type Scene } from './version.js';

/** A record's name is no further from its values. */
const MAX_REACH = 600;
const MAX_WORDS = 60;

/** The text that tells a place from its look-alikes. It ends at the place, or else starts there. */
interface Signature {
  readonly text: string;
  readonly isBefore: boolean;
}

/**
 * An edit to text that many records have is known by the name nearest to it. If the other side has that name at another
 * place than the diff leads to, or another record's name there, the diff may have guessed wrong, and it is a conflict.
 */
export function withItsRecord(scene: Scene, edit: Edit): Edit {
  const { base, other } = scene;
  const target = targetOf(scene, edit);
  const nearby = other.editsAt({ start: edit.start - MAX_REACH, end: edit.end + MAX_REACH });
  if (!target || nearby.length === 0 || !hasLookAlikes(base, target)) return edit;
  const isPoint = target.start === target.end;
  const kept = other.placeOf(isPoint ? target.start - 1 : target.start);
  if (kept === undefined) return edit;
  const start = isPoint ? kept + 1 : kept;
  const there = { start, end: start + target.end - target.start };

  const signature = signatureOf(base, target);
  if (!signature) return edit;
  const { length } = signature.text;
  const rival = signature.isBefore
    ? { start: target.start - length, end: target.start }
    : { start: target.end, end: target.end + length };
  const nameAt = signature.isBefore ? rival.start : rival.end - 1;
  const isRenamed = other.placeOf(nameAt) === undefined;
  const renaming = isRenamed ? other.editAt(nameAt) : undefined;
  // A record with a new name may be another. It most likely is if the name went with whole lines, or records moved.
  const mayBeAnother = nearby.some(moveOf)
    ? isRenamed || !other.text.endsWith(openingOf(base, target), there.start)
    : renaming && hasBreak(base.text, renaming.start, renaming.end);
  if (mayBeAnother) return { ...edit, conflict: 'record', rival };
  if (standsAt(other.text, there, signature)) return edit;

  const otherSignature = signatureOf(other.outline, there);
  const isMixedUp =
    standsNear(other.text, there, signature) ||
    (otherSignature && !standsAt(base.text, target, otherSignature) && standsNear(base.text, target, otherSignature));
  if (isMixedUp) return { ...edit, conflict: 'record', rival };
  return isRenamed ? { ...edit, flag: 'record' } : edit;
}

/** What an edit changes; for one more line of a record, the end of the line above. Whole new records have none. */
function targetOf(scene: Scene, edit: Edit): Range | undefined {
  if (moveOf(edit) || (scene.base.text.slice(edit.start, edit.end) + edit.text).trim() === '') return undefined;
  const line = firstAddedLine(scene, edit);
  if (!line) return edit;
  const isOneMoreLine = line.above && line.indent >= line.above.indent && !/\S\s*\n\s*\S/.test(edit.text);
  const at = inkBefore(scene.base.text, edit) + 1;
  const isBelowField = isOneMoreLine && at > 0 && isRepeated(scene.base.text, scene.base.lineAt(at - 1)!);
  return isBelowField ? { start: at, end: at } : undefined;
}

/** Whether what stands at a place, and after it in its sentence, is found nearby too; or its line is shaped like the next. */
function hasLookAlikes(outline: Outline, { start, end }: Range): boolean {
  const { text, lines } = outline;
  const index = outline.indexAt(start);
  if (index < 0 || end > lines[index].end) return false;
  const unit = unitAt(text, lines[index], { start, end });
  const shapeOf = (line?: Line): string => (line ? outline.textOf(line).replace(/[\p{L}\p{M}\p{N} .]+/gu, 'w') : '');
  const isShaped = (shape: string): boolean =>
    shape.length > 1 && [index - 1, index + 1].some((each) => shapeOf(lines[each]) === shape);
  if (lines[index].end - lines[index].start <= MAX_REACH && isShaped(shapeOf(lines[index]))) return true;
  const rest = hasLetter(text, end, unit.end)
    ? { start, end: unit.end }
    : { start: skip(text, skip(text, start, unit.start, NOT_LETTER), unit.start, IN_WORD), end: unit.end };
  return isRepeated(text, rest);
}

function unitAt(text: string, line: Line, { start, end }: Range): Range {
  return {
    start: nearestUnitEdge(text, Math.max(line.start, start - 1), Math.max(line.start, start - MAX_REACH)),
    end: nearestUnitEdge(text, Math.min(end, line.end), Math.min(line.end, end + MAX_REACH)),
  };
}

/** A place's sentence up to it, without the number of its item. */
function openingOf(outline: Outline, place: Range): string {
  const { start } = unitAt(outline.text, outline.lineAt(place.start)!, place);
  return outline.text.slice(start, place.start).replace(/^[\s|(]*\d{1,3}\b|^\s+/, '');
}

/** The fewest words that no look-alike has: from its sentence, else from its block, else from the lines above. */
function signatureOf(outline: Outline, place: Range): Signature | undefined {
  const { text } = outline;
  const line = outline.lineAt(place.start);
  if (!line) return undefined;
  const block = line.parent && { start: line.parent.start, end: line.parent.blockEnd };
  const above = { start: 0, end: place.end };
  for (const scope of [unitAt(text, line, place), block, above]) {
    const signature = scope && (wordsBefore(text, place.start, scope) ?? wordsAfter(text, place.end, scope));
    if (signature) return signature;
  }
  return undefined;
}

function wordsBefore(text: string, end: number, scope: Range): Signature | undefined {
  const limit = Math.max(scope.start, end - MAX_REACH);
  let start = end;
  for (let count = 0; count < MAX_WORDS; count++) {
    const wordEnd = skip(text, start, limit, NOT_LETTER);
    if (wordEnd <= limit) return undefined;
    start = Math.min(wordEnd - 1, skip(text, wordEnd, limit, IN_WORD));
    // The number of an item changes with its place.
    const isCount = /^\d{1,3}$/.test(text.slice(start, wordEnd)) && /^[.)] /.test(text.slice(wordEnd, wordEnd + 2));
    if (isCount) return undefined;
    if (!isRepeated(text, { start, end })) return { text: text.slice(start, end), isBefore: true };
  }
  return undefined;
}

function wordsAfter(text: string, start: number, scope: Range): Signature | undefined {
  const limit = Math.min(scope.end, start + MAX_REACH);
  let end = start;
  for (let count = 0; count < MAX_WORDS; count++) {
    const wordStart = skip(text, end, limit, NOT_LETTER);
    if (wordStart >= limit) return undefined;
    end = Math.max(wordStart + 1, skip(text, wordStart, limit, IN_WORD));
    if (!isRepeated(text, { start, end })) return { text: text.slice(start, end), isBefore: false };
  }
  return undefined;
}

function standsAt(text: string, place: Range, signature: Signature): boolean {
  return signature.isBefore ? text.endsWith(signature.text, place.start) : text.startsWith(signature.text, place.end);
}

function standsNear(text: string, place: Range, signature: Signature): boolean {
  return text.slice(Math.max(0, place.start - NEARBY), place.end + NEARBY).includes(signature.text);
}
