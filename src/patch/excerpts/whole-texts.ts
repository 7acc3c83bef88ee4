import type { Texts } from '../../engine/types.js';
import { hasWideEncoding } from '../compare/describe.js';
import { readText } from '../compare/read-text.js';
import { forView } from '../hunks.js';
import type { FileChange } from '../types.js';

/**
 * Compared files have their whole texts, so their folds open. A patch has only its hunks. Those also
 * serve where the two sides are read differently, and so even lines with the same bytes would differ.
 */
export function showsWholeTexts(file: FileChange): boolean {
  const { oldEncoding, newEncoding } = file;
  return (
    Boolean(oldEncoding ?? newEncoding) &&
    (hasWideEncoding(file) || (oldEncoding ?? newEncoding) === (newEncoding ?? oldEncoding))
  );
}

export function textsOf(file: FileChange): Texts {
  const textOf = (content?: Uint8Array, encoding?: string): string =>
    content ? forView([readText(content, encoding).text]) : '';
  return { oldText: textOf(file.oldContent, file.oldEncoding), newText: textOf(file.newContent, file.newEncoding) };
}
