import { escapeHtml } from '../format/escape.js';
import { settle } from './rebuild/settle.js';
import type { Doubt, Pagination, PdfText } from './rebuild/types.js';

/** A bullet is formatting: one program writes it as a letter, and another draws it. */
const LINE_START = /^\s*([•◦▪‣](\s+|$))?/;

/** Any text, with a line for each paragraph. */
export interface Side {
  text: string;
  pagination?: Pagination;
  /** It is plain text, whose lines may have been wrapped within its sentences. */
  mayBeWrapped?: boolean;
}

/** Each text with its doubts settled by the other. */
export function settledPair(old: Side, now: Side): [PdfText, PdfText] {
  const settled = (side: Side, otherText: string): PdfText =>
    settle({ ...(side.pagination ?? paginationOf(side)), text: side.text }, otherText);
  const before = settled(old, now.text);
  return [before, settled(now, before.text)];
}

/** Of a text that is no PDF. A tab in it may be any gap on a page. */
function paginationOf({ text, mayBeWrapped }: Side): Pagination {
  const hasBlankLines = text.includes('\n\n');
  const doubts = [...text.matchAll(/\t|(?<!\n)\n(?!\n)/g)].flatMap(({ 0: blank, index }): Doubt[] => {
    if (blank === '\t') return [[index, blank, ' ', '\n']];
    return mayBeWrapped && (hasBlankLines || !/[.!?:]/.test(text[index - 1])) ? [[index, blank, ' ']] : [];
  });
  return { pages: [], body: [0, text.length], doubts };
}

/** Two texts as plain paragraphs that know their pages. */
export function htmlOfSides(old: Side, now: Side): [string, string] {
  const pair = settledPair(old, now);
  // One page cannot show that its first line is a running header, and the same words must not differ for that.
  const haveHeaders = pair.every(({ body }) => body[0] > 0);
  const haveFooters = pair.every(({ body, text }) => body[1] < text.length);
  const htmlOf = (side: PdfText): string => {
    const [start, end] = side.body;
    const [header, footer] = [paragraphs(side, 0, start), paragraphs(side, end, side.text.length)];
    return [
      haveHeaders ? `<header>${header}</header>` : header,
      paragraphs(side, start, end),
      haveFooters ? `<footer>${footer}</footer>` : footer,
    ].join('');
  };
  return [htmlOf(pair[0]), htmlOf(pair[1])];
}

function paragraphs({ text, pages }: PdfText, from: number, to: number): string {
  const written: string[] = [];
  let current = 0;
  for (const { 0: line, index } of text.slice(from, to).matchAll(/[^\n\r]+/g)) {
    const start = from + index + LINE_START.exec(line)![0].length;
    const end = from + index + line.trimEnd().length;
    if (start >= end) continue;
    while (pages[current + 1]?.[0] <= start) current++;
    const upTo = (next: number): number => Math.min(end, pages[next]?.[0] ?? end);
    const page = pages[current] ? ` data-page="${pages[current][1]}"` : '';
    written.push(`<p${page}>${inline(text.slice(start, upTo(current + 1)))}`);
    while (upTo(current + 1) < end) {
      current++;
      const [offset, number] = pages[current];
      written.push(`<span data-page="${number}">${inline(text.slice(offset, upTo(current + 1)))}</span>`);
    }
    written.push('</p>');
  }
  return written.join('');
}

/** A bar keeps cells apart, where HTML would make a plain space of the tab. */
const inline = (text: string): string => escapeHtml(text).replace(/ *\t[\t ]*/g, ' | ');
