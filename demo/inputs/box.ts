import { decodeText } from 'text-diff-element/patch';
import { focusResult } from '../shell/controls.js';
import { t } from '../shell/language.js';
import { complain, messageOf, tell } from '../shell/messages.js';
import { type Box, changed, type Content, redraw, setOptions, state } from '../state/state.js';
import { isExample } from './examples.js';
import { afterEdit, withLf } from './line-endings.js';
import { openFile } from './open-file.js';

// What can happen to a box of text.

/** A textarea takes seconds to lay out a text much longer, so of such a file it shows only the start. */
const MAX_EDITABLE_LENGTH = 500_000;
/** A document is opened to be read, not edited, so it gets no such wait at all. */
const MAX_EDITABLE_DOCUMENT_LENGTH = 100_000;

/** The name of the file, if the text came from one. */
export const labelOf = ({ name = '', edited }: Content): string => (name && edited ? t('file.edited', { name }) : name);

/** Takes a text that came from the box's own textarea. */
export function take(box: Box, content: Content): void {
  stopOpening(box);
  box.content = content;
  if (content.original) box.unedited = content;
  changed();
}

export function put(box: Box, content: Content): void {
  box.unedited = undefined;
  box.isPreview = content.text.length > (content.original ? MAX_EDITABLE_DOCUMENT_LENGTH : MAX_EDITABLE_LENGTH);
  take(box, content);
}

/** As `put`, but the text that was there is kept if it is the user's own work. */
export function replace(box: Box, content: Content): void {
  const { text, name, edited } = box.content;
  if (text && (!name || edited) && text !== content.text && !isExample(text)) box.displaced = box.content;
  put(box, content);
}

/** Trades a text for the one that it displaced. */
export function bringBack(box: Box): void {
  const { displaced } = box;
  box.displaced = undefined;
  if (displaced) replace(box, displaced);
}

/** A file keeps its name and its line endings through edits, or one typed word would change every line. */
export function edit(box: Box, value: string, isOverwritten: boolean): void {
  const { content, unedited } = box;
  if (unedited && value === withLf(unedited.text)) return take(box, unedited);
  const isSameFile = value !== '' && !isOverwritten;
  take(box, { text: afterEdit(content.text, value), ...(isSameFile && { name: content.name, edited: true }) });
}

/** Only a paste that is the whole text has an original. Code editors offer their colours as HTML too. */
export async function keepFormatting(box: Box, clipboard: DataTransfer): Promise<void> {
  const [html, text] = [clipboard.getData('text/html'), withLf(clipboard.getData('text/plain'))];
  // The same words from elsewhere must not get these formats.
  if (box.unedited && text === withLf(box.unedited.text)) box.unedited = undefined;
  if (!html || clipboard.types.includes('vscode-editor-data')) return;
  const hasPasted = new Promise((resume) => setTimeout(resume));
  const [{ pastedOriginal }] = await Promise.all([import('./pasted.js'), hasPasted]);
  const original = withLf(box.content.text).trim() === text.trim() && pastedOriginal(html);
  if (original) take(box, { text: box.content.text, original });
}

export function readAs(box: Box, chosen: string): void {
  put(box, { ...box.content, ...decodeText(box.content.bytes!, chosen) });
  const { name = '', encoding = '' } = box.content;
  if (encoding !== chosen) tell(t('encoding.marked', { name, encoding }));
}

/** A refusal stays on show when another file arrives, or is refused too, since it may not have been read yet. */
export async function open(box: Box, file: File): Promise<void> {
  stopOpening(box);
  const stop = new AbortController();
  box.opening = { stop, label: t('file.opening', { name: file.name }) };
  changed();
  const onProgress = (page: number, count: number, pdf: Blob): void => {
    const { name } = file;
    const label = t('file.reading', { name, page, count });
    if (!stop.signal.aborted) box.opening = { stop, label, share: page / count, name, pdf };
    redraw();
  };
  const refusal = (): string[] => (state.message?.isError ? [state.message.text] : []);
  try {
    const opened = await openFile(file, { signal: stop.signal, onProgress });
    stop.signal.throwIfAborted();
    const [earlier] = refusal();
    replace(box, opened);
    if (earlier) complain(earlier);
    if (document.activeElement === fieldOf(box)) focusResult();
    if (opened.original && [state.boxes.old, state.boxes.new].includes(box)) setOptions({ asDocuments: true });
  } catch (error) {
    if (stop.signal.aborted) return;
    stopOpening(box);
    complain([...refusal(), messageOf(error)].join(' '));
  }
}

function stopOpening(box: Box): void {
  box.opening?.stop.abort();
  box.opening = undefined;
}

export function fieldOf(box: Box): HTMLTextAreaElement {
  const [name] = Object.entries(state.boxes).find(([, each]) => each === box)!;
  return document.querySelector(`#${name} textarea`)!;
}
