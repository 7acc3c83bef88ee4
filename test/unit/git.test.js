import { describe, expect, it, onTestFinished } from 'vitest';
import { compareFiles, formatPatch, highlightPatch, parseDiffOptions, parsePatch } from '../../src/patch.js';
import { RUNS } from '../support/arbitraries.js';
import { lacks } from '../support/programs.js';
import { normalized, repository } from '../support/repository.js';
import { author, numberedLines } from '../support/texts.js';

function freshRepository(...versions) {
  const repo = repository();
  onTestFinished(repo.remove);
  for (const version of versions) repo.commit(version);
  return repo;
}

/** Two versions of a project, with every kind of file and of change. */
function generated(seed) {
  const write = author(seed);
  const pick = (list) => list[write.between(0, list.length - 1)];
  const line = () =>
    pick([write.sentence(), write.sentence(), write.sentence(), '', '}', `é ${write.word()}`, '-- x', '\r.']);
  const encoders = [
    (text) => text,
    (text) => text,
    (text) => text.trimEnd(),
    (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    (text) => Buffer.from(text, 'latin1'),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => `\0${text}`,
  ];
  const [before, after] = [new Map(), new Map()];
  for (let index = 0; index < 40; index++) {
    const path = () =>
      `${pick(['', 'src/', 'src/deep/', 'my docs/'])}${pick(['', 'é', '"', 'a b/', '\t'])}${write.word()}${index}`;
    const lines = (count) => Array.from({ length: count }, () => `${line()}\n`);
    const original = lines(write.between(0, 50));
    const edited = original.flatMap((each) => (write.next() < 0.12 ? lines(write.between(0, 2)) : each)).join('');
    const [name, encode, text] = [path(), pick(encoders), original.join('')];
    const fate = pick([
      'same',
      'edit',
      'edit',
      'edit',
      'add',
      'delete',
      'rename',
      'rename',
      'copy',
      'mode',
      'link',
      'rewrite',
      'recode',
    ]);
    if (fate !== 'add') before.set(name, encode(text));
    if (fate === 'rename' || fate === 'copy') after.set(`${path()}.new`, encode(pick([text, edited])));
    const now = {
      same: encode(text),
      mode: { content: encode(pick([text, edited])), mode: '100755' },
      link: { content: 'elsewhere', mode: '120000' },
      rewrite: encode(write.text(900)),
      recode: pick(encoders)(text),
    };
    if (fate !== 'delete' && fate !== 'rename') after.set(name, now[fate] ?? encode(edited));
  }
  return [before, after];
}

const SEEDS = Array.from({ length: Math.ceil(RUNS.numRuns / 100) }, (_, index) => RUNS.seed + index);

describe.skipIf(lacks('git') || process.platform === 'win32')('with git as the judge', () => {
  describe.each(SEEDS)('project %i', (seed) => {
    const [before, after] = generated(seed);

    it.each([
      ['', {}],
      ['-C -C -U1', { bytes: true }],
      ['-B -M', {}],
      ['--no-renames -a', { bytes: true }],
    ])('git apply makes the new files of %j %j', (flags, format) => {
      const patch = formatPatch(compareFiles(before, after, parseDiffOptions(flags)), { binary: true, ...format });
      expect(freshRepository(before).apply(patch)).toEqual(normalized(after));
    });

    it("reads git's patch as git counts it, and finds the same renames", () => {
      const { git } = freshRepository(before, after);
      const read = parsePatch(git('diff', '-M', 'HEAD~'));
      // A patch does not say that a file is binary unless its content changed.
      const counted = (numstat) => numstat.replace(/^-\t-/gm, '0\t0');
      expect(counted(formatPatch(read, { format: 'numstat' }))).toBe(counted(git('diff', '-M', '--numstat', 'HEAD~')));
      // Some releases of git leave a last line with no newline out of the score, and so miss a rename that we find.
      const ours = compareFiles(before, after);
      const isAtEnd = ({ status, newPath }) =>
        ours.some((each) => each.status === 'R' && each[status === 'D' ? 'oldPath' : 'newPath'] === newPath);
      const agreed = read.filter((change) => !'AD'.includes(change.status) || !isAtEnd(change));
      const statuses = (changes) => changes.map(({ status, oldPath, newPath }) => `${status} ${oldPath} ${newPath}`);
      expect(statuses(ours)).toEqual(expect.arrayContaining(statuses(agreed)));
      expect(read.length - agreed.length).toBeLessThanOrEqual(2);
    });
  });

  it.each(['', '--full-index -U1', '--stat', '--numstat', '--name-status'])(
    'writes what git writes for %j',
    (flags) => {
      const code = `int main()\n{\n${numberedLines(30).replace(/^l/gm, '\tl')}}`;
      const before = new Map(
        Object.entries({
          'a b.c': code,
          'src/old/é': numberedLines(9),
          'src/x/y': 'moved\n',
          gone: 'x\n',
          pic: '\0a',
          run: 'r\n',
        }),
      );
      const after = new Map(
        Object.entries({
          'a b.c': `${code.replace('line 12', 'row 12')}\n`,
          'src/new/é': numberedLines(10),
          'src/y': 'moved\n',
          empty: '',
          pic: '\0bc',
          run: { content: 'r\n', mode: '100755' },
        }),
      );
      const options = parseDiffOptions(flags);
      const theirs = freshRepository(before, after).git(
        'diff',
        ...(flags.match(/\S+/g) ?? []),
        ...(flags === '--stat' ? ['--stat-width=200'] : []),
        'HEAD~',
      );
      expect(formatPatch(compareFiles(before, after, options), options)).toBe(theirs);
      if (!options.format) expect(formatPatch(parsePatch(theirs), options)).toBe(theirs);
    },
  );

  it('turns a file into a link with the same content', () => {
    const [before, after] = ['target', { content: 'target', mode: '120000' }].map((entry) => new Map([['a', entry]]));
    expect(freshRepository(before).apply(formatPatch(compareFiles(before, after)))).toEqual(normalized(after));
  });

  describe('history', () => {
    const subject = 'Café: a subject that is long enough for a mail header to be folded onto a second line';
    const withHistory = () => {
      const repo = freshRepository();
      repo.commit(new Map([['f', 'one cat\n']]), 'First\n\n--- not\n+++ a file');
      repo.commit(
        new Map([
          ['f', 'one dog\n'],
          ['g', '\0'],
        ]),
        subject,
      );
      return repo;
    };

    it.each([
      'log -p --reverse',
      'log -p --reverse --stat --color --format=fuller',
      'log -p --reverse --oneline',
      'log -p --graph --color',
      'log -p --graph --oneline',
      'log -p --oneline --stat',
      'log -p --pretty=raw',
      'format-patch --stdout --root',
    ])('groups git %s by commit', (command) => {
      const found = parsePatch(withHistory().git(...command.split(' '))).map((file) => [
        file.commit.subject,
        file.newPath,
        file.added,
        file.problems,
      ]);
      expect(found.sort()).toEqual([
        [subject, 'f', 1, undefined],
        [subject, 'g', 0, undefined],
        ['First', 'f', 1, undefined],
      ]);
    });

    it.each(['medium', '%s'])('highlights a coloured graph in the format %s, and changes nothing else', (format) => {
      const log = withHistory().git('log', '-p', '--graph', '--color', `--format=${format}`);
      expect(highlightPatch(log)).toBe(log.replace('cat', '\x1b[7mcat\x1b[27m').replace('dog', '\x1b[7mdog\x1b[27m'));
    });
  });
});
