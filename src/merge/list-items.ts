import { type Edit, isDeletion, isInsertion, moveOf } from './edits.js';

const LABEL = String.raw`[ \t#*]*(?:\p{Lu}\p{L}+ )?\(?(?:\d+(?:\.\d+)*|[a-z]|[ivx]+)[.:)]`;
const LABEL_BEFORE = new RegExp(String.raw`(?:^|\n)(${LABEL}[ \t]*)$`, 'u');
const LABEL_AT_END = new RegExp(String.raw`\n(${LABEL}[ \t]*)$`, 'u');
const MAX_LABEL_LENGTH = 40;

/**
 * The shortest way to show a new item runs into the next: `2. {+Lima⏎3. +}Rome`. As an edit it is a new line and a
 * new number, and so it leaves the other side free to edit the start of "Rome". The same goes for a lost item.
 */
export function withWholeItems(base: string, edits: readonly Edit[]): Edit[] {
  const whole: Edit[] = [];
  for (const edit of edits) {
    const isOneSided = isInsertion(edit) || isDeletion(edit);
    const parts = isOneSided && !moveOf(edit) && !edit.within ? asItemAndLabel(base, edit) : undefined;
    if (parts && parts[0].start >= (whole.at(-1)?.end ?? 0)) whole.push(...parts);
    else whole.push(edit);
  }
  return whole;
}

function asItemAndLabel(base: string, edit: Edit): [item: Edit, label: Edit] | undefined {
  const { start, end, text } = edit;
  const changed = text || base.slice(start, end);
  const nextLabel = changed.includes('\n') && LABEL_AT_END.exec(changed.slice(-MAX_LABEL_LENGTH))?.[1];
  const label = nextLabel && LABEL_BEFORE.exec(base.slice(Math.max(0, start - MAX_LABEL_LENGTH), start))?.[1];
  if (!nextLabel || !label) return undefined;
  const lineStart = start - label.length;
  if (isInsertion(edit)) {
    const item = label + text.slice(0, -nextLabel.length);
    const added = { ...edit, start: lineStart, end: lineStart, text: item, at: edit.at - label.length };
    return [added, relabelled(edit, lineStart, label, nextLabel)];
  }
  const nextStart = end - nextLabel.length;
  return [{ ...edit, start: lineStart, end: nextStart }, relabelled(edit, nextStart, nextLabel, label)];
}

/** The blanks after a label stay as they are, if both have the same. */
function relabelled(edit: Edit, start: number, from: string, to: string): Edit {
  const blanks = from.slice(from.trimEnd().length);
  const kept = to.endsWith(blanks) ? blanks.length : 0;
  return { ...edit, start, end: start + from.length - kept, text: to.slice(0, to.length - kept) };
}
