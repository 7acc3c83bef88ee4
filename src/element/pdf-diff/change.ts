// Apart from the rest, whose types would need those of pdf.js.
import type { ChangeDetails } from '../../layout/review/details.js';

export interface PdfChange extends ChangeDetails {
  /** `look` is one that only the pages show, and `format` a box of a form that is ticked or cleared. */
  kind: 'insert' | 'delete' | 'replace' | 'move' | 'format' | 'look';
  /** Counted from 1: that of the new file, or of the old one for what is gone. */
  page?: string;
}
