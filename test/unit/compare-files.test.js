import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import { compareFiles, decodeText, formatPatch, parseDiffOptions } from '../../src/patch.js';
import { author } from '../support/texts.js';

const files = (entries) => new Map(Object.entries(entries));
const listed = (before, after, options) =>
  formatPatch(compareFiles(files(before), files(after), options), { format: 'name-status' })
    .replaceAll('\t', ' ')
    .trim();
const write = author();
const [ONE, TWO] = [write.text(3000), write.text(3000)];
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('compareFiles', () => {
  it('tells each kind of change', () => {
    const before = { gone: 'a', edited: 'b', link: 'c', script: 'd', same: 'é', torn: 'f' };
    const after = {
      added: 'z',
      edited: 'y',
      link: { content: 'c', mode: '120000' },
      script: { content: 'd', mode: 0o755 },
      same: Buffer.from('é'),
      torn: { content: 'f', unmerged: true },
    };
    expect(listed(before, after)).toBe('A added\nM edited\nD gone\nT link\nM script\nU torn');
  });

  it.each([
    ['', /^R09\d a b$/],
    ['-M100%', /^D a\nA b$/],
    ['--no-renames', /^D a\nA b$/],
    ['-R', /^R09\d b a$/],
  ])('finds a rename with %j', (flags, expected) =>
    expect(listed({ a: ONE }, { b: `${ONE}more\n` }, parseDiffOptions(flags))).toMatch(expected),
  );

  it('says when the rename limit stopped the search, and still finds exact renames', () => {
    const changes = compareFiles(
      files({ a: ONE, b: TWO, c: 'same' }),
      files({ x: `${ONE}!`, y: `${TWO}!`, z: 'same' }),
      { renameLimit: 1 },
    );
    expect(changes.map(({ status }) => status).join('')).toBe('DDAAR');
    expect(changes[2].problems[0].message).toMatch(/renameLimit/);
  });

  it('finds copies of changed files, and of any file when asked harder', () => {
    const [before, after] = [
      { a: ONE, b: TWO },
      { a: `${ONE}!`, b: TWO, x: ONE, y: TWO },
    ];
    expect(listed(before, after, { copies: true })).toBe('M a\nC100 a x\nA y');
    expect(listed(before, after, { copies: 'harder' })).toBe('M a\nC100 a x\nC100 b y');
  });

  it('finds rewrites, and files that swapped names', () => {
    expect(listed({ a: ONE }, { a: TWO }, { rewrites: true })).toMatch(/^M(09\d|100) a$/);
    expect(listed({ a: ONE, b: TWO }, { a: TWO, b: ONE }, { rewrites: true })).toBe('R100 b a\nR100 a b');
  });

  it.each([
    ['-Sneedle', 'M src/a'],
    ['-- src', 'M src/a\nM src/b'],
    ['-w', 'M src/a\nM src/b'],
    ['-b', 'M src/a\nM src/b\nM srcs'],
    ['--quiet', 'M src/a'],
  ])('filters with %s', (flags, expected) => {
    const before = { 'src/a': 'hay', 'src/b': 'needle 1', srcs: 'ab', tail: 'x\n' };
    const after = { 'src/a': 'needle', 'src/b': 'needle 2', srcs: 'a b', tail: 'x \n' };
    expect(listed(before, after, parseDiffOptions(flags))).toBe(expected);
  });

  it('takes a NUL byte or a size for binary, unless forced, but not UTF-16', () => {
    const isBinary = (content, options) => compareFiles(new Map(), files({ a: content }), options)[0].binary;
    expect([isBinary('a\0b'), isBinary('long', { maxTextSize: 3 })]).toEqual([true, true]);
    expect([isBinary('a\0b', { text: true }), isBinary(utf16('\ufeffa')), isBinary(utf16('no mark here'))]).toEqual([
      false,
      false,
      false,
    ]);
  });

  it('names the encoding that it read a file in', () => {
    const compare = (options) =>
      compareFiles(files({ a: 'да\n' }), files({ a: Buffer.from([0xe4, 0xe0, 10]) }), options)[0];
    expect(compare()).toMatchObject({ oldEncoding: 'utf-8', newEncoding: 'windows-1252' });
    expect(compare({ encoding: 'windows-1251' }).hunks[0].lines).toEqual(['-да\n', '+да\n']);
  });

  it('finds a long deletion among lines of which none is unique', () => {
    const lines = Array.from({ length: 12_000 }, () => `${write.between(1, 500)}\n`);
    const edited = ['first\n', ...lines.slice(1, 4000), ...lines.slice(6500, -1), 'last\n'];
    expect(compareFiles(files({ a: lines.join('') }), files({ a: edited.join('') }))[0]).toMatchObject({
      added: 2,
      removed: 2502,
    });
  });

  it('writes a true patch for files so long that hashes of their runs collide', () => {
    const { between } = author();
    const readings = () => Array.from({ length: 130_000 }, () => `${between(1, 50)}\n`).join('');
    const [before, after] = [readings(), readings()];
    const patch = formatPatch(compareFiles(files({ log: before }), files({ log: after })));
    expect(applyPatch(before, patch) === after).toBe(true);
  });

  it('pairs identical files by their names', () => {
    expect(listed({ 'a/x': '', 'a/y': '' }, { 'b/y': '', 'c/x': '' })).toBe('R100 a/y b/y\nR100 a/x c/x');
  });

  it('starts and ends an added block where a programmer would', () => {
    const block = (name) => `/**\n * ${name}\n */\nrun(() => {\n  ${name}();\n});\n\n`;
    const [{ hunks }] = compareFiles(
      files({ a: block('a') + block('c') }),
      files({ a: block('a') + block('b') + block('c') }),
      { context: 0 },
    );
    expect(hunks.flatMap((hunk) => hunk.lines.map((line) => line.slice(1))).join('')).toBe(block('b'));
  });

  it.each([
    [[{}, new Map()], /oldFiles must be a Map/],
    [[new Map(), files({ a: 1 })], /^a must be/],
    [[new Map(), files({ a: { content: '', mode: 'rwx' } })], /mode of a/],
    [[new Map(), new Map(), { renames: 101 }], /renames must be/],
    [[new Map(), new Map(), { colour: true }], /colour is not an option/],
    [[new Map(), new Map(), { encoding: 'elvish' }], /elvish/],
    [[new Map(Array.from({ length: 50_001 }, (_, at) => [`${at}`, ''])), new Map()], /limit is 50,000/],
  ])('refuses bad input %#', (args, message) => expect(() => compareFiles(...args)).toThrow(message));
});

