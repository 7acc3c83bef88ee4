import { readPdf } from 'text-diff-element/pdf';
import type { Content } from '../state/state.js';
import type { Opening } from './open-file.js';
import { askPassword } from './password.js';
import { locateFile } from './pdfjs-files.js';

export async function openPdf(name: string, bytes: Uint8Array, { signal, onProgress }: Opening): Promise<Content> {
  // `<pdf-diff>` is given the same Blob, and so shares this reading of it.
  const pdf = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const { text, notices, pagination } = await readPdf(pdf, {
    signal,
    locateFile,
    acceptScans: true,
    onProgress: (page, pageCount) => onProgress(page, pageCount, pdf),
    askPassword: (wasWrong) => askPassword(name, wasWrong, signal),
  });
  return { text, pdf, original: { kind: 'pdf', pagination, notices } };
}
