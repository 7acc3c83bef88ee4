import fc from 'fast-check';
import { expect, it } from 'vitest';
import { changesOf, diff, revert } from '../../src/core.js';
import { readingOf } from '../../src/layout/fragments.js';
import { NO_LINE } from '../../src/layout/rows.js';
import { inlineLayout, tableLayout } from '../support/layouts.js';
import { anyOptions, LINE_ENDINGS, pairsOf, RUNS } from '../support/arbitraries.js';
import { author } from '../support/texts.js';

const segmenter = new Intl.Segmenter();
const graphemeEdges = (text) => new Set([...Array.from(segmenter.segment(text), ({ index }) => index), text.length]);
const forAnyDiff = (check) =>
  fc.assert(
    fc.property(pairsOf(LINE_ENDINGS), anyOptions, (texts, options) => void check(diff(...texts, options), options)),
    RUNS,
  );

function withoutIgnored(text, options) {
  let rest = options.strictLineEndings ? text : text.replace(/\r\n?/g, '\n');
  if (options.ignoreUnicodeForm) rest = rest.normalize();
  if (options.ignoreCase) rest = rest.toLowerCase().replaceAll('ς', 'σ');
  return options.ignoreWhitespace ? rest.replace(/\s/g, '') : rest;
}

function expectTiling(spans, side, text) {
  let at = 0;
  for (const span of spans) {
    expect(span[`${side}Start`]).toBe(at);
    at = span[`${side}End`];
  }
  expect(at).toBe(text.length);
}

it('spans tile both texts, and equal spans differ only in what is ignored', () => {
  forAnyDiff(({ oldText, newText, spans }, options) => {
    expectTiling(spans, 'new', newText);
    const withOldText = spans.filter((span) => span.oldEnd > span.oldStart);
    expectTiling(
      withOldText.toSorted((a, b) => a.oldStart - b.oldStart),
      'old',
      oldText,
    );
    for (const { kind, oldStart, oldEnd, newStart, newEnd } of spans) {
      const [before, after] = [oldText.slice(oldStart, oldEnd), newText.slice(newStart, newEnd)];
      if (kind === 'equal') expect(withoutIgnored(before, options)).toBe(withoutIgnored(after, options));
      else expect([before !== '', after !== '']).toEqual([kind === 'delete', kind === 'insert']);
    }
  });
});

it('unmoved spans and marks are in their old order, and a move covers its spans', () => {
  forAnyDiff((result) => {
    const inPlace = readingOf(result).fragments.filter(({ kind, move }) =>
      move === undefined ? kind !== 'insert' : kind === 'mark',
    );
    expectTiling(inPlace, 'old', result.oldText);
    result.moves.forEach(({ oldStart, oldEnd, newStart, newEnd }, move) => {
      const own = result.spans.filter((span) => span.move === move);
      expect([own[0].oldStart, own.at(-1).oldEnd, own[0].newStart, own.at(-1).newEnd]).toEqual([
        oldStart,
        oldEnd,
        newStart,
        newEnd,
      ]);
    });
  });
});

it('no span or fold cuts a grapheme', () => {
  forAnyDiff((result) => {
    const [oldEdges, newEdges] = [result.oldText, result.newText].map(graphemeEdges);
    const pieces = inlineLayout(readingOf(result), { context: 0 }).filter((item) => item.kind !== 'fold');
    for (const { oldEnd, newStart, newEnd } of pieces) {
      expect([oldEdges.has(oldEnd), newEdges.has(newStart), newEdges.has(newEnd)]).toEqual([true, true, true]);
    }
  });
});

it('a diff is plain data, and the same each time', () => {
  forAnyDiff((result, options) =>
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(diff(result.oldText, result.newText, options)),
  );
});

it('rows hold every line once and in order, and unchanged rows are the same on both sides', () => {
  forAnyDiff((result, options) => {
    const table = tableLayout(readingOf(result), { context: Infinity });
    const textOf = (row, side) =>
      row[side] === NO_LINE ? '' : table[side].text.slice(...Object.values(table[side].range(row[side])));
    for (const side of ['old', 'new'])
      expect(table.items.map((row) => textOf(row, side)).join('')).toBe(table[side].text);
    const same = table.items.filter((row) => row.kind === 'same');
    const [before, after] = ['old', 'new'].map((side) =>
      same.map((row) => withoutIgnored(textOf(row, side), options)).join(''),
    );
    expect(before).toBe(after);
  });
});

it('undoing changes in any order ends at the old text', () => {
  const undoesAll = ([oldText, newText], seed) => {
    const { between } = author(seed);
    let text = newText;
    for (let step = 0; text !== oldText; step++) {
      const result = diff(oldText, text);
      const changes = changesOf(result);
      text = revert(result, changes[between(0, changes.length - 1)]);
      expect(step).toBeLessThan(200);
    }
  };
  fc.assert(fc.property(pairsOf(), fc.integer({ min: 1, max: 100_000 }), undoesAll), RUNS);
});
