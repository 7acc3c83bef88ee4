import { DIGIT, kindAt, NUMERAL, skip } from './characters.js';

/** What may stand between two digits of one number. */
const SEPARATORS = ".,:/-'’ \u00a0\u2009\u202f٫٬";

/** Between other digits these divide a list, as in Chinese prose. */
const WIDE_SEPARATORS = '．，：／－';

/** The Han numerals that also scale digits, as in 3万5000. */
const MAGNITUDES = '十百千万萬亿億兆';

/** Longer than any number that people read as one. */
const MAX_NUMBER_LENGTH = 40;

/** In these patterns `#` is a digit of any script. Commas and spaces also divide lists, so those look at what is around them. */
const AMOUNTS = [
  // 1,500.25 and 12,34,567
  String.raw`(?<!#,)#{1,3}(?:,#{2,3}){0,4},#{3}(?:\.#+)?(?!,?#)`,
  // 1.500,25 and 1'500.25
  String.raw`#{1,3}(?:[.'’\u00a0\u2009\u202f٬]#{3}){1,5}(?:[,.٫]#+)?(?!\.?#)`,
  // 1 500,25
  String.raw`(?<!#{3} )#{1,3}(?: #{3}){1,4}(?:[,.]#+)?(?! ?#)`,
  // 2,5 and 2.5
  String.raw`(?<!#,)#+[,٫]#+(?![.,]?#)`,
  String.raw`#+\.#+(?![.:]?#)`,
];
const NUMBERS_IN_PARTS = [
  // 2024-03-04 and 4/3/24
  String.raw`#{1,4}(?:-#{1,2}-|/#{1,2}/)#{1,4}(?!#)`,
  // 1.2.3, 04.03.2024 and 12:30:05
  String.raw`#+(?:[.:]#+){1,7}`,
];

const anyOf = (patterns: string[]): string => patterns.join('|').replaceAll('#', String.raw`\p{Nd}`);
const NUMBER = new RegExp(anyOf([...AMOUNTS, ...NUMBERS_IN_PARTS]), 'uy');
const AMOUNT = new RegExp(`^(?:${anyOf(AMOUNTS)})$`, 'u');

const narrowed = (text: string): string => text.replace(/[，-：]/g, (wide) => wide.normalize('NFKC'));

export const isAmount = (number: string): boolean => AMOUNT.test(narrowed(number));

const isWideDigitAt = (text: string, at: number): boolean => text[at] >= '０' && text[at] <= '９';

const isDigitAt = (text: string, at: number): boolean => (kindAt(text, at) & DIGIT) !== 0;

/** Whether the character at `at` could join the digits on its two sides. */
export function mayJoinDigits(text: string, at: number): boolean {
  if (!isDigitAt(text, at - 1) || !isDigitAt(text, at + 1)) return false;
  return SEPARATORS.includes(text[at]) || (WIDE_SEPARATORS.includes(text[at]) && isWideDigitAt(text, at + 1));
}

/** Where the amount, date, time or version ends whose first group of digits ends at `digitsEnd`. */
export function numberEnd(text: string, digitsEnd: number): number {
  if (!isWideDigitAt(text, digitsEnd - 1)) return narrowNumberEnd(text, digitsEnd);
  const from = Math.max(0, digitsEnd - MAX_NUMBER_LENGTH);
  return from + narrowNumberEnd(narrowed(text.slice(from, digitsEnd + MAX_NUMBER_LENGTH)), digitsEnd - from);
}

function narrowNumberEnd(text: string, digitsEnd: number): number {
  NUMBER.lastIndex = skip(text, digitsEnd, digitsEnd - MAX_NUMBER_LENGTH, DIGIT);
  return NUMBER.test(text) ? Math.max(NUMBER.lastIndex, digitsEnd) : digitsEnd;
}

/** Whether `at` lies within an amount that has Han numerals: 三万五千, 三点五 or 3万5000. */
export function isInHanNumber(text: string, at: number): boolean {
  const before = kindAt(text, at - 1);
  const after = kindAt(text, at);
  if (before & after & NUMERAL) return true;
  const point = text[at] === '点' ? at : at - 1;
  if (text[point] === '点') return (kindAt(text, point - 1) & kindAt(text, point + 1) & NUMERAL) !== 0;
  if (before & NUMERAL) return (after & DIGIT) !== 0 && MAGNITUDES.includes(text[at - 1]);
  return (before & DIGIT) !== 0 && MAGNITUDES.includes(text[at]);
}

/** Where such an amount ends, if `at` lies within one; else `at`. */
export function hanNumberEnd(text: string, at: number): number {
  let end = at;
  while (end < at + MAX_NUMBER_LENGTH && isInHanNumber(text, end)) {
    end = isDigitAt(text, end) ? numberEnd(text, skip(text, end, at + MAX_NUMBER_LENGTH, DIGIT)) : end + 1;
  }
  return end;
}

/** Whether `at` lies beside a separator that is part of a number. */
export function isBesideSeparator(text: string, at: number): boolean {
  const separator = mayJoinDigits(text, at) ? at : at - 1;
  if (!mayJoinDigits(text, separator)) return false;
  // Which separators count depends on those before them, so the digits are read from their start.
  let groupEnd = separator;
  while (groupEnd > separator - MAX_NUMBER_LENGTH) {
    const groupStart = skip(text, groupEnd, groupEnd - MAX_NUMBER_LENGTH, DIGIT);
    if (!mayJoinDigits(text, groupStart - 1)) break;
    groupEnd = groupStart - 1;
  }
  let end = numberEnd(text, groupEnd);
  while (end < separator) end = numberEnd(text, skip(text, end + 1, separator, DIGIT));
  return end > separator;
}
