import { changeOf } from '../hunks.js';
import type { FileChange } from '../types.js';
import type { Cursor } from './cursor.js';

// What `diff -r` says of two folders, besides the files' hunks.

/** Reads a line that names a file but holds none of it, if one is next. */
export function readFolderNote(cursor: Cursor): FileChange | undefined {
  const lone = cursor.accept(/^Only in (.+?): (.+)/s);
  if (lone) return changeOf('X', `${lone[1].replace(/\/$/, '')}/${lone[2]}`);
  const mixed = cursor.accept(/^File (.{1,4096}?) is a [a-z ]+ while file (.{1,4096}) is a [a-z ]+$/s);
  return mixed ? changeOf('T', mixed[1], mixed[2]) : undefined;
}

/** Takes the two folders' names off the paths, and tells from them whether a lone file was added or deleted. */
export function removeFolderNames(changes: readonly FileChange[]): void {
  const named = changes.filter(({ status, commit }) => status !== 'R' && status !== 'C' && !commit);
  const folders = named.map(foldersOf).find((found) => found !== undefined);
  const [oldFolder, newFolder] = folders ?? ['a/', 'b/'];
  for (const change of named) {
    const [isInOld, isInNew] = [change.oldPath.startsWith(oldFolder), change.newPath.startsWith(newFolder)];
    if (change.status === 'X' && isInOld !== isInNew) change.status = isInOld ? 'D' : 'A';
    else if (!folders || change.oldPath === change.newPath || !isInOld || !isInNew) continue;
    change.oldPath = change.newPath = isInNew
      ? change.newPath.slice(newFolder.length)
      : change.oldPath.slice(oldFolder.length);
  }
}

function foldersOf({ oldPath, newPath }: FileChange): [string, string] | undefined {
  const [oldParts, newParts] = [oldPath.split('/'), newPath.split('/')];
  const depth = oldParts.length;
  while (oldParts.length > 1 && newParts.length > 1 && oldParts.at(-1) === newParts.at(-1)) {
    oldParts.pop();
    newParts.pop();
  }
  return oldPath !== newPath && oldParts.length < depth
    ? [`${oldParts.join('/')}/`, `${newParts.join('/')}/`]
    : undefined;
}
