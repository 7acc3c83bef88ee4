import { describe, expect, it } from 'vitest';
import { headsOf } from '../../src/element/text-diff/heads.js';
import { changesOf, diff, revert } from '../../src/core.js';
import { countsOf } from '../../src/layout/changes.js';
import { divide } from '../../src/layout/clip.js';
import { readingOf, textOf } from '../../src/layout/fragments.js';
import { differingLineEndings } from '../../src/layout/line-endings.js';
import { inkOf } from '../../src/layout/links.js';
import { Outline } from '../../src/layout/outline.js';
import { NO_LINE } from '../../src/layout/rows.js';
import { inlineLayout, tableLayout } from '../support/layouts.js';
import { author, BICYCLES, FERRY, MOVED, numberedLines, TICKETS } from '../support/texts.js';

const read = (...args) => readingOf(diff(...args));

describe('changes', () => {
  it('lists replacements, insertions, deletions and moves in reading order', () => {
    const kinds = (...texts) => changesOf(diff(...texts)).map((change) => change.kind);
    expect(kinds('one small step and then a long rest', 'one giant step and then a rest today')).toEqual([
      'replace',
      'delete',
      'insert',
    ]);
    expect(kinds(...MOVED)).toEqual(['move', 'replace']);
  });

  it('undoes a move with its edit kept, or the edit with the move kept', () => {
    const result = diff(...MOVED);
    const [move, edit] = changesOf(result);
    expect(revert(result, move)).toBe(FERRY.replace('noon', 'six') + TICKETS + BICYCLES);
    expect(revert(result, JSON.parse(JSON.stringify(edit)))).toBe(TICKETS + BICYCLES + FERRY);
  });

  it("refuses another diff's change, and what is no diff", () => {
    expect(() => revert(diff('a', 'b'), changesOf(diff(...MOVED))[0])).toThrow(/changesOf/);
    expect(() => changesOf('text')).toThrow(/diff must be/);
  });

  it('counts words', () => {
    expect(countsOf(read(...MOVED))).toEqual({ changes: 2, wordsAdded: 1, wordsRemoved: 1, wordsMoved: 8 });
  });
});

describe('rows', () => {
  /** "2|3" is old line 2 beside new line 3, changed; "=" is unchanged. */
  const rows = (...args) =>
    tableLayout(read(...args), { context: Infinity })
      .items.map((row) =>
        [row.old, row.new].map((line) => (line === NO_LINE ? '' : line + 1)).join(row.kind === 'same' ? '=' : '|'),
      )
      .join(' ');

  it.each([
    ['by content, not position', 'red\ngreen\nblue\ncyan\n', 'green 2\nblue 3\ncyan 4\npink 5\n', '1| 2|1 3|2 4|3 |4'],
    ['not when unlike', 'top\nalpha beta\nend\n', 'top\nsomething else\nend\n', '1=1 2| |2 3=3'],
    [
      'a split line with its first half',
      'It snowed. We stayed in all day.\nEnd\n',
      'It snowed.\nWe stayed in all day.\nEnd\n',
      '1|1 |2 2=3',
    ],
    ['joined lines', 'It snowed.\nWe stayed in.\n', 'It snowed. We stayed in.\n', '1|1 2|'],
    [
      'rewrapped lines',
      'aaa bbb ccc ddd\neee fff ggg hhh\niii jjj\n',
      'aaa bbb ccc\nddd eee fff ggg\nhhh iii jjj\n',
      '1|1 2|2 3|3',
    ],
    [
      'a line with the second best partner, where the best has a better one',
      'north winds bring rain and hail\ntoday\n',
      'north winds [at long last, as all of us had hoped] bring\nrain and hail today\n',
      '1|1 2|2',
    ],
    ['a moved line with neither end', ...MOVED, '1| 2=1 3=2 |3'],
    ['a line that gains its newline', 'a\nb', 'a\nb\n', '1=1 2|2'],
    ['lines with other endings', 'a\r\nb\r\n', 'a\nb\n', '1=1 2=2'],
    ['old Mac lines', 'a\rb\r', 'a\nb\n', '1=1 2=2'],
  ])('pairs %s', (_, oldText, newText, expected) => expect(rows(oldText, newText)).toBe(expected));

  it('stays in step where ignored blank lines come and go', () => {
    expect(rows('a\n\nb\nc\nd\n', 'a\nb\nc\n\nd\n', { ignoreWhitespace: true })).toBe('1=1 2= 3=2 4=3 =4 5=5');
  });

  it('does not take a line of combining characters for a blank one', () => {
    expect(rows('it was red &\u11ab', 'it was red\n\u11ab', { ignoreWhitespace: true })).toBe('1|1 |2');
  });

  it('finds the same ink in every case and form of a character', () => {
    const ink = (text) => inkOf(text, 0, text.length);
    const unsteady = [];
    for (let code = 0; code < 0x30000; code++) {
      const character = String.fromCodePoint(code);
      const forms = [character.toLowerCase(), character.normalize('NFC'), character.normalize('NFD')];
      if (forms.some((form) => ink(form) !== ink(character))) unsteady.push(character);
    }
    expect(unsteady).toEqual([]);
  });
});

