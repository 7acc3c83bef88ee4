import type { ReactiveController, ReactiveElement } from 'lit';
import { PlainText } from '../../document/review/plain-text.js';
import type { DiffOptions } from '../../engine/types.js';
import type { Steps } from '../../layout/steps.js';
import { both, type Both, type Side, SIDES } from '../../pdf/look/rects.js';
import { searchLook } from '../../pdf/look/search.js';
import type { SearchedFile } from '../../pdf/look/types.js';
import type { PdfOptions } from '../../pdf/read-file.js';
import type { ReadFile } from '../../pdf/types.js';
import { bytesOf } from '../../readers/file-bytes.js';
import { asError } from '../common/events.js';
import { FRAME_MS, nextTurn, Pace } from '../common/slices.js';
import { Steady } from '../common/steady.js';
import type { Result as Flowing } from '../document-diff/result.js';
import { Job } from '../work/job.js';
import { unpacked } from '../work/parcels.js';
import { WorkQueue } from '../work/queue.js';
import { type Answer, run, type WordingRequest } from './compare.task.js';
import CompareWorker from './compare.task.js?worker&inline';
import { OpenFile } from './open-file.js';
import { type Result, resultOf, withFindings } from './result.js';
import { inTurnsUntil } from './turns.js';

const queue = new WorkQueue(() => CompareWorker, run);

/** Progress is drawn no more often. */
const NEWS_MS = 250;
const BYTES_PER_STEP = 1e6;

export interface Settings extends Pick<PdfOptions, 'locateFile'> {
  readonly options: DiffOptions;
  readonly workerUrl?: string;
  askPassword(side: Side, wasWrong: boolean): Promise<string | undefined>;
  /** Words a file's refusal for the reader. */
  refusalOf(side: Side, message: string): string;
}

/** Reads the two files, compares their text, and then searches their pages for changes of look. */
export class Comparison implements ReactiveController {
  readonly files: Partial<Both<OpenFile>> = {};
  result?: Result;
  /** The text as one redline. It comes a moment after the result. */
  flowing?: Flowing;
  readonly job: Job<WordingRequest, Answer>;
  /** The search for changes of look, while it runs. */
  search?: { readonly pending: Promise<void>; progress: number };
  #unpacking?: Promise<void>;
  /** Stops the work that follows on the present result. */
  #stop = new AbortController();
  readonly #options = new Steady<DiffOptions>();
  #newsTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveElement) {
    this.job = new Job(host, queue, () => this.#dropResult());
    host.addController(this);
  }

  /** Until there is a result. */
  get pending(): Promise<void> | undefined {
    return this.result ? undefined : this.job.pending;
  }

  /** All that goes on once there is one. */
  get following(): Promise<void> | undefined {
    return this.job.pending ?? this.#unpacking ?? this.search?.pending;
  }

  get error(): Error | undefined {
    return this.job.error;
  }

  /** Of the reading. The comparison that follows cannot tell its own. */
  get progress(): number | undefined {
    const share = ((this.files.old?.progress ?? 0) + (this.files.new?.progress ?? 0)) / 2;
    return share > 0 && share < 1 ? share : undefined;
  }

  /** `retry` differs after a change of the settings that may mend a failure. */
  compare(blobs: Both<Blob>, settings: Settings, retry: readonly unknown[]): void {
    const options = this.#options.of(settings.options, []);
    const hadFailed = this.job.error !== undefined;
    if (!this.job.renew([blobs.old, blobs.new, options, ...retry])) return;
    this.#dropResult();
    for (const side of SIDES) {
      if (this.files[side]?.blob === blobs[side] && !hadFailed) continue;
      this.files[side]?.close();
      const askPassword = (wasWrong: boolean): Promise<string | undefined> => settings.askPassword(side, wasWrong);
      this.files[side] = new OpenFile(blobs[side], { locateFile: settings.locateFile, askPassword }, this.#tellNews);
    }
    const files = both((side) => this.files[side]!);
    const readOne = (side: Side): Promise<ReadFile> =>
      files[side].read.catch((cause: unknown) => {
        // The page's settings are at fault, not the file.
        if (cause instanceof TypeError) throw cause;
        throw new Error(settings.refusalOf(side, asError(cause).message), { cause });
      });
    let read: Both<ReadFile>;
    const prepare = async (): Promise<WordingRequest> => {
      const [old, now] = await Promise.all(SIDES.map(readOne));
      read = { old, new: now };
      const pages = { old: await asJson(old), new: await asJson(now) };
      return { pages, sizes: both((side) => blobs[side].size), options };
    };
    this.job.start(
      prepare,
      settings.workerUrl,
      (answer) => this.#unpack(answer),
      ({ wording }) => {
        this.result = resultOf(wording!, read);
        this.#startSearch(this.result, files);
      },
    );
  }

  /** A file that is still wanted stays open while the other loads. */
  clear(kept: Partial<Both<Blob>> = {}): void {
    const hadFailed = this.job.error !== undefined;
    this.job.renew([]);
    this.#dropResult();
    for (const side of SIDES) {
      if (this.files[side]?.blob === kept[side] && !hadFailed) continue;
      this.files[side]?.close();
      this.files[side] = undefined;
    }
  }

  /** An element that is only put elsewhere in the page keeps its files. */
  hostDisconnected(): void {
    queueMicrotask(() => this.host.isConnected || this.clear());
  }

  #dropResult(): void {
    this.#stop.abort();
    this.#stop = new AbortController();
    this.search = this.result = this.flowing = this.#unpacking = undefined;
  }

