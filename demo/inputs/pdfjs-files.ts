import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.mjs?worker&url';

const PDFJS = '../../node_modules/pdfjs-dist/';
/** Tables of letters, the two fonts of symbols that no system has, and the decoder of JPEG 2000. */
const FILES = import.meta.glob<string>(
  [
    '../../node_modules/pdfjs-dist/cmaps/*.bcmap',
    '../../node_modules/pdfjs-dist/standard_fonts/Foxit{Symbol,Dingbats}.pfb',
    '../../node_modules/pdfjs-dist/wasm/openjpeg_nowasm_fallback.js',
  ],
  { query: '?url&no-inline', import: 'default', eager: true, exhaustive: true },
);

export const locateFile = (path: string): string | undefined =>
  path.includes('pdf.worker') ? workerUrl : FILES[PDFJS + path];