describe('folds of lines', () => {
  const oldText = `function list() {\n${numberedLines(60).replace(/^l/gm, '  l')}`;
  const reading = read(oldText, oldText.replace('line 40 ', 'row 40 '));
  const folds = (folding) => tableLayout(reading, folding).items.filter((item) => item.kind === 'fold');

  it('keeps the context, and heads the hunk as a patch would', () => {
    expect(folds({ context: 3 }).map((fold) => [fold.size(), fold.title()])).toEqual([
      [37, '@@ -38,7 +38,7 @@ function list() {'],
      [17, ''],
    ]);
  });

  it('opens by a step at the edge that touches the change, or whole', () => {
    const [first, last] = folds({ context: 3 });
    expect(folds({ context: 3, opened: first.step() })[0].title()).toMatch(/^@@ -28,17 /);
    expect(folds({ context: 3, opened: [last] })).toHaveLength(1);
  });
});

describe('folds of flowing text', () => {
  const write = author();
  const oldText = `${write.text(4000)}== Climate ==\n${write.text(3000)}It is OLDWORD here.\n\n${write.text(4000)}`;
  const reading = read(oldText, oldText.replace('OLDWORD', 'windy'));
  const visible = (items) => items.map((item) => (item.kind === 'fold' ? '…' : textOf(reading, item))).join('');

  it('cuts at the edge of a paragraph or a word, and names the heading', () => {
    const items = inlineLayout(reading, { context: 3 });
    const [fold, excerpt] = items;
    expect(visible(items)).toMatch(/^….{90,900}…$/s);
    expect(reading.newText[excerpt.newStart - 1]).toMatch(/\s/);
    expect(fold.title()).toBe('Climate');
    expect(fold.size()).toBe(reading.newText.slice(0, excerpt.newStart).match(/\w+/g).length);
  });

  it('shows more with more context, after a step, and all once opened', () => {
    const items = inlineLayout(reading, { context: 3 });
    const lengthWith = (folding) => visible(inlineLayout(reading, { context: 3, ...folding })).length;
    expect(lengthWith({ context: 10 })).toBeGreaterThan(lengthWith());
    expect(lengthWith({ opened: items[0].step() })).toBeGreaterThan(lengthWith() + 200);
    expect(lengthWith({ opened: [items[0], items.at(-1)] })).toBe(oldText.length + 'windy'.length);
  });

  it('divides an endless line between graphemes', () => {
    const text = '👩‍🚒'.repeat(1001);
    expect(divide(text, { start: 0, end: text.length }, 4).map(({ end }) => end % '👩‍🚒'.length)).toEqual([0, 0, 0, 0]);
  });
});

it.each([
  ['# Guide\n\n## Set-up\n\ntext\nHERE', 'Set-up'],
  ['class A {\n  first() {\n  }\n  second(x) {\n    if (x) {\n      y();\nHERE      z();', 'second(x) {'],
  ['def run(x):\n    # a comment\n    y = 1\nHERE    z = 2', 'def run(x):'],
  ['function done() {\n}\nHEREnext();', ''],
  ['# a comment\nx = 1\nHERE', ''],
])('finds the title in %j', (text, title) =>
  expect(new Outline(text.replace('HERE', '')).titleAt(text.indexOf('HERE'))).toBe(title),
);

it('names line endings only where they differ', () => {
  expect(differingLineEndings(diff('a\r\nb\n', 'a\nb\n'))).toEqual(['CRLF + LF', 'LF']);
  expect(differingLineEndings(diff('a\r\n', 'b\r\n'))).toBeUndefined();
  expect(differingLineEndings(diff('a\r\n', 'a'))).toBeUndefined();
});

it.each([
  ['a phone', 390 * 700, 1900, 2000],
  ['a laptop', 1366 * 768, 4000, 4200],
  ['a wall', 7680 * 4320, 9800, 10_000],
])('previews the beginnings of long texts, as much as fills %s', (_, pixels, least, most) => {
  const oldText = numberedLines(5000);
  const [oldHead, newHead] = headsOf(oldText, `A new first line\n${oldText}`, pixels);
  expect(newHead).toBe(`A new first line\n${oldHead}`);
  expect(oldHead.length).toBeGreaterThanOrEqual(least);
  expect(oldHead.length).toBeLessThanOrEqual(most);
});
