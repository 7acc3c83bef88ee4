import { expect, it } from 'vitest';
import { highlightPatch } from '../../src/patch.js';

const hunk = (...lines) => {
  const count = (sign) => lines.filter((line) => line[0] !== sign).length;
  return `--- a/f\n+++ b/f\n@@ -1,${count('+')} +1,${count('-')} @@\n${lines.join('\n')}\n`;
};

it.each([
  ['two changes in a line apart', ['-copy(src, len);', '+copy(‹job->›src, ‹job->›len);']],
  ['unlike words whole', ['-it was a ‹remarkable› day for us', '+it was a ‹miserable› day for us']],
  ['lines by content', ['-north', '-east', '-south', '-west', '+east‹ 2›', '+south‹ 3›', '+west‹ 4›', '+up 5']],
  ['hunks of unequal size', [' top', '-let width = ‹10›;', '+// in pixels', '+let width = ‹24›;']],
  ['nothing in unlike lines', ['-alpha beta', '+something else']],
  [
    'lines that look like headers',
    ['--- a ‹short› note here', '+++ a ‹long› note here'].map((line) => line.replace(/^(.)(..)/, '$1--')),
  ],
  ['whole graphemes', ['-we like ‹🍎› a lot\r', '+we like ‹🍐› a lot\r']],
])('highlights %s', (_, lines) => {
  const expected = hunk(...lines);
  expect(highlightPatch(expected.replace(/[‹›]/g, '')).replaceAll('\x1b[7m', '‹').replaceAll('\x1b[27m', '›')).toBe(
    expected,
  );
});

const COLORED = '@@ -1 +1 @@\n\x1b[31m-one cat\x1b[m\n\x1b[32m+one dog\x1b[m\n';
const linesWith = (colors) => highlightPatch(COLORED, colors).replaceAll('\x1b', '').split('\n').slice(1, 3);

it("keeps a line's colours with a highlight and a reset, and the new side follows the old", () => {
  expect(linesWith({ oldHighlight: 'ul', oldReset: 'noul' })).toEqual([
    '[31m-one [4mcat[24m[m',
    '[32m+one [4mdog[24m[m',
  ]);
});

it('replaces them with a normal and a highlight colour', () => {
  expect(linesWith({ oldNormal: 'red', oldHighlight: 'bold black #ff8000', newNormal: 'brightgreen 17' })).toEqual([
    '[31m-one [m[1;30;48;2;255;128;0mcat[m[31m[m',
    '[92;48;5;17m+one [m[1;30;48;2;255;128;0mdog[m[92;48;5;17m[m',
  ]);
});

it('names a bad colour or option', () => {
  expect(() => highlightPatch('', { oldHighlight: 'mauve' })).toThrow(/oldHighlight has "mauve"/);
  expect(() => highlightPatch('', { glow: 'red' })).toThrow(/glow/);
});
