import { checkLimits } from '../../patch/compare/files.js';
import type { CompareOptions } from '../../patch/options.js';
import type { FileChange, FileEntry } from '../../patch/types.js';
import { Pace } from '../common/slices.js';
import type { BatchRequest, BatchResult } from '../work/files.task.js';
import { type Files, type PackedFiles, packFiles } from '../work/packed-files.js';
import type { SideJobs } from './side-jobs.js';

export interface FirstPassHost {
  jobs: SideJobs;
  isWanted: () => boolean;
  /** `first` is the changed files that have been found so far, up to a few screens of them. */
  report: (progress: number, first: FileChange[]) => void;
}

interface BlobPair {
  path: string;
  old: Blob;
  new: Blob;
}

/** Fewer files are compared too soon for this to help. */
const MIN_PAIRS = 100;
/** Sending a batch takes a task whose length grows with its files. */
const BATCH_PAIRS = 100;
const BATCH_SIZE = 8_000_000;
const FIRST_CHANGES = 20;

/** A blob never changes, so another option or a download need not read these again. */
const twins = new WeakMap<Blob, Blob>();

const areTwins = (a: unknown, b: unknown): boolean =>
  a instanceof Blob && b instanceof Blob && (twins.get(a) === b || twins.get(b) === a);

/** A set without the files that are known to be the same in the other. */
export function withoutTwins(files: Files, other: Files): Files {
  const rest = new Map<string, FileEntry | Blob>();
  for (const [path, entry] of files) if (!areTwins(entry, other.get(path))) rest.set(path, entry);
  return rest;
}

/**
 * Reading from disk is slow, and renames are known only once all is read. So the files that
 * both sets have go first, in batches: their changes can be shown meanwhile, and those that are the same are done with.
 */
export async function firstPass(
  oldFiles: Files,
  newFiles: Files,
  options: CompareOptions,
  { jobs, isWanted, report }: FirstPassHost,
): Promise<void> {
  const pairs = pairsOf(oldFiles, newFiles);
  if (pairs.length < MIN_PAIRS) return;
  let first: FileChange[] = [];
  const compare = async (request: BatchRequest, progress: number): Promise<void> => {
    const result = await jobs.ask<BatchResult>(request);
    for (const path of result.unchanged) twins.set(oldFiles.get(path) as Blob, newFiles.get(path) as Blob);
    if (result.changes.length > 0 && first.length < FIRST_CHANGES)
      first = [...first, ...result.changes].slice(0, FIRST_CHANGES);
    if (isWanted()) report(progress, first);
  };

  let done = 0;
  const sent: Promise<void>[] = [];
  for await (const batch of batchesOf(pairs)) {
    // One batch waits behind the one being read, so the worker is never idle, and a file's diff soon has its turn.
    await sent.at(-2);
    const wantsChanges = first.length < FIRST_CHANGES && !options.quick;
    const request = await requestFor(batch, wantsChanges ? options : undefined, isWanted);
    if (!isWanted()) return;
    done += batch.length;
    const comparing = compare(request, done / pairs.length);
    // A failure is thrown where it is awaited, which may be some turns later.
    comparing.catch(() => undefined);
    sent.push(comparing);
  }
  await Promise.all(sent);
}

/** Without `options` only sameness is asked about, and files of different sizes need not be read. */
async function requestFor(
  batch: readonly BlobPair[],
  options: CompareOptions | undefined,
  isWanted: () => boolean,
): Promise<BatchRequest> {
  const read = options ? batch : batch.filter((pair) => pair.old.size === pair.new.size);
  const packed = (side: 'old' | 'new'): Promise<PackedFiles[]> =>
    packFiles(`${side}Files`, new Map(read.map((pair) => [pair.path, pair[side]])), undefined, isWanted);
  return { batch: [await packed('old'), await packed('new')], options };
}

function pairsOf(oldFiles: Files, newFiles: Files): BlobPair[] {
  const pairs: BlobPair[] = [];
  for (const [path, old] of oldFiles) {
    const now = newFiles.get(path);
    if (old instanceof Blob && now instanceof Blob && !areTwins(old, now)) pairs.push({ path, old, new: now });
  }
  return pairs.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** The browser asks the disk for each file's size, so this takes turns with the page. */
async function* batchesOf(pairs: readonly BlobPair[]): AsyncGenerator<BlobPair[]> {
  const totals = { old: 0, new: 0 };
  let batch: BlobPair[] = [];
  let size = 0;
  const pace = new Pace();
  for (const pair of pairs) {
    for (const side of ['old', 'new'] as const) {
      size += pair[side].size;
      totals[side] += pair[side].size;
      checkLimits(`${side}Files`, 0, totals[side]);
    }
    batch.push(pair);
    if (batch.length === BATCH_PAIRS || size > BATCH_SIZE) {
      yield batch;
      batch = [];
      size = 0;
    }
    if (pace.isDue) await pace.rest();
  }
  if (batch.length > 0) yield batch;
}
