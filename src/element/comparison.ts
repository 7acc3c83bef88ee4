import type { ReactiveElement } from 'lit';
import { checkText } from '../engine/options.js';
import type { Diff, DiffOptions } from '../engine/types.js';
import { differingLineEndings } from '../layout/blanks.js';
import { type Counts, countsOf } from '../layout/changes.js';
import type { Excerpt } from '../layout/folds.js';
import { type Reading, readingOf } from '../layout/fragments.js';
import { asError, emitError } from './events.js';
import { type DiffRequest, run } from './work/diff.task.js';
import DiffWorker from './work/diff.task.js?worker&inline';
import { Job } from './work/job.js';
import { type PackedDiff, unpack } from './work/packing.js';
import { WorkQueue } from './work/queue.js';

/** A diff that was made elsewhere, of the parts of two texts that a patch holds. */
export interface Prepared {
  diff: Diff;
  excerpts: Excerpt[];
}

/** Characters that are compared at once, by all elements together, before the page has its turn again. */
const AT_ONCE_LENGTH = 30_000;
let lengthThisTurn = 0;

const queue = new WorkQueue(DiffWorker, run);

export class Result {
  readonly reading: Reading;
  readonly lineEndings?: [string, string];
  #knownCounts?: Counts;

  constructor(
    readonly diff: Diff,
    readonly excerpts?: Excerpt[],
  ) {
    this.reading = readingOf(diff);
    this.lineEndings = differingLineEndings(diff);
  }

  get counts(): Counts {
    return (this.#knownCounts ??= countsOf(this.reading));
  }
}

/** Keeps the diff in step with the texts. The last result stays until the next is ready, so nothing flickers. */
export class Comparison {
  result?: Result;
  error?: Error;
  readonly job: Job<DiffRequest, PackedDiff>;

  constructor(private readonly host: ReactiveElement) {
    this.job = new Job(host, queue);
  }

  compare(oldText: string, newText: string, options: DiffOptions, workerUrl?: string): void {
    if (!this.job.renew([oldText, newText, ...Object.entries(options).flat()])) return;
    this.error = undefined;
    const request: DiffRequest = [oldText, newText, options];
    const done = (packed: PackedDiff): void => void (this.result = new Result(unpack(oldText, newText, packed)));
    try {
      checkText('oldText', oldText);
      checkText('newText', newText);
      if (mayRunAtOnce(oldText.length + newText.length)) done(run(request));
      else this.job.start(request, workerUrl, done, (error) => this.#fail(error));
    } catch (error) {
      this.#fail(asError(error));
    }
  }

  /** Shows a diff that is made already, or nothing. */
  adopt(prepared?: Prepared): void {
    if (!this.job.renew([prepared])) return;
    this.error = undefined;
    this.result = prepared && new Result(prepared.diff, prepared.excerpts);
  }

  #fail(error: Error): void {
    this.result = undefined;
    this.error = error;
    // After the update, so that a listener may set new texts.
    queueMicrotask(() => emitError(this.host, error));
  }
}

function mayRunAtOnce(length: number): boolean {
  if (lengthThisTurn + length > AT_ONCE_LENGTH) return false;
  if (lengthThisTurn === 0) setTimeout(() => (lengthThisTurn = 0));
  lengthThisTurn += length;
  return true;
}
