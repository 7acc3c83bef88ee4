import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareFiles, formatPatch, parsePatch } from '../../src/patch.js';
import { diffOfTexts, diffsOfHunks } from '../../src/patch/excerpts/diff-of-hunks.js';
import { sideOf } from '../../src/patch/hunks.js';
import { findFileMoves } from '../../src/patch/moves/find-moves.js';
import { author } from '../support/texts.js';

const TOTAL = `function total(items, rate) {
  let sum = 0;
  for (const item of items) {
    sum += item.price * item.count;
  }

  return Math.round(sum * (1 + rate));
}`;
const changesOf = (before, after, options) =>
  compareFiles(new Map(Object.entries(before)), new Map(Object.entries(after)), { renames: false, ...options });
const movesOf = (changes) =>
  findFileMoves(changes).map((move) =>
    [move.old, move.new].map(({ file, line, text }) => `${changes[file].newPath}:${line} ${text}`),
  );

describe('a move between files', () => {
  it('is a whole block, with its new name and its closing brackets', () => {
    const edited = `export ${TOTAL.replace('total', 'priceOf').replace('round', 'floor')}`;
    const changes = changesOf({ a: `start();\n${TOTAL}\nstop();\n` }, { a: 'start();\nstop();\n', b: `${edited}\n` });
    expect(movesOf(changes)).toEqual([[`a:2 ${TOTAL}`, `b:1 ${edited}`]]);
  });

  it.each([
    ['Either party may end this agreement with thirty days of notice in writing.', 'We agree. ', ' Fees are due.'],
    ['任何一方均可提前三十天以书面形式通知对方终止本协议。', '双方同意。', '费用到期。'],
  ])('may be a part of a line: %s', (moved, start, end) => {
    const changes = changesOf(
      { a: `${start}${moved}${end}\n`, b: 'Other. \n' },
      { a: `${start}${end}\n`, b: `Other. ${moved}\n` },
    );
    expect(movesOf(changes)).toEqual([[`a:1 ${moved}`, `b:1 ${moved}`]]);
  });

  it('ends with its last line, though the next lines start alike', () => {
    const changes = changesOf(
      { a: `${TOTAL}\nconst low = cheapest(items);\n` },
      { b: `${TOTAL}\nconst name = user.name;\n` },
    );
    expect(movesOf(changes)).toEqual([[`a:1 ${TOTAL}`, `b:1 ${TOTAL}`]]);
  });

  it('leaves out a line that only lost some words in its own file', () => {
    const line = (names) => `const { ${names} } = settings.shop;\n`;
    const changes = changesOf(
      { a: `${line('owner, rate, items, currency')}${TOTAL}\n` },
      { a: line('owner, currency'), b: `${line('rate, items, currency')}${TOTAL}\n` },
    );
    expect(movesOf(changes)).toEqual([[`a:2 ${TOTAL}`, `b:2 ${TOTAL}`]]);
  });

  it('may be wrapped anew', () => {
    const moved = 'Either party may end this agreement with thirty days of notice in writing.';
    const wrapped = moved.replace(/((?:\S+ ){2}\S+) /g, '$1\n');
    expect(movesOf(changesOf({ a: `${moved}\n` }, { b: `${wrapped}\n` }))).toEqual([
      [`a:1 ${moved}`, `b:1 ${wrapped}`],
    ]);
  });

  it('is not a short line, the same edit in two files, a copy, or a block of another commit', () => {
    const line = "import { total } from './total.js';\n";
    expect(movesOf(changesOf({ a: line }, { b: line }))).toEqual([]);
    const indented = TOTAL.replace(/^/gm, '  ');
    expect(movesOf(changesOf({ a: TOTAL, b: TOTAL }, { a: indented, b: indented }))).toEqual([]);
    const changes = changesOf({ a: TOTAL }, { b: TOTAL });
    expect(movesOf(changes)).toHaveLength(1);
    expect(movesOf([{ ...changes[0], status: 'C' }, changes[1]])).toEqual([]);
    expect(movesOf(changes.map((change, id) => ({ ...change, commit: { id } })))).toEqual([]);
  });

  it('has one new end, though the block was added twice', () => {
    expect(movesOf(changesOf({ a: TOTAL }, { b: TOTAL, c: TOTAL }))).toHaveLength(1);
  });
});

it("a file's diff holds all of its text and of each block, whatever moved", () => {
  const write = author();
  const paragraphs = Array.from({ length: 12 }, () => [1, 2, 3].map(() => write.sentence()));
  const place = fc.record({ from: fc.nat(2), to: fc.nat(3), rank: fc.nat(20), isEdited: fc.boolean() });
  const layout = fc.record({
    joint: fc.constantFrom(' ', '\n', '\r\n'),
    end: fc.constantFrom('', '\n'),
    context: fc.nat(3),
    ignoreWhitespace: fc.boolean(),
  });
  let found = 0;
  const check = (places, { joint, end, context, ignoreWhitespace }) => {
    const blocks = places.map((each, index) => ({ ...each, text: paragraphs[index].join(joint) }));
    const edit = ({ text, isEdited }) => (isEdited ? text.replace(/ \w+ /, ' other ') : text);
    const setOf = (list, key, textOf) =>
      Object.fromEntries(
        [0, 1, 2].map((name) => [
          name,
          list
            .filter((each) => each[key] === name)
            .map(textOf)
            .join(joint) + end,
        ]),
      );
    const before = setOf(blocks, 'from', ({ text }) => text);
    const after = setOf(
      blocks.toSorted((a, b) => a.rank - b.rank),
      'to',
      edit,
    );
    const compared = changesOf(before, after, { context });
    const changes = compared.length > 0 ? parsePatch(formatPatch(compared)) : [];
    const all = findFileMoves(changes).flatMap((move, id) => ['old', 'new'].map((side) => ({ ...move, id, side })));
    found += all.length;
    changes.forEach(({ hunks, newPath }, file) => {
      const own = { moves: all.filter((move) => move[move.side].file === file), isFlowing: false };
      const options = { ignoreWhitespace, strictLineEndings: true };
      const texts = { oldText: before[newPath], newText: after[newPath] };
      expectWhole([diffOfTexts(texts, options, own)], texts, own.moves);
      const [oldText, newText] = ['old', 'new'].map((side) => hunks.flatMap((hunk) => sideOf(hunk, side)).join(''));
      expectWhole(diffsOfHunks(hunks, options, own), { oldText, newText }, own.moves);
    });
  };
  fc.assert(fc.property(fc.array(place, { minLength: 4, maxLength: 12 }), layout, check), { numRuns: 200 });
  expect(found).toBeGreaterThan(100);
});

function expectWhole(prepared, texts, moves) {
  for (const side of ['old', 'new']) {
    const textOf = (diff, range) => diff[`${side}Text`].slice(range[`${side}Start`], range[`${side}End`]);
    const tiles = prepared.flatMap(({ diff }) =>
      diff.spans.toSorted((a, b) => a[`${side}Start`] - b[`${side}Start`]).map((span) => textOf(diff, span)),
    );
    expect(tiles.join('')).toBe(texts[`${side}Text`]);
    const blocks = prepared.flatMap(({ diff }) =>
      diff.moves.filter(({ between }) => between?.side === side).map((move) => textOf(diff, move).trim()),
    );
    expect(blocks.sort()).toEqual(moves.flatMap((move) => (move.side === side ? move[side].text.trim() : [])).sort());
  }
}
