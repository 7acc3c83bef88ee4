import { describe, expect, it } from 'vitest';
import { changesOf, diff, revert } from '../../src/core.js';
import { shown } from '../support/shown.js';
import { author, BICYCLES, FERRY, MOVED, TICKETS } from '../support/texts.js';

describe('moves', () => {
  it('keeps a moved line and its edit as one move', () => {
    expect(shown(...MOVED)).toBe(
      `^${TICKETS}${BICYCLES}«The ferry leaves at [-noon-]{+six+} from the eastern pier.\n»`,
    );
    const end = MOVED[1].length;
    expect(diff(...MOVED).moves).toEqual([
      { oldStart: 0, oldEnd: FERRY.length, newStart: end - FERRY.length + 1, newEnd: end, mark: 0 },
    ]);
  });

  it('moves the shorter of two blocks', () => {
    expect(shown(TICKETS + BICYCLES + FERRY, FERRY + TICKETS + BICYCLES)).toBe(`«${FERRY}»${TICKETS}${BICYCLES}^`);
  });

  it('never moves a lone word', () => {
    expect(
      shown('He fed our hens early and sold eggs later on.', 'He fed hens early and sold our eggs later on.'),
    ).toBe('He fed [-our -]hens early and sold {+our +}eggs later on.');
  });

  it('keeps an edit at the very end of a moved paragraph in the move', () => {
    const boat = (times) => `A boat goes out to the island from the harbour ${times} a day.\n\n`;
    const [first, rest] = ['The tower is 31 metres high.\n\n', `${TICKETS}\n${BICYCLES}\n`];
    const result = shown(
      `${first}${boat('twice')}${rest}End.`,
      `${first.replace('31', '34')}${rest}${boat('once')}End.`,
    );
    expect(result).toMatch(/\{\+34\+\} metres high\.\n+\^/);
    expect(result).toMatch(/«\s*A boat .* \[-twice-\]\{\+once\+\} a day\.\s*»/);
  });

  it('moves a paragraph with its blank line', () => {
    const [ferry, rest] = [`${FERRY}\n`, `${TICKETS}\n${BICYCLES}\n`];
    expect(shown(`Title\n\n${ferry}${rest}End.`, `Title\n\n${rest}${ferry}End.`)).toBe(
      `Title\n\n^${rest}«${ferry}»End.`,
    );
  });

  it('moves a line with its indentation', () => {
    const [ferry, rest] = [`    ${FERRY}`, `  ${TICKETS}  ${BICYCLES}`];
    expect(shown(`start\n${ferry}${rest}end`, `start\n${rest}${ferry}end`)).toBe(`start\n^${rest}«${ferry}»end`);
  });

  it('moves a line though the one that followed it ends up far behind', () => {
    const [line, next] = ['limit = harbour.berths.length\n', 'open_gate(at)\n'];
    const added =
      '# Visitors pay by the night, in advance.\nfee = 12\n# Ask at the office before the gate is shut for the night.\nwarn = True\n';
    const rest = TICKETS + BICYCLES + FERRY;
    expect(shown(`${line}${next}${rest}end`, `${rest}${line}${added}${next}end`)).toBe(
      `^[-${next}-]${rest}«${line}»{+${added}${next}+}end`,
    );
  });

  it('moves a function with its closing brace', () => {
    const sum = (last) =>
      `function sum(list) {\n  let total = 0;\n  for (const n of list) total += n;\n  return ${last};\n}\n`;
    const other = `function other() {\n  ${TICKETS}  ${BICYCLES}  finish();\n}\n`;
    expect(shown(sum('total') + other, other + sum('round(total)'))).toBe(`^${other}«${sum('{+round(+}total{+)+}')}»`);
  });
});

describe('what is no move', () => {
  it('a stock phrase that two sentences happen to use', () => {
    const rest = `${TICKETS}${BICYCLES}`;
    const oldText = `Refunds are paid in accordance with the terms of carriage once a storm has closed the port.\n${rest}`;
    const newText = `${rest}Dogs must wear a muzzle in accordance with the terms of carriage while they are on deck.\n`;
    expect(diff(oldText, newText).moves).toEqual([]);
  });

  it('the start of a neighbouring line of code', () => {
    const start = 'self.application.settings.register(';
    const between = 'prepare_everything_for_the_first_run(window, document)\nload_plugins_from(folder)\n';
    const oldText = `${start}"colour", pick_theme(dark, light), cached=True)\n${between}`;
    const newText = `${between}${start}timeout_in_seconds * 1000 + jitter or fallback)\n`;
    expect(diff(oldText, newText).moves).toEqual([]);
  });
});

const STYLES = {
  plain: (sentence) => sentence,
  'with the same first word': (sentence) => `The ${sentence}`,
  quoted: (sentence) => `“${sentence}”`,
  bracketed: (sentence) => `(${sentence})`,
  'with the same ending': (sentence) => `${sentence.slice(0, -1)} (see below).`,
};
const LINE_STYLES = {
  URLs: (sentence) => `https://www.example.org/docs/${sentence.slice(0, -1).replaceAll(' ', '-')}`,
  indented: (sentence) => `    report("${sentence}");`,
};
const LAST = 7;
const cases = [
  ...Object.entries(STYLES).flatMap(([name, style]) => [' ', '\n', '\n\n'].map((gap) => [name, gap, style])),
  ...Object.entries(LINE_STYLES).map(([name, style]) => [name, '\n', style]),
];

describe.each(cases)('a moved sentence: %s, parted by %j', (_, gap, style) => {
  const { sentence } = author(4);
  const sentences = Array.from({ length: LAST + 1 }, () => style(sentence()));
  const oldText = sentences.join(gap);

  it.each([
    [1, 6],
    [5, 0],
    [2, LAST],
    [0, LAST],
    [LAST, 0],
    [LAST, 2],
  ])('from place %i to %i is one move, takes nothing from its neighbours, and is undone in one step', (from, to) => {
    const newText = sentences.toSpliced(from, 1).toSpliced(to, 0, sentences[from]).join(gap);
    const result = diff(oldText, newText);
    expect(result.moves.map((move) => newText.slice(move.newStart, move.newEnd).trim())).toEqual([
      sentences[from].trim(),
    ]);
    expect(newText.slice(result.moves[0].newStart - 1, result.moves[0].newStart + 1)).not.toMatch(/^[^\n]\n/);
    expect(
      revert(
        result,
        changesOf(result).find((change) => change.kind === 'move'),
      ),
    ).toBe(oldText);
  });
});

describe('undoing a change beside a move', () => {
  const rest = `${TICKETS}${BICYCLES}`;
  const last = 'Cars cannot be taken across in winter, or when the wind is strong.\n';

  it.each([
    ['a bracket before the next line', `${FERRY}${rest}(${last}`, `${rest}${FERRY}${last}`],
    ['a word before the next line', `${FERRY}${rest}Sadly ${last}`, `${rest}${FERRY}${last}`],
    ['a word at the very start', `Note: ${rest}${FERRY}${last}`, `${FERRY}${rest}${last}`],
    ['a word after the line before', `${FERRY}${rest.trim()} Always.\n${last}`, `${rest}${FERRY}${last}`],
    ['a word where the move left', `${FERRY}Also ${rest}${last}`, `${rest}${FERRY}${last}`],
  ])('settles %s in one step', (_, oldText, newText) => {
    const result = diff(oldText, newText);
    const deletion = changesOf(result).find((change) => change.kind === 'delete');
    expect(changesOf(diff(oldText, revert(result, deletion))).map((change) => change.kind)).toEqual(['move']);
  });
});
