import { bytesOf, type FileBytes } from '../../readers/file-bytes.js';
import { inWorker } from '../../readers/in-worker.js';
import type { WordDocument, WordReader } from '../../readers/word-offer.js';
import OwnWorker from './convert.worker.js?worker&inline';

/** A page has the reader inside its worker, and so loads it a second time only if that cannot start. */
const runHere = async (bytes: Uint8Array): Promise<WordDocument> => (await import('./convert.js')).convertWord(bytes);

export const readWordBytes: WordReader = (bytes, signal) => inWorker({ OwnWorker, runHere }, bytes, signal);

/** Reads a .docx, in a page off the main thread. Rejects with a message for the user, which does not name the file. */
export async function readWord(file: FileBytes): Promise<WordDocument> {
  return readWordBytes(await bytesOf(file));
}