describe('parseDiffOptions', () => {
  it.each([
    ['-M5 -l 20 -U0', { renames: 50, renameLimit: 20, context: 0 }],
    ['-C -M0', { renames: true, copies: false }],
    ['-M05', { renames: 5 }],
    ['-C75% -C', { renames: true, copies: 'harder' }],
    ['-B20%/70%', { breakThreshold: 20, rewrites: 70 }],
    ['-S "two words" -Rw', { pickaxe: 'two words', reverse: true, ignoreWhitespace: true }],
    [['--stat', '--full-index', '--', 'my docs'], { format: 'stat', fullIndex: true, prefix: 'my docs' }],
  ])('reads %j', (flags, expected) => expect(parseDiffOptions(flags)).toEqual(expected));

  it.each(['--frobnicate', '-Mx', '-S', '*.c', '--numstat'])('names %s', (flag) =>
    expect(() => parseDiffOptions(`--stat ${flag}`)).toThrow(flag),
  );
});

describe('decodeText', () => {
  it.each([
    [Buffer.from('né'), 'utf-8', false],
    [Buffer.from('\ufeffné'), 'utf-8', false],
    [utf16('\ufeffné'), 'utf-16le', false],
    [utf16('\ufeffné').swap16(), 'utf-16be', false],
    [Buffer.from('né', 'latin1'), 'windows-1252', true],
  ])('reads %j as %s', (bytes, encoding, assumed) =>
    expect(decodeText(bytes)).toEqual({ text: 'né', encoding, assumed, damaged: false }),
  );

  it('reads UTF-16 with no mark, and the quotes of Windows', () => {
    expect(decodeText(utf16('да или нет\n'))).toMatchObject({ text: 'да или нет\n', assumed: true });
    expect(decodeText(Buffer.from([0x93, 0x80, 0x94])).text).toBe('“€”');
  });

  it('takes a stated encoding, and says when it does not fit', () => {
    expect(decodeText(Buffer.from([0x82, 0xa0]), 'shift_jis')).toMatchObject({
      text: 'あ',
      assumed: false,
      damaged: false,
    });
    expect(decodeText(Buffer.from([0xff]), 'utf-8').damaged).toBe(true);
  });
});
