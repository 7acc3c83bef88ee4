import { hasBreak, hasLetter, IN_WORD, NOT_LETTER, skip } from '../../engine/text/characters.js';
import type { Line, Outline } from '../../engine/text/outline.js';
import { isRepeated } from '../../engine/text/repeats.js';
import { type Edit, moveOf } from '../edits.js';
import type { Range } from '../types.js';
import { MAX_REACH, openingOf, type Signature, signatureOf, standsAt, standsNear, unitAt } from './signatures.js';
import { firstAddedLine, inkBefore, type Scene } from './version.js';

/** A place in the base, with its signature, and where the other side's diff says that it went. */
interface Trace {
  readonly place: Range;
  readonly signature: Signature;
  readonly placeNow: Range;
}

/**
 * An edit to text that many records have is known by the name nearest to it. If the other side has that name at another
 * place than the diff leads to, or another record's name there, the diff may have guessed wrong, and it is a conflict.
 */
export function withItsRecord(scene: Scene, edit: Edit): Edit {
  const nearby = scene.other.editsAt({ start: edit.start - MAX_REACH, end: edit.end + MAX_REACH });
  const trace = nearby.length > 0 ? traceOf(scene, edit) : undefined;
  if (!trace) return edit;
  const { start, end, isBefore } = trace.signature;
  const nameAt = isBefore ? start : end - 1;
  const isRenamed = scene.other.placeOf(nameAt) === undefined;
  // A record with a new name may be another. Among records that moved, or if whole lines went with the name, it likely is.
  const renaming = isRenamed ? scene.other.editAt(nameAt) : undefined;
  const isReplaced = nearby.some(moveOf)
    ? isRenamed || !keepsOpening(scene, trace)
    : renaming !== undefined && hasBreak(scene.base.text, renaming.start, renaming.end);
  if (isReplaced || opensAsAnother(scene, trace) || isSignedOtherwise(scene, trace)) {
    return { ...edit, conflict: 'record', rival: { start, end } };
  }
  return isRenamed && !standsAt(scene.other.text, trace.placeNow, trace.signature) ? { ...edit, flag: 'record' } : edit;
}

function traceOf(scene: Scene, edit: Edit): Trace | undefined {
  const place = targetOf(scene, edit);
  if (!place || !hasLookAlikes(scene.base, place)) return undefined;
  // A point goes with the character before it.
  const step = place.start === place.end ? 1 : 0;
  const kept = scene.other.placeOf(place.start - step);
  const signature = kept === undefined ? undefined : signatureOf(scene.base, place);
  if (kept === undefined || !signature) return undefined;
  return { place, signature, placeNow: { start: kept + step, end: kept + step + place.end - place.start } };
}

function keepsOpening({ base, other }: Scene, { place, placeNow }: Trace): boolean {
  return other.text.endsWith(openingOf(base, place), placeNow.start);
}

/** Whether the sentence had its name before the place, and has changed openings with another. */
function opensAsAnother(scene: Scene, trace: Trace): boolean {
  const { base, other } = scene;
  const { place, signature, placeNow } = trace;
  const opening = openingOf(base, place);
  if (keepsOpening(scene, trace) || !opening.endsWith(signature.text)) return false;
  return standsNear(base.text, place, openingOf(other.outline, placeNow)) || standsNear(other.text, placeNow, opening);
}

/** Whether the signature has gone to another place, or that of another place has come here. */
function isSignedOtherwise({ base, other }: Scene, { place, signature, placeNow }: Trace): boolean {
  if (standsAt(other.text, placeNow, signature)) return false;
  if (standsNear(other.text, placeNow, signature.text)) return true;
  const now = signatureOf(other.outline, placeNow);
  return now !== undefined && !standsAt(base.text, place, now) && standsNear(base.text, place, now.text);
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
  return isRepeated(text, rest, MAX_REACH);
}
