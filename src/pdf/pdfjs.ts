import type { PDFDocumentLoadingTask } from 'pdfjs-dist';
import { note, type Report, type Watch } from './watch.js';
import WatchedWorker from './watch.worker.js?worker&inline';

/** Gives the address at which the page serves a file of `pdfjs-dist`, such as `cmaps/90ms-RKSJ-H.bcmap`. */
export type FileLocator = (path: string) => string | undefined;

export interface Parser {
  task: PDFDocumentLoadingTask;
  worker: Worker;
  watch: Watch;
}

/** With `drawing`, the parser also loads what only pictures of the pages need. */
export type StartParser = (bytes: Uint8Array, drawing?: { password?: string }) => Parser;

export const WORKER_PATH = 'legacy/build/pdf.worker.min.mjs';
const JPEG_2000_PATH = 'wasm/openjpeg_nowasm_fallback.js';

type PdfJs = typeof import('pdfjs-dist/legacy/build/pdf.mjs');

export async function loadPdfJs(): Promise<PdfJs> {
  // Within `try`, a bundler lets a missing package pass.
  try {
    // The legacy build, since the other needs newer browsers than we do.
    const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
    if (!pdfjs.getDocument) throw new Error('A bundler has put an empty module in its place.');
    return pdfjs;
  } catch (cause) {
    throw new Error('Reading a PDF needs pdf.js, which did not load. If it is missing: npm install pdfjs-dist@5.6', {
      cause,
    });
  }
}

/**
 * Loads pdf.js, with a worker of its own that can be stopped whatever it is doing. The result starts it on one file.
 * Until then, `signal` ends the worker.
 */
export async function loadParser(locateFile: FileLocator | undefined, signal: AbortSignal): Promise<StartParser> {
  // Its two halves take as long as each other to load.
  const starting = watchedWorker(locateFile, signal);
  starting.catch(() => undefined);
  const { getDocument, PDFWorker, VerbosityLevel } = await loadPdfJs();
  const watched = await starting;
  return (bytes, drawing) => {
    signal.throwIfAborted();
    const worker = watched?.take() ?? new Worker(workerUrlFrom(locateFile), { type: 'module' });
    const watch: Watch = { isAttached: false, faults: new Set() };
    worker.addEventListener('message', ({ data }: MessageEvent<Report | object>) => {
      if (typeof data === 'string') note(watch, data);
    });
    const task = getDocument({
      // pdf.js takes the buffer away.
      data: new Uint8Array(bytes),
      worker: PDFWorker.create({ port: worker, verbosity: watched ? VerbosityLevel.INFOS : VerbosityLevel.ERRORS }),
      verbosity: VerbosityLevel.ERRORS,
      BinaryDataFactory: filesFrom(locateFile!, drawing !== undefined),
      useWorkerFetch: false,
      useWasm: false,
      isEvalSupported: false,
      disableFontFace: !drawing,
      password: drawing?.password,
      wasmUrl: drawing && decoderFolder(locateFile!),
      // With nobody watching, what cannot be parsed would be left out in silence.
      stopAtErrors: !watched,
    });
    return { task, worker, watch };
  };
}

function workerUrlFrom(locateFile?: FileLocator): string {
  if (typeof Worker === 'undefined') throw new Error('A PDF can be read only in a browser.');
  const url = locateFile?.(WORKER_PATH);
  if (!url) throw new TypeError(`locateFile must give the address of pdfjs-dist's ${WORKER_PATH}.`);
  return new URL(url, location.href).href;
}

/** Undefined where a policy forbids it. `signal` ends it, unless it is taken. */
async function watchedWorker(
  locateFile: FileLocator | undefined,
  signal: AbortSignal,
): Promise<{ take(): Worker } | undefined> {
  const url = workerUrlFrom(locateFile);
  signal.throwIfAborted();
  const worker = new WatchedWorker();
  const end = (): void => worker.terminate();
  signal.addEventListener('abort', end);
  const hasStarted = await new Promise<boolean>((resolve) => {
    signal.addEventListener('abort', () => resolve(false));
    worker.onmessage = ({ data }) => resolve(data !== null);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(false);
    };
    worker.postMessage(url);
  });
  const take = (): Worker => {
    signal.removeEventListener('abort', end);
    return worker;
  };
  if (hasStarted) return { take };
  end();
  signal.throwIfAborted();
  return undefined;
}

/** pdf.js adds the decoder's name to a folder. After `#` that does no harm, so the file may have any name. */
function decoderFolder(locateFile: FileLocator): string | undefined {
  const url = locateFile(JPEG_2000_PATH);
  return url && `${new URL(url, location.href).href}#/`;
}

/**
 * Many Chinese, Japanese and Korean files name a standard table of letters and do not carry it. pdf.js also asks for
 * fonts, which only drawing needs.
 */
function filesFrom(locateFile: FileLocator, withFonts: boolean): object {
  function pathOf(name: string): string | undefined {
    if (/^[\w-]+\.bcmap$/.test(name)) return `cmaps/${name}`;
    return withFonts && /^[\w-]+\.(pfb|ttf)$/.test(name) ? `standard_fonts/${name}` : undefined;
  }
  return class {
    async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
      const path = pathOf(filename);
      const url = path && locateFile(path);
      const response = url ? await fetch(url) : undefined;
      if (!response?.ok) throw new Error(`${filename} could not be loaded.`);
      return new Uint8Array(await response.arrayBuffer());
    }
  };
}
