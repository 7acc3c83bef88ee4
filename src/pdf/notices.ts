import type { Annotation } from './runs.js';

const MAX_LISTED_PAGES = 12;
/** Of a page's characters. Bullets and ornaments stay below it. */
const MAX_UNKNOWN_SHARE = 0.1;
/** What a font without a table of its letters gives. */
const UNKNOWN_LETTERS = /[\0-\x08\x0e-\x1f\p{Co}\ufffd]/gu;
/** Annotations that are compared, or that show nothing of their own. */
const UNREMARKABLE = new Set(['Link', 'Widget', 'FreeText', 'Popup']);

export interface PageFindings {
  text: string;
  isDamaged: boolean;
  annotations: readonly Annotation[];
}

/** What a reader must know about how much of a file was read. */
export function noticesOn(pages: readonly PageFindings[]): string[] {
  const kinds: [test: (page: PageFindings) => boolean, say: (where: string) => string][] = [
    [({ isDamaged }) => isDamaged, (where) => `The file is damaged on ${where}, so text may be missing there.`],
    [
      ({ text, isDamaged }) => !text && !isDamaged,
      (where) => `There is no text on ${where}. Whatever was scanned or drawn there is not compared.`,
    ],
    [isGarbled, (where) => `A font on ${where} does not tell which letters it draws, so that text cannot be read.`],
    [
      ({ annotations }) => annotations.some(({ subtype }) => !UNREMARKABLE.has(subtype)),
      (where) => `Comments, stamps or other marks on ${where} are not compared.`,
    ],
  ];
  return kinds.flatMap(([test, say]) => {
    const numbers = pages.flatMap((page, index) => (test(page) ? index + 1 : []));
    return numbers.length > 0 ? say(pageList(numbers)) : [];
  });
}

function isGarbled({ text }: PageFindings): boolean {
  return (text.match(UNKNOWN_LETTERS)?.length ?? 0) > MAX_UNKNOWN_SHARE * text.length;
}

function pageList(numbers: readonly number[]): string {
  const more = numbers.length - MAX_LISTED_PAGES;
  const listed = numbers.slice(0, MAX_LISTED_PAGES).map(String);
  const list = new Intl.ListFormat('en-GB').format(more > 0 ? [...listed, `${more} more`] : listed);
  return `${numbers.length > 1 ? 'pages' : 'page'} ${list}`;
}
