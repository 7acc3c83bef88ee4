import PDF from '../locales/en/pdf.json';
import type { FileBytes } from '../readers/file-bytes.js';
import { noticesOn } from './notices.js';
import { rebuildInWorker } from './paragraphs.js';
import type { PdfOptions as FileOptions } from './read-file.js';
import type { Pagination } from './rebuild/types.js';
import { lengthOf } from './runs.js';
import { readShared } from './shared-reading.js';

export interface PdfOptions extends FileOptions {
  /** A file without text gives an empty one and a notice, where it would be refused. */
  acceptScans?: boolean;
}

export interface PdfDocument {
  /** With a line for each paragraph, and a tab between the cells of a row. */
  readonly text: string;
  /** Sentences for the user, about what was not read. */
  readonly notices: string[];
  /** For `textOnlyHtml`. It may be stored as JSON. */
  readonly pagination: Pagination;
}

/** Reads a PDF's text. Rejects with a message for the user, which does not name the file. */
export async function readPdf(file: FileBytes, options: PdfOptions = {}): Promise<PdfDocument> {
  const { pages, notices } = await readShared(file, options);
  if (!pages.some(lengthOf)) {
    if (pages.some(({ letters }) => letters === 'damaged')) throw new Error(PDF.unreadable);
    if (!options.acceptScans)
      throw new Error(pages.some(({ letters }) => letters === 'untrusted') ? PDF.noFonts : PDF.scan);
  }
  const { text, ...pagination } = await rebuildInWorker(pages, options.signal);
  return { text, notices: [...notices, ...noticesOn(pages)], pagination };
}
