import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { run, scratchFolder } from './programs.js';

const LINK = '120000';

/** Entries in one form, for comparing: `{ content: Buffer, mode }`. */
export function normalized(files) {
  return new Map(
    [...files].map(([path, entry]) => [
      path,
      { content: Buffer.from(entry.content ?? entry), mode: entry.mode ?? '100644' },
    ]),
  );
}

export function writeFiles(root, files) {
  for (const [path, { content, mode }] of normalized(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (mode === LINK) symlinkSync(content, join(root, path));
    else writeFileSync(join(root, path), content, { mode: parseInt(mode, 8) & 0o777 });
  }
}

export function readFiles(root) {
  const files = new Map();
  for (const path of readdirSync(root, { recursive: true }).filter((each) => !/^\.git(\/|$)/.test(each))) {
    const stats = lstatSync(join(root, path));
    if (stats.isSymbolicLink()) files.set(path, { content: readlinkSync(join(root, path), 'buffer'), mode: LINK });
    if (stats.isFile())
      files.set(path, { content: readFileSync(join(root, path)), mode: stats.mode & 0o100 ? '100755' : '100644' });
  }
  return files;
}

/** A real repository, untouched by the user's own settings. */
export function repository() {
  const { path, remove } = scratchFolder();
  const env = { ...process.env, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
  const identity = ['-c', 'user.name=Tester', '-c', 'user.email=tester@example.org'];
  const bytes = (args, input) => run('git', [...identity, ...args], { cwd: path, env, input });
  const git = (...args) => bytes(args).toString();
  git('init', '-q', '-b', 'main');
  return {
    git,
    remove,
    commit(files, message = 'Change') {
      for (const name of readdirSync(path)) if (name !== '.git') rmSync(join(path, name), { recursive: true });
      writeFiles(path, files);
      git('add', '-A');
      git('commit', '-q', '--allow-empty', '-m', message);
    },
    /** The files as they are after the patch. */
    apply(patch, ...flags) {
      bytes(['apply', '--whitespace=nowarn', ...flags], patch);
      return readFiles(path);
    },
  };
}
