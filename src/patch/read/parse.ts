import { addHunk, changeOf, sideOf, wholeHunk } from '../hunks.js';
import type { Commit, FileChange } from '../types.js';
import { readCommit } from './commits.js';
import { Cursor } from './cursor.js';
import { readFolderNote, removeFolderNames } from './folders.js';
import { readFileHeader } from './headers.js';
import { readHunk } from './hunk.js';

const MAX_PATCH_LENGTH = 100_000_000;

/** Thrown for text in which there is no patch at all. */
class PatchError extends Error {
  override name = 'PatchError';

  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Reads git diffs, logs and mail, and the output of `diff -u`. Damage is listed in each file's `problems`. */
export function parsePatch(text: string): FileChange[] {
  if (typeof text !== 'string') throw new TypeError('text must be a string; decodeText() makes one of bytes');
  if (text.length > MAX_PATCH_LENGTH)
    throw new RangeError(`The patch has ${text.length} characters; the limit is 100 million`);
  const cursor = new Cursor(text);
  const changes: FileChange[] = [];
  let commit: Commit | undefined;
  let file: FileChange | undefined;

  while (!cursor.isDone) {
    const nextCommit = readCommit(cursor);
    if (nextCommit) {
      commit = nextCommit;
      file = undefined;
      continue;
    }
    const line = cursor.peek();
    // A commit's message may hold anything, but a hunk there belongs to no file.
    if (file ? line.startsWith('@@') : !commit && /^@@+ -/.test(line)) {
      if (!file) changes.push((file = nameless(cursor.at + 1)));
      readHunk(cursor, file);
      continue;
    }
    const nextFile = readFileHeader(cursor) ?? readFolderNote(cursor);
    if (nextFile) changes.push((file = Object.assign(nextFile, commit && { commit })));
    else cursor.take();
  }

  const firstText = cursor.lines.findIndex((line) => line.trim()) + 1;
  if (changes.length === 0 && firstText > 0) {
    throw new PatchError(
      `This is not a patch: from line ${firstText} on there is no "diff --git", "---" and "+++", or "@@" line.`,
      firstText,
    );
  }
  removeFolderNames(changes);
  return joinTypeChanges(changes);
}

function nameless(line: number): FileChange {
  return {
    ...changeOf('M', ''),
    problems: [{ line, message: `The hunk at line ${line} has no file name before it.` }],
  };
}

/** git writes a file that became a link, or the reverse, as a deletion and an addition. */
function joinTypeChanges(changes: readonly FileChange[]): FileChange[] {
  const joined: FileChange[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    const isPair =
      last?.status === 'D' && change.status === 'A' && last.oldPath === change.newPath && last.commit === change.commit;
    if (
      !isPair ||
      last.oldMode?.slice(0, 2) === change.newMode?.slice(0, 2) ||
      last.binaryPatch ||
      change.binaryPatch ||
      change.problems
    ) {
      joined.push(change);
      continue;
    }
    const hunk = wholeHunk(
      last.hunks.flatMap((each) => sideOf(each, 'old')),
      change.hunks.flatMap((each) => sideOf(each, 'new')),
    );
    const binary = last.binary || change.binary;
    Object.assign(last, { status: 'T', newMode: change.newMode, newId: change.newId, binary, hunks: [], removed: 0 });
    if (!binary) addHunk(last, hunk);
  }
  return joined;
}
