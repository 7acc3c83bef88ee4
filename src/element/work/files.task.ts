import { diff } from '../../engine/diff.js';
import type { DiffOptions } from '../../engine/types.js';
import { compareWithProgress } from '../../patch/compare/compare.js';
import { diffOfHunks } from '../../patch/excerpts/diff-of-hunks.js';
import type { CompareOptions } from '../../patch/options.js';
import { parsePatch } from '../../patch/read/parse.js';
import type { FileChange, FileEntry, Hunk } from '../../patch/types.js';
import { formatPatch } from '../../patch/write/format.js';
import type { Prepared } from '../comparison.js';
import type { DiffRequest } from './diff.task.js';
import { pack, type PackedDiff } from './packing.js';
import { serve } from './serve.js';

/** Files as `compareFiles` takes them, or as a drop or a file input gives them. */
export type Files = ReadonlyMap<string, FileEntry | Blob>;

/** It also takes `<text-diff>`'s requests, so that one `worker-url` serves the elements inside too. */
export type FilesRequest =
  | DiffRequest
  | { patch: string }
  | { oldFiles: Files; newFiles: Files; options: CompareOptions; asPatch?: boolean }
  | { hunks: Hunk[]; options: DiffOptions };

export type FilesResult = FileChange[] | Uint8Array | Prepared | PackedDiff;

/** Reads at the same time; more only fill the browser's queue. */
const PARALLEL_READS = 32;
const PROGRESS_STEP = 0.02;

export async function run(request: FilesRequest, report: (progress: number) => void): Promise<FilesResult> {
  if (Array.isArray(request)) return pack(diff(...request));
  if ('patch' in request) return parsePatch(request.patch);
  if ('hunks' in request) return diffOfHunks(request.hunks, request.options);
  let reported = 0;
  /** Reading each set and comparing them are a third of the way each. */
  const stage = (index: number) => (progress: number) => {
    if ((index + progress) / 3 >= reported + PROGRESS_STEP) report((reported = (index + progress) / 3));
  };
  const oldFiles = await readBlobs(request.oldFiles, stage(0));
  const newFiles = await readBlobs(request.newFiles, stage(1));
  const changes = compareWithProgress(oldFiles, newFiles, request.options, stage(2));
  return request.asPatch ? formatPatch(changes, { binary: true, bytes: true }) : changes;
}

async function readBlobs(files: Files, report: (progress: number) => void): Promise<Map<string, FileEntry>> {
  const read = new Map(files as Map<string, FileEntry>);
  const blobs = [...files].filter((entry): entry is [string, Blob] => entry[1] instanceof Blob);
  let next = 0;
  const readOn = async (): Promise<void> => {
    while (next < blobs.length) {
      const [path, blob] = blobs[next++];
      const buffer = await blob
        .arrayBuffer()
        .catch((cause: Error) => Promise.reject(new Error(`${path} could not be read: ${cause.message}`)));
      read.set(path, new Uint8Array(buffer));
      report(next / blobs.length);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_READS }, readOn));
  return read;
}

serve(run);
