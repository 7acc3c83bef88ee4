import { changeOf } from '../hunks.js';
import { QUOTED, unquotePath } from '../quoting.js';
import type { FileChange } from '../types.js';
import type { Cursor } from './cursor.js';

const NO_FILE = '/dev/null';
const BINARY_NOTE = /^Binary files (.+) differ$/s;

const EXTENDED_HEADERS: [pattern: RegExp, read: (values: string[]) => Partial<FileChange>][] = [
  [/^old mode (\d+)/, ([oldMode]) => ({ oldMode })],
  [/^new mode (\d+)/, ([newMode]) => ({ newMode })],
  [/^mode (\d+),[\d,]+\.\.(\d+)/, ([oldMode, newMode]) => ({ oldMode, newMode })],
  [/^deleted file mode (\d+)/, ([oldMode]) => ({ status: 'D', oldMode })],
  [/^new file mode (\d+)/, ([newMode]) => ({ status: 'A', newMode })],
  [/^similarity index (\d+)/, ([percent]) => ({ similarity: Number(percent) })],
  [/^dissimilarity index (\d+)/, ([percent]) => ({ dissimilarity: Number(percent) })],
  [
    /^(rename|copy) from (.+)/s,
    ([verb, path]) => ({ status: verb === 'copy' ? 'C' : 'R', oldPath: unquotePath(path) }),
  ],
  [/^(?:rename|copy) to (.+)/s, ([path]) => ({ newPath: unquotePath(path) })],
  [
    /^index ([\da-f]+)(?:,[\da-f,]+)?\.\.([\da-f]+)(?: (\d+))?/,
    ([oldId, newId, mode]) => ({ oldId, newId, ...(mode && { oldMode: mode, newMode: mode }) }),
  ],
  [/^Binary files .*differ$/s, () => ({ binary: true })],
];

/** Reads the header of a file, if one is next. */
export function readFileHeader(cursor: Cursor): FileChange | undefined {
  const git = cursor.accept(/^diff --(git|cc|combined) (.+)/s);
  if (git)
    return readGitHeader(
      cursor,
      git[1] === 'git' ? withoutPrefixes(...splitNames(git[2], ' '), true) : [unquotePath(git[2])],
    );
  if (cursor.atFileNames()) return readPlainHeader(cursor);
  const binary = cursor.accept(BINARY_NOTE);
  if (binary) return { ...changeBetween(...splitNames(binary[1], ' and ')), binary: true };
  const unmerged = cursor.accept(/^\* Unmerged path (.+)/s);
  return unmerged ? changeOf('U', unquotePath(unmerged[1])) : undefined;
}

function readGitHeader(cursor: Cursor, [oldPath, newPath]: string[]): FileChange {
  const change = changeOf('M', oldPath, newPath);
  for (let isHeader = true; isHeader;) {
    isHeader = EXTENDED_HEADERS.some(([pattern, read]) => {
      const match = cursor.accept(pattern);
      return match && Object.assign(change, read(match.slice(1)));
    });
  }
  if (cursor.accept(/^GIT binary patch$/)) {
    change.binary = true;
    change.binaryPatch = '';
    while (/^(literal|delta) \d+$/.test(cursor.peek())) {
      while (cursor.peek()) change.binaryPatch += `${cursor.take()}\n`;
      change.binaryPatch += `${cursor.take()}\n`;
    }
  } else if (cursor.peek().startsWith('--- ') && cursor.peek(1).startsWith('+++ ')) {
    const named = readPlainHeader(cursor, true);
    // These lines have a name each, so they settle what the first line leaves in doubt.
    if (change.status === 'M')
      Object.assign(change, { status: named.status, oldPath: named.oldPath, newPath: named.newPath });
    if (!cursor.peek().startsWith('@@')) {
      change.problems = [{ line: cursor.at, message: `No hunk follows the file's header at line ${cursor.at}.` }];
    }
  }
  return change;
}

function readPlainHeader(cursor: Cursor, isGit = false): FileChange {
  const [oldName, newName] = [cursor.take(), cursor.take()].map((line) => line.slice('--- '.length));
  const pathOf = (name: string): string =>
    unquotePath((name.includes('\t') ? name : name.trimEnd()).split(/\t| {2}(?=\d{4}-\d\d-\d\d )/)[0]);
  const change = changeBetween(pathOf(oldName), pathOf(newName), isGit);
  // `diff -N` dates a missing file at the start of Unix time.
  const isMissing = (name: string, emptyRange: string): boolean =>
    /\t(1970-01-01|1969-12-31) /.test(name) && cursor.peek().includes(emptyRange);
  if (isMissing(oldName, ' -0,0 ')) change.status = 'A';
  if (isMissing(newName, ' +0,0 ')) change.status = 'D';
  return change;
}

function changeBetween(oldName: string, newName: string, isGit = false): FileChange {
  if (oldName === NO_FILE) return changeOf('A', newName.replace(/^b\//, ''));
  if (newName === NO_FILE) return changeOf('D', oldName.replace(/^a\//, ''));
  return changeOf('M', ...withoutPrefixes(oldName, newName, isGit));
}

/** Besides `a/` and `b/`, git has one-letter prefixes for the index, the work tree and others. */
function withoutPrefixes(oldName: string, newName: string, isGit: boolean): [string, string] {
  const prefix = isGit ? /^[a-z12]\// : /^[ab]\//;
  const hasPrefixes = prefix.test(oldName) && prefix.test(newName) && oldName[0] !== newName[0];
  return hasPrefixes ? [oldName.slice(2), newName.slice(2)] : [oldName, newName];
}

/** Names may hold the separator, but the two are nearly always the same, and so meet in the middle. */
function splitNames(both: string, separator: string): [string, string] {
  const middle = (both.length - separator.length) / 2;
  const quoted = new RegExp(`^${QUOTED.source}`).exec(both)?.[0].length;
  const places = [quoted ?? -1, both.indexOf(`${separator}"`), Number.isInteger(middle) ? middle : -1];
  const at =
    [...places, both.indexOf(`${separator}b/`)].find((place) => place > 0 && both.startsWith(separator, place)) ??
    both.indexOf(separator);
  return at < 0 ? [both, both] : [unquotePath(both.slice(0, at)), unquotePath(both.slice(at + separator.length))];
}
