// Apart from the reader, so that the package's types do not need those of pdf.js.
import type { Sheet } from './look/rects.js';
import type { Page } from './rebuild/types.js';

export interface ReadPage extends Page {
  /** Unless they were `read`, only the look of the page tells all that it says. */
  letters: 'read' | 'absent' | 'untrusted' | 'damaged';
  /** Comments, stamps and the like, which are not read. */
  hasMarks: boolean;
  hasFields: boolean;
  sheet: Sheet;
}

export interface ReadFile {
  pages: ReadPage[];
  /** About the file as a whole. */
  notices: string[];
}
