import { afterEach, describe, expect, it, vi } from 'vitest';
import { WikEdDiff } from '../../src/wiked.js';
import { rebuildsTexts } from '../../src/wiki/wiked/fragments.js';
import { author, BICYCLES, FERRY, MOVED, numberedLines, TICKETS } from '../support/texts.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function run(texts, config = {}) {
  vi.stubGlobal('wikEdDiffConfig', config);
  const instance = new WikEdDiff();
  instance.diff(...texts);
  return instance;
}

const types = (...args) =>
  run(...args)
    .fragments.map(({ type }) => type)
    .join('');
const textsOf = (type, ...args) =>
  run(...args)
    .fragments.filter((each) => each.type === type)
    .map(({ text }) => text);
const CAT = ['a cat', 'a dog'];
const MOVED_BACK = [`${TICKETS}${BICYCLES}${FERRY}End`, `${FERRY}${TICKETS}${BICYCLES}End`];

it('leaves fragments, html and error', () => {
  const instance = run(MOVED_BACK);
  expect(instance.fragments.map(({ type, color, text }) => [type, color, text])).toEqual([
    ['{', null, ''],
    ['[', null, ''],
    ['(<', 1, ''],
    ['=', 1, FERRY],
    [' )', 1, ''],
    ['=', null, TICKETS + BICYCLES],
    ['<', 1, FERRY],
    ['=', null, 'End'],
    [']', null, ''],
    ['}', null, ''],
  ]);
  expect(instance.html).toContain(`<span class="wikEdDiffMarkLeft" title="${FERRY}" id="wikEdDiffMark1"></span>`);
  expect(instance.error).toBe(false);
});

it('can be used twice, with settings changed between, and shares none with other instances', () => {
  const instance = new WikEdDiff();
  instance.diff(...MOVED);
  instance.config.msg['wiked-diff-empty'] = 'Same';
  expect(instance.diff('a', 'a')).toContain('>Same<');
  expect(new WikEdDiff().diff('a', 'a')).toContain('(No difference)');
});

it('keeps text as text, in titles too', () => {
  const odd = FERRY.replace('noon', () => '$& {number} "<i>"');
  const { html } = run([odd + TICKETS + BICYCLES, TICKETS + BICYCLES + odd]);
  expect(html).toContain('title="The ferry leaves at $&amp; {number} &quot;&lt;i&gt;&quot; from');
  expect(html).not.toMatch(/<i>| on\w+=/);
});

