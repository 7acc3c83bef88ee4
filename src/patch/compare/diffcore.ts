import type { CompareOptions } from '../options.js';
import type { Pair, SetFile } from './files.js';
import { findSources } from './renames.js';
import { sharedBytes } from './similarity.js';

// git's defaults, in percent, files and bytes.
const RENAME_THRESHOLD = 50;
const BREAK_THRESHOLD = 50;
const REWRITE_THRESHOLD = 60;
const RENAME_LIMIT = 1000;
const MIN_BREAK_SIZE = 400;

/** Turns pairs of the same path into rewrites, renames and copies, as git's diffcore does. */
export function rearrange(
  pairs: Pair[],
  unchanged: SetFile[],
  options: CompareOptions,
): { pairs: Pair[]; hitLimit: boolean } {
  const { renames = true, copies = false, renameLimit = RENAME_LIMIT } = options;
  const broken = new Set(
    options.rewrites === undefined || options.rewrites === false ? [] : pairs.filter((pair) => breakUp(pair, options)),
  );
  if (renames === false && !copies) return { pairs, hitLimit: false };

  const isLoose = (pair: Pair): boolean =>
    (!pair.old || !pair.new || broken.has(pair)) && !pair.old?.unmerged && !pair.new?.unmerged;
  const loose = pairs.filter(isLoose);
  const modified = pairs.flatMap((pair) => (isLoose(pair) ? [] : (pair.old ?? [])));
  const { matches, hitLimit } = findSources({
    gone: loose.flatMap((pair) => pair.old ?? []),
    kept: copies ? modified.concat(copies === 'harder' ? unchanged : []) : undefined,
    targets: loose.flatMap((pair) => pair.new ?? []),
    threshold: typeof renames === 'number' ? renames : RENAME_THRESHOLD,
    limit: renameLimit,
  });

  const found = matches
    .filter(({ source, target }) => source.path !== target.path)
    .sort((a, b) => byPath(a.target, b.target));
  const explained = new Set(found.map((match) => match.target));
  const lastUses = new Map(found.map((match) => [match.source, match]));
  // What is left of each pair. An old file that is still in one was copied; otherwise its last use is a rename.
  const remaining = pairs.flatMap((pair): Pair | [] => {
    if (pair.new && !explained.has(pair.new)) return pair;
    return pair.old && !lastUses.has(pair.old) ? { old: pair.old } : [];
  });
  const staying = new Set([...remaining.map((pair) => pair.old), ...unchanged]);
  const moved = found.map((match) => ({
    old: match.source,
    new: match.target,
    similarity: Math.floor(match.score),
    isCopy: staying.has(match.source) || lastUses.get(match.source) !== match,
  }));
  return { pairs: [...remaining, ...moved], hitLimit };
}

/** Whether so much has changed that the two may have nothing to do with each other. Notes a total rewrite. */
function breakUp(pair: Pair, { rewrites, breakThreshold = BREAK_THRESHOLD }: CompareOptions): boolean {
  if (!pair.old?.isRegular || !pair.new?.isRegular) return false;
  const [oldSize, newSize] = [pair.old.bytes.length, pair.new.bytes.length];
  if (oldSize === 0 || Math.max(oldSize, newSize) < MIN_BREAK_SIZE) return false;
  const shared = sharedBytes(pair.old, pair.new);
  const gone = (100 * (oldSize - shared)) / oldSize;
  const changed = (100 * (oldSize + newSize - 2 * shared)) / Math.max(oldSize, newSize);
  if (Math.max(gone, changed) < breakThreshold) return false;
  if (gone >= (typeof rewrites === 'number' ? rewrites : REWRITE_THRESHOLD)) pair.dissimilarity = Math.floor(gone);
  return true;
}

export const byPath = (a: SetFile, b: SetFile): number => Number(a.path > b.path) - Number(a.path < b.path);
