import type { Diff } from '../../core.js';
import { blocksOfDiff } from './from-diff.js';
import { blocksOfRedline } from './from-redline.js';
import { packWord } from './pack.js';
import { measurePictures } from './pictures.js';

/** A .docx with a paragraph for each line. Accepting all changes gives the new text, and rejecting them the old. */
export async function trackedWordOfDiff(diff: Diff): Promise<Blob> {
  return packWord(blocksOfDiff(diff));
}

/** The same for the result of `<document-diff>`'s `toHtml()`. */
export async function trackedWordOfRedline(redlineHtml: string): Promise<Blob> {
  const { body } = new DOMParser().parseFromString(`<!doctype html><body>${redlineHtml}`, 'text/html');
  const blocks = blocksOfRedline(body);
  await measurePictures(blocks);
  return packWord(blocks);
}
