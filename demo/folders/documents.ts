import type { FileAction } from '../../src/element/files-diff/file-body.js';
import type { FileChange } from '../../src/patch.js';
import type { Folder } from '../inputs/read-folder.js';

/** Offers to compare a Word file or a PDF that both folders have, of which the list can only say that it differs. */
export function documentAction(
  { status, oldPath, newPath, similarity }: FileChange,
  folders: readonly (Folder | undefined)[],
  open: (oldFile: File, newFile: File) => void,
): FileAction | undefined {
  const [oldFile, newFile] = [folders[0]?.files.get(oldPath), folders[1]?.files.get(newPath)];
  if (!oldFile || !newFile || !/\.(docx|pdf)$/i.test(newPath) || status === 'A' || similarity === 100) return undefined;
  // The two mostly have one name, so their folders tell them apart.
  const named = (file: File, side: number, path: string): File => new File([file], `${folders[side]!.name}/${path}`);
  return { label: 'Compare as documents', run: () => open(named(oldFile, 0, oldPath), named(newFile, 1, newPath)) };
}
