import { isSameSize } from './geometry.js';
import type { Line } from './types.js';

const NOTE_LABEL = /^(\d+|[*†‡§]+)/;

/** Parts a page's footnotes from its body: small print at the end, which starts with a label that the body has raised. */
export function splitFootnotes(lines: readonly Line[], bodySize: number): { body: Line[]; notes: Line[] } {
  const smallFrom = lines.findLastIndex(({ size }) => size > bodySize || isSameSize(size, bodySize)) + 1;
  const calls = new Set(lines.slice(0, smallFrom).flatMap(({ raised }) => raised));
  const first = lines.findIndex(({ text }, index) => index >= smallFrom && calls.has(NOTE_LABEL.exec(text)?.[0] ?? ''));
  return first < 0 ? { body: [...lines], notes: [] } : { body: lines.slice(0, first), notes: lines.slice(first) };
}
