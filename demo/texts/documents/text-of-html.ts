import { BLOCK, parseHtml } from '../../inputs/html.js';

const UNSEEN = new Set(['script', 'style', 'template', 'title', 'noscript']);
const LINES = new Set(['br', 'tr', 'caption', 'hr']);

/** What a page would print: a line for each paragraph or row, tabs between cells, and the numbers of lists. */
export function textOfHtml(html: string): string {
  return textIn(parseHtml(html).body, false)
    .replace(/ +/g, ' ')
    .replace(/\s+/g, (blanks) => (blanks.includes('\n') ? '\n' : blanks))
    .trim();
}

const ROMAN_DIGITS = [
  ' m mm mmm',
  ' c cc ccc cd d dc dcc dccc cm',
  ' x xx xxx xl l lx lxx lxxx xc',
  ' i ii iii iv v vi vii viii ix',
].map((digits) => digits.split(' '));

const inRoman = (number: number): string =>
  [...String(number).padStart(4, '0')].map((digit, place) => ROMAN_DIGITS[place][Number(digit)]).join('');

/** After z come aa and ab. */
const inLetters = (number: number): string =>
  number === 0 ? '' : inLetters(Math.floor((number - 1) / 26)) + 'abcdefghijklmnopqrstuvwxyz'[(number - 1) % 26];

/** As a browser numbers a list of that type. */
function labelOf(number: number, type: string): string {
  if (!/^[ai]$/i.test(type) || number < 1 || number >= 4000) return String(number);
  const label = /a/i.test(type) ? inLetters(number) : inRoman(number);
  return /[AI]/.test(type) ? label.toUpperCase() : label;
}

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
      text += BLOCK.test(tag) || LINES.has(tag) ? `\n${inner}\n` : inner;
    }
  }
  return text;
}
