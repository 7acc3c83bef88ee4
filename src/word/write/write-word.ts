import type { Diff } from '../../engine/types.js';
import { blocksOfDiff } from './from-diff.js';
import { blocksOfRedline } from './from-redline.js';
import { packWord } from './pack.js';
import { measurePictures } from './pictures.js';

/**
 * A new .docx in which accepting all changes gives the new text, and rejecting them the old. It takes the result of
 * `diff()`, or in a page that of `<document-diff>`'s `toHtml()`.
 */
export async function toTrackedWord(changes: Diff | string): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof changes === 'string') return ofRedline(changes);
  if (!Array.isArray(changes?.spans)) throw new TypeError('changes must be the result of diff(), or a redline’s HTML');
  return packWord(blocksOfDiff(changes));
}

async function ofRedline(html: string): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof DOMParser === 'undefined') throw new Error('A redline’s HTML can be written as Word only in a page.');
  const { body } = new DOMParser().parseFromString(`<!doctype html><body>${html}`, 'text/html');
  const blocks = blocksOfRedline(body);
  await measurePictures(blocks);
  return packWord(blocks);
}
