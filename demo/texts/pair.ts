import { choiceLabel } from '../inputs/kinds.js';
import { isCode } from '../inputs/text-kind.js';
import { type Content, memoized, state } from '../state/state.js';
import type { Reading } from './prepared.js';

// What follows from the two texts and the options.

export const pair = (): [Content, Content] => [state.boxes.old.content, state.boxes.new.content];

const looksOf = memoized((...contents: Content[]) => ({
  isCode: contents.some(isCode),
  documentsLabel: choiceLabel(contents),
}));

export const looks = (): ReturnType<typeof looksOf> => looksOf(...pair());

export const reading = (): Reading => (state.options.asDocuments ? 'documents' : 'text');

/** Whether the result is in `<document-diff>`. */
export const showsDocuments = (): boolean => reading() === 'documents';

export const seemsCode = (): boolean => state.options.syntax || looks().isCode;

export const showsCode = (): boolean => (state.options.kind ? state.options.kind === 'code' : seemsCode());
