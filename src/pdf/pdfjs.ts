// The legacy build, since the other needs newer browsers than the site does.
import { getDocument, type PDFDocumentLoadingTask, PDFWorker, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import ParserWorker from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker';

/** Many Chinese, Japanese and Korean files name a standard table of letters and do not carry it. */
const CHARACTER_MAPS = import.meta.glob<string>('../../node_modules/pdfjs-dist/cmaps/*.bcmap', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
  exhaustive: true,
});

/** Gives pdf.js its tables from the site's own files. It also asks for fonts, which only drawing needs. */
class OwnFiles {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const url = CHARACTER_MAPS[`../../node_modules/pdfjs-dist/cmaps/${filename}`];
    const response = url ? await fetch(url) : undefined;
    if (!response?.ok) throw new Error(`${filename} could not be loaded.`);
    return new Uint8Array(await response.arrayBuffer());
  }
}

/** Starts pdf.js on a file, in a worker of its own, so that it can be stopped whatever it is doing. */
export function startParser(bytes: Uint8Array): { task: PDFDocumentLoadingTask; worker: Worker } {
  const worker = new ParserWorker();
  const verbosity = VerbosityLevel.ERRORS;
  const task = getDocument({
    // pdf.js takes the buffer away.
    data: bytes.slice(),
    worker: PDFWorker.create({ port: worker, verbosity }),
    verbosity,
    BinaryDataFactory: OwnFiles,
    useWorkerFetch: false,
    useWasm: false,
    isEvalSupported: false,
    disableFontFace: true,
    // Otherwise what cannot be parsed is left out in silence.
    stopAtErrors: true,
  });
  return { task, worker };
}