  #unpack(answer: Answer): void {
    this.#unpacking = this.#follow(inTurnsUntil(this.#stop.signal)(flowingOf(answer)), (flowing) => {
      [this.flowing, this.#unpacking] = [flowing, undefined];
    });
  }

  #startSearch(result: Result, files: Both<OpenFile>): void {
    const onProgress = (share: number): void => {
      search.progress = share;
      this.#tellNews();
    };
    const pending = this.#follow(searched(result, files, this.#stop.signal, onProgress), (whole) => {
      [this.result, this.search] = [whole, undefined];
    });
    const search = { pending, progress: 0 };
    this.search = search;
  }

  /** What comes of the work counts only for as long as its result stands. */
  async #follow<Value>(work: Promise<Value>, take: (value: Value) => void): Promise<void> {
    const { signal } = this.#stop;
    try {
      const value = await work;
      signal.throwIfAborted();
      take(value);
      this.host.requestUpdate();
    } catch (error) {
      if (!signal.aborted) this.job.fail(error);
    }
  }

  readonly #tellNews = (): void => {
    if (this.#newsTimer !== undefined) return;
    this.#newsTimer = setTimeout(() => {
      this.#newsTimer = undefined;
      this.host.requestUpdate();
    }, NEWS_MS);
  };
}

async function asJson({ pages }: ReadFile): Promise<string[]> {
  const pace = new Pace();
  const strings: string[] = [];
  for (const page of pages) {
    if (pace.isDue) await pace.rest();
    strings.push(JSON.stringify(page));
  }
  return strings;
}

function* flowingOf(answer: Answer): Steps<Flowing> {
  const flowing = yield* unpacked(answer.flowing);
  yield;
  const old = new PlainText(flowing.redline.old!);
  yield;
  return { ...flowing, plain: { old, new: new PlainText(flowing.redline.new!) } };
}

async function searched(
  result: Result,
  opened: Both<OpenFile>,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Result> {
  // The wording is shown first.
  await nextTurn(FRAME_MS);
  const inTurns = inTurnsUntil(signal);
  const { old, new: now } = opened;
  if (old.blob.size === now.blob.size && (await inTurns(areEqual(await bytesOf(old.blob), await bytesOf(now.blob)))))
    return { ...result, isSameFile: true };
  const { texts, matches, sheets, spotsOn, files: read } = result.compared;
  const files = both((side): SearchedFile => ({
    text: texts[side],
    sheets: sheets[side],
    spotsOn: (page) => spotsOn(side, page),
    isRead: (page) => read[side].pages[page].letters === 'read' && texts[side] !== '',
    ink: async (page) => (await opened[side].whenDrawable()).ink(page),
    picture: async (...where) => (await opened[side].whenDrawable()).picture(...where),
  }));
  const findings = await searchLook({ files, matches, links: result.links, inTurns, onProgress });
  return inTurns(withFindings(result, findings));
}

function* areEqual(a: Uint8Array, b: Uint8Array): Steps<boolean> {
  for (let at = 0; at < a.length; at++) {
    if (a[at] !== b[at]) return false;
    if (at % BYTES_PER_STEP === 0) yield;
  }
  return true;
}
