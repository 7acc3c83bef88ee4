import type { Trace } from '../../document/origins.js';

/** Letters that a PDF draws in one go. Distances are in points, from the top left corner as the text is read. */
export interface Run {
  text: string;
  left: number;
  right: number;
  baseline: number;
  /** Of the font. */
  size: number;
  /** Of the text on the upright page, against the clock. */
  quarterTurns?: number;
}

export interface Page {
  height: number;
  /** In the order in which they are drawn. */
  runs: Run[];
  /** What was filled in or typed over the page. */
  entries?: Run[];
  /** Slanted text, such as a watermark. */
  stamps?: string[];
}

/** Runs on one baseline, with no wide gap: a line of one column or one cell. */
export interface Line extends Run {
  /** Its index. */
  page: number;
  /** What stands in it as a superscript, and so may call a footnote. */
  raised: string[];
  /** In reading order. */
  runs: readonly Run[];
}

/** A place where the page does not tell what stands between two words: its offset, what the text has there, and what else it may be. */
export type Doubt = [offset: number, guess: string, ...others: string[]];

/** What is known about a PDF's text besides its characters. All numbers are offsets into it. */
export interface Pagination {
  /** Where the text passes to another page, and that page's number. */
  pages: [offset: number, page: number][];
  doubts: Doubt[];
  /** Running headers come before the body, and running footers after it. */
  body: [start: number, end: number];
}

/** The text has a line for each paragraph, and a tab between the cells of a row. */
export interface PdfText extends Pagination {
  text: string;
  /** Where its parts stand on the pages. They are not stored. */
  traces?: Trace[];
}
