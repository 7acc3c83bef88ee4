import { checkLimits } from '../../src/patch/compare/files.js';

export interface Folder {
  name: string;
  files: Map<string, File>;
}

/** A repository's own records are no part of its files. */
const SKIPPED = '.git';

export function chosenFolder(list: FileList): Folder {
  const files = new Map<string, File>();
  for (const file of list) {
    const parts = file.webkitRelativePath.split('/').slice(1);
    if (!parts.includes(SKIPPED)) files.set(parts.join('/'), file);
  }
  return checked({ name: list[0]?.webkitRelativePath.split('/')[0] ?? 'An empty folder', files });
}

export async function droppedFolder(root: FileSystemEntry): Promise<Folder> {
  if (!root.isDirectory)
    throw new TypeError(`${root.name} is a file. Drop a folder here, or compare files under Texts.`);
  const files = new Map<string, File>();
  const waiting = [root as FileSystemDirectoryEntry];
  for (const folder of waiting) {
    const reader = folder.createReader();
    // A reader gives its entries a hundred at a time.
    for (
      let entries;
      (entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends))).length > 0;
    ) {
      const adding = entries.map(async (entry) => {
        if (entry.name === SKIPPED) return;
        if (entry.isDirectory) return void waiting.push(entry as FileSystemDirectoryEntry);
        const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
        files.set(entry.fullPath.slice(root.fullPath.length + 1), file);
      });
      await Promise.all(adding);
      checkLimits(root.name, files.size, 0);
    }
  }
  return checked({ name: root.name, files });
}

function checked(folder: Folder): Folder {
  checkLimits(folder.name, folder.files.size, 0);
  checkLimits(
    folder.name,
    folder.files.size,
    [...folder.files.values()].reduce((sum, file) => sum + file.size, 0),
  );
  return folder;
}
