import { describe, expect, it } from 'vitest';
import { changesOf, diff, toHtml } from '../../src/core.js';
import { countsOf } from '../../src/layout/changes.js';
import { staysInLine } from '../../src/layout/deleted-breaks.js';
import { readingOf, textOf } from '../../src/layout/fragments.js';
import { stopsOf, withRewraps } from '../../src/layout/rewraps.js';
import { inlineLayout, tableLayout } from '../support/layouts.js';
import { author } from '../support/texts.js';
import { wrapped, written } from '../support/written.js';

const isRewrap = (notation) => stopsOf(withRewraps(readingOf(written(notation)))).length === 0;

describe('a re-wrap', () => {
  it.each([
    'one[- -]{+\n+}two',
    'one[-\n-]{+ +}two',
    'one[-\r\n-]{+ +}two',
    'Stop.[-  -]{+\n+}Go',
    'one {+\n+}two',
    ' one[-\n-] two',
    '    one[- -]{+\n    +}two',
    '\tone[-\n\t-]{+ +}two',
    '  First[- -]{+\n+}line',
    'Term:[- -]{+\n   +}two\n   three',
    '- one[- -]{+\n  +}two',
    '12. one[- -]{+\n    +}two',
  ])('is %j', (notation) => expect(isRewrap(notation)).toBe(true));

  it.each([
    'one[- -]{+\n\n+}two',
    'one\n{+\n+}two',
    'one{+\n+}two',
    'one {+ +}two',
    'one[-\t-]{+\n+}two',
    'one[-     -]{+\n+}two',
    'one[-\u00a0-]{+\n+}two',
    'one {+ \n+}two',
    'one{+ +}\ntwo',
    'one\n{+  +}two',
    'one[-\r-]\ntwo',
    'if x:[- -]{+\n    +}y',
    'one[- -]{+\n+}',
    '[- -]{+\n+}one',
    'one[- -]{+s\n+}two',
  ])('is not %j', (notation) => expect(isRewrap(notation)).toBe(false));
});

describe('re-wrapped prose with one edit', () => {
  const prose = `${author().text(4000)} It is OLDWORD here. ${author().text(3000)}`.replace(/\s+/g, ' ').trim();
  const result = diff(wrapped(prose, 70), wrapped(prose.replace('OLDWORD', 'windy'), 60));
  const reading = withRewraps(readingOf(result));

  it('has one stop, among all its changes', () => {
    expect(stopsOf(reading)).toHaveLength(1);
    expect(changesOf(result).length).toBeGreaterThan(100);
  });

  it('folds in flowing text, and opens to the whole new text', () => {
    const folds = inlineLayout(reading, { context: 3 }).filter((item) => item.kind === 'fold');
    expect(folds).toHaveLength(2);
    const opened = inlineLayout(reading, { context: 3, opened: folds }).filter((item) => item.kind !== 'delete');
    expect(opened.map((item) => textOf(reading, item)).join('')).toBe(result.newText);
  });

  it('folds in lines, and opens to all of them', () => {
    const { items } = tableLayout(reading, { context: 3 });
    const folds = items.filter((item) => item.kind === 'fold');
    expect([folds.length, items.length < 12]).toEqual([2, true]);
    expect(tableLayout(reading, { context: 3, opened: folds }).items).toEqual(
      tableLayout(reading, { context: Infinity }).items,
    );
  });

  it.each(['inline', 'unified', 'split'])('has one notice in static %s HTML, unless re-wraps are marked', (view) => {
    const [quiet, marked] = [false, true].map((markRewraps) => toHtml(result, { view, markRewraps }));
    expect([quiet.match(/re-wrapped/g), marked.match(/re-?wrap/g)]).toEqual([['re-wrapped'], null]);
    expect(quiet.length).toBeLessThan(marked.length / 5);
  });
});

it.each([
  ['one [-two\nthree -]four', [true]],
  ['one [-two\nthree-]{+five+}\nfour', [true]],
  ['one[- -]{+\n+}[-two\n-]three', [true]],
  ['one [-two\nthree\n\nfour -]five', [true, false, false]],
  ['one\n[-two\nthree\n-]four', [false, false]],
  ['one\n  [-two\n  -]four', [false]],
  ['one[-\ntwo-]\nthree', [false]],
  ['[-one\n-]two', [false]],
])('the deleted breaks of %j stay in their line: %j', (notation, expected) => {
  const reading = readingOf(written(notation));
  const stays = Array.from(reading.oldText.matchAll(/\n/g)).flatMap(({ index }) => {
    const fragment = reading.fragments.find(({ oldStart, oldEnd }) => oldStart <= index && index < oldEnd);
    return fragment.kind === 'delete' ? staysInLine(reading, fragment, { start: index, end: index + 1 }) : [];
  });
  expect(stays).toEqual(expected);
});

it('counts the changes that are re-wraps', () => {
  const reading = withRewraps(readingOf(written('one[- -]{+\n+}two three [-cats-]{+dogs+}')));
  expect(countsOf(reading)).toMatchObject({ changes: 2, rewraps: 1 });
});