describe('settings', () => {
  const scattered = ['red fox and tan dog near old barn', 'big fox and shy dog near new barn'];
  const phrase = [`Intro. Cats like warm sun. ${TICKETS}`, `Intro. ${TICKETS.trim()} Cats like warm sun.\n`];
  const shortRun = [
    `Zero alpha beta gamma delta epsilon zeta one\n${TICKETS}`,
    `${TICKETS}Nil alpha beta gamma delta epsilon zeta two\n`,
  ];
  const stock = [`xx so much for that one yy ${TICKETS}`, `qq ${TICKETS.trim()} ww so much for that one zz\n`];

  it.each([
    [{ showBlockMoves: false }, MOVED, '(', false],
    [{ blockMinLength: 9 }, phrase, '(', false],
    [{ repeatedDiff: false }, shortRun, '(', false],
    [{ unlinkBlocks: false }, stock, '(', true],
    [{ unlinkMax: 0 }, stock, '(', true],
    [{ recursiveDiff: false }, scattered, '+=-+=-', false],
    [{ recursionMax: 0 }, scattered, '+=-+=-', false],
    [{ charDiff: false }, ['my colour', 'my color'], '+', true],
    [{ fullDiff: true }, [`a\n${numberedLines(99)}b`, `x\n${numberedLines(99)}y`], ',', false],
  ])('%j', (config, texts, sign, has) => {
    expect(types(texts).includes(sign)).toBe(!has);
    expect(types(texts, config).includes(sign)).toBe(has);
  });

  it('stripTrailingNewline strips only what both texts have', () => {
    expect(textsOf('=', ['x a\n', 'y a\n'])).toEqual([' a']);
    expect(textsOf('=', ['x a\n', 'y a\n'], { stripTrailingNewline: false })).toEqual([' a\n']);
    expect(run(['end', 'end\n']).fragments.map(({ text }) => text)).toEqual(['', '', 'end', '\n', '', '']);
  });

  it('coloredBlocks and noUnicodeSymbols', () => {
    const { html } = run(MOVED, { coloredBlocks: true, noUnicodeSymbols: true });
    expect(html).toContain('class="wikEdDiffMarkRight wikEdDiffNoUnicode wikEdDiffMark wikEdDiffMark1"');
    expect(html).toContain('class="wikEdDiffBlock wikEdDiffBlock1" title="&gt;"');
  });

  it.each(['debug', 'timer', 'debugTime', 'unitTesting'])('%s logs', (name) => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    run(MOVED);
    expect(log).not.toHaveBeenCalled();
    expect(run(MOVED, { [name]: true }).error).toBe(false);
    expect(log).toHaveBeenCalledOnce();
  });

  it("unitTesting's check fails on a wrong diff", () =>
    expect(rebuildsTexts(run(CAT).fragments, 'a cow', 'a dog')).toBe(false));

  it.each(['paragraph', 'line', 'sentence', 'chunk', 'word', 'character'])('regExp.split.%s is used', (level) => {
    const pattern = /\S+/g;
    const reads = vi.fn(() => 'g');
    Object.defineProperty(pattern, 'flags', { get: reads });
    run(['one colour of it', 'two color of it!'], { regExp: { split: { [level]: pattern } } });
    expect(reads).toHaveBeenCalled();
  });

  it('a word pattern decides what a word is', () => {
    expect(
      textsOf('-', ['see alpha.beta.gamma', 'see alpha.zz.gamma'], {
        charDiff: false,
        regExp: { split: { word: /\S+/g } },
      }),
    ).toEqual(['alpha.beta.gamma']);
  });

  it('every message and piece of markup can be replaced', () => {
    const long = `x ${'word '.repeat(900)}`;
    const samples = [MOVED, MOVED_BACK, ['a', 'a'], ['a b', 'a\t\nb'], [`${long}y`, `z${long}`]];
    const { msg, htmlCode } = new WikEdDiff().config;
    const marked = (group) => Object.fromEntries(Object.keys(group).map((name) => [name, `${group[name]}⟦${name}⟧`]));
    const html = [false, true].flatMap((flag) =>
      samples.map(
        (texts) =>
          run(texts, { msg: marked(msg), htmlCode: marked(htmlCode), coloredBlocks: flag, noUnicodeSymbols: flag })
            .html,
      ),
    );
    const unused = Object.keys({ ...msg, ...htmlCode }).filter((name) => !html.join().includes(`⟦${name}⟧`));
    expect(unused).toEqual(['wiked-diff-error', 'errorStart', 'errorEnd']);
  });
});

describe.each(['Left', 'Right'])('clipping at the %s end', (end) => {
  const words = (count) => 'abcd '.repeat(count);
  const keptWith = (unit, settings) => {
    const middle = unit.repeat(Math.ceil(9000 / unit.length));
    const config = Object.fromEntries(Object.entries(settings).map(([name, value]) => [name.replace('_', end), value]));
    return textsOf('=', [`1 ${middle} 2`, `3 ${middle} 4`], config).at(end === 'Left' ? 0 : -1).length;
  };

  it.each([
    ['clipHeading_', `${words(200)}\n== H ==\n${words(200)}`, 100, -1],
    ['clipParagraph_Min', `${words(60)}\n\n`, 1000, 1],
    ['clipParagraph_Max', `${words(240)}\n\n`, 600, -1],
    ['clipLine_Min', `${words(30)}\n`, 800, 1],
    ['clipLine_Max', `${words(180)}\n`, 600, -1],
    ['clipBlank_Min', words(1), 800, 1],
    ['clipBlank_Max', `${'x'.repeat(900)} `, 600, -1],
    ['clipChars_', 'x,', 100, -1],
    ['clipLines_Max', 'abcd\n', 3, -1],
  ])('%s', (name, unit, value, direction) =>
    expect(Math.sign(keptWith(unit, { [name]: value }) - keptWith(unit, {}))).toBe(direction),
  );
});

it('clipSkipChars and clipSkipLines leave short stretches whole', () => {
  const around = (middle) => [`1 ${middle} 2`, `3 ${middle} 4`];
  const [prose, list] = [around(author().text(4000).replaceAll('\n', ' ')), around(numberedLines(30))];
  expect([types(prose), types(list)]).toEqual(['{[-+= ~],[~ =-+]}', '{[-+=],[=-+]}']);
  expect([types(prose, { clipSkipChars: 9000 }), types(list, { clipSkipLines: 50 })]).toEqual([
    '{[-+=-+]}',
    '{[-+=-+]}',
  ]);
});
