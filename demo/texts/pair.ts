import { choiceLabel } from '../inputs/kinds.js';
import { isCode } from '../inputs/text-kind.js';
import { type Content, memoized, state } from '../state/state.js';
import { type Format, sharedFormat } from './data/formats.js';
import type { Reading } from './prepared.js';

// What follows from the two texts and the options.

export const pair = (): [Content, Content] => [state.boxes.old.content, state.boxes.new.content];

export const areWordFiles = (): boolean => pair().every(({ original }) => original?.kind === 'word');

const looksOf = memoized((...contents: Content[]) => ({
  isCode: contents.some(isCode),
  documentsLabel: choiceLabel(contents),
  format: sharedFormat(contents),
}));

export const looks = (): ReturnType<typeof looksOf> => looksOf(...pair());

/** The two files, if both are PDFs whose pages are at hand. They are shown while their text is still being read. */
export function shownPdfs(): Pick<Content, 'name' | 'pdf'>[] | undefined {
  const boxes = [state.boxes.old, state.boxes.new];
  const files = boxes.map(({ opening, content }) => opening ?? content);
  const isChosen = state.options.asDocuments || boxes.some(({ opening }) => opening);
  return isChosen && files.every(({ pdf }) => pdf) ? files : undefined;
}

export function chosenReading(): Reading {
  const { asDocuments, asData } = state.options;
  return asDocuments || shownPdfs() ? 'documents' : (asData && looks().format) || 'text';
}

/** Data that does not parse is compared as text. */
export const isUnparsed = (): boolean => state.options.asData && state.prepared?.problem !== undefined;

export const reading = (): Reading => (isUnparsed() ? 'text' : chosenReading());

/** The format that the texts are compared in, if they are compared as data. */
export const shownFormat = (): Format | undefined => (reading() === looks().format ? looks().format : undefined);

/** Whether the result is in `<document-diff>` or `<pdf-diff>`. */
export const showsDocuments = (): boolean => ['documents', 'table'].includes(reading());

export const seemsCode = (): boolean => state.options.syntax || looks().isCode || reading() === 'json';

export const showsCode = (): boolean => (state.options.kind ? state.options.kind === 'code' : seemsCode());
