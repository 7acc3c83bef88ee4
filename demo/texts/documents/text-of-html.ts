import { BLOCKS } from '../../../src/document/read/vocabulary.js';
import { formatNumber } from '../../../src/word/read/number-formats.js';
import { parseHtml } from '../../inputs/html.js';

const UNSEEN = new Set(['script', 'style', 'template', 'title', 'noscript']);
const LINES = new Set(['br', 'tr', 'caption', 'hr']);

/** What a page would print: a line for each paragraph or row, tabs between cells, and the numbers of lists. */
export function textOfHtml(html: string): string {
  return textIn(parseHtml(html).body, false)
    .replace(/ +/g, ' ')
    .replace(/\s+/g, (blanks) => (blanks.includes('\n') ? '\n' : blanks))
    .trim();
}

const NUMBER_FORMATS: Record<string, string | undefined> = {
  a: 'lowerLetter',
  A: 'upperLetter',
  i: 'lowerRoman',
  I: 'upperRoman',
};

const labelOf = (number: number, type: string): string =>
  formatNumber(number, NUMBER_FORMATS[type] ?? '') ?? `${number}`;

function textIn(parent: Element, isPreformatted: boolean): string {
  let text = '';
  let number = parent instanceof HTMLOListElement ? parent.start : undefined;
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += isPreformatted ? node.data : node.data.replace(/[\t\n\r]/g, ' ');
    if (!(node instanceof Element) || UNSEEN.has(node.localName)) continue;
    const tag = node.localName;
    const inner = textIn(node, isPreformatted || tag === 'pre');
    if (node instanceof HTMLLIElement && number !== undefined) {
      number = node.value || number;
      text += `\n${labelOf(number, parent.getAttribute('type') ?? '1')}. ${inner.trim()}\n`;
      number++;
    } else if (node instanceof HTMLInputElement && node.type === 'checkbox') {
      text += node.checked ? '☒' : '☐';
    } else if (node instanceof HTMLTableCellElement) {
      text += `${inner.trim()}\t`;
    } else {
      text += BLOCKS.has(tag) || LINES.has(tag) ? `\n${inner}\n` : inner;
    }
  }
  return text;
}
