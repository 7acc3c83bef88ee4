import { checkLimits, isUnchanged, SetFile } from '../../patch/compare/files.js';
import type { FileEntry } from '../../patch/types.js';
import { Pace } from '../common/slices.js';

/** Files as `compareFiles` takes them, or as a drop or a file input gives them. */
export type Files = ReadonlyMap<string, FileEntry | Blob>;

/** Many files as one blob. Sent one by one, they would stall the page, and take a call each to read. */
export interface PackedFiles {
  blob: Blob;
  files: { path: string; size: number; mode?: string; unmerged?: boolean }[];
}

/** The browser reads the files of one blob in turn, and several blobs at once. Making one takes time for each file. */
const FILES_PER_BLOB = 25;

/**
 * Packs in slices, and stops early if the result `isWanted` no more. Files in memory that
 * are the same in `other` are left out, since seeing that costs less than sending them.
 */
export async function packFiles(
  name: string,
  files: Files,
  other: Files | undefined,
  isWanted: () => boolean,
): Promise<PackedFiles[]> {
  checkLimits(name, files.size, 0);
  const packs: PackedFiles[] = [];
  const parts: (Blob | Uint8Array)[] = [];
  const listed: PackedFiles['files'] = [];
  let totalSize = 0;
  const pace = new Pace();
  const add = (content: Blob | Uint8Array, file: PackedFiles['files'][number]): void => {
    totalSize += file.size;
    checkLimits(name, files.size, totalSize);
    parts.push(content);
    listed.push(file);
  };
  const closePack = (): void =>
    void packs.push({ blob: new Blob(parts.splice(0) as BlobPart[]), files: listed.splice(0) });

  for (const [path, entry] of files) {
    if (entry instanceof Blob) {
      add(entry, { path, size: entry.size });
    } else {
      const file = new SetFile(path, entry);
      const twin = other?.get(path);
      const isSame =
        twin !== undefined && !(twin instanceof Blob) && isUnchanged({ old: file, new: new SetFile(path, twin) });
      if (!isSame) add(file.bytes, { path, size: file.bytes.length, mode: file.mode, unmerged: file.unmerged });
    }
    if (parts.length === FILES_PER_BLOB) closePack();
    if (!pace.isDue) continue;
    await pace.rest();
    if (!isWanted()) break;
  }
  if (parts.length > 0) closePack();
  // What the caller does next gets a task of its own.
  await pace.rest();
  return packs;
}

export async function unpackFiles(
  packs: readonly PackedFiles[],
  report?: (progress: number) => void,
): Promise<Map<string, FileEntry>> {
  const unpacked = new Map<string, FileEntry>();
  let done = 0;
  const unpack = async ({ blob, files }: PackedFiles): Promise<void> => {
    const buffer = await blob.arrayBuffer().catch((cause: Error) => {
      throw new Error(
        `One of the files from ${files[0].path} on could not be read; it may have changed since it was chosen.`,
        { cause },
      );
    });
    let at = 0;
    // A copy, or each changed file would carry its whole blob back to the page.
    for (const { path, size, ...rest } of files) {
      unpacked.set(path, { ...rest, content: new Uint8Array(buffer.slice(at, at + size)) });
      at += size;
    }
    done++;
    report?.(done / packs.length);
  };
  await Promise.all(packs.map(unpack));
  return unpacked;
}
