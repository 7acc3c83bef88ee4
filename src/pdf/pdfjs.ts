import type { PDFDocumentLoadingTask } from 'pdfjs-dist';

/** Gives the address at which the page serves a file of `pdfjs-dist`, such as `cmaps/90ms-RKSJ-H.bcmap`. */
type FileLocator = (path: string) => string | undefined;

export interface Parser {
  task: PDFDocumentLoadingTask;
  worker: Worker;
}

const WORKER_PATH = 'legacy/build/pdf.worker.min.mjs';

type PdfJs = typeof import('pdfjs-dist/legacy/build/pdf.mjs');

async function loadPdfJs(): Promise<PdfJs> {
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

/** Loads pdf.js. The result starts it on a file, in a worker of its own, which can be stopped whatever it is doing. */
export async function loadParser(locateFile?: FileLocator): Promise<(bytes: Uint8Array) => Parser> {
  const { getDocument, PDFWorker, VerbosityLevel } = await loadPdfJs();
  if (typeof Worker === 'undefined') throw new Error('A PDF can be read only in a browser.');
  const workerUrl = locateFile?.(WORKER_PATH);
  if (!workerUrl) throw new TypeError(`locateFile must give the address of pdfjs-dist's ${WORKER_PATH}.`);
  const verbosity = VerbosityLevel.ERRORS;
  return (bytes) => {
    const worker = new Worker(workerUrl, { type: 'module' });
    const task = getDocument({
      // pdf.js takes the buffer away.
      data: new Uint8Array(bytes),
      worker: PDFWorker.create({ port: worker, verbosity }),
      verbosity,
      BinaryDataFactory: characterMapsFrom(locateFile!),
      useWorkerFetch: false,
      useWasm: false,
      isEvalSupported: false,
      disableFontFace: true,
      // Otherwise what cannot be parsed is left out in silence.
      stopAtErrors: true,
    });
    return { task, worker };
  };
}

/**
 * Many Chinese, Japanese and Korean files name a standard table of letters and do not carry it. pdf.js also asks for
 * fonts, which only drawing needs.
 */
function characterMapsFrom(locateFile: FileLocator): object {
  return class {
    async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
      const url = /^[\w-]+\.bcmap$/.test(filename) && locateFile(`cmaps/${filename}`);
      const response = url ? await fetch(url) : undefined;
      if (!response?.ok) throw new Error(`${filename} could not be loaded.`);
      return new Uint8Array(await response.arrayBuffer());
    }
  };
}
