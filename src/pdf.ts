export { textOnlyHtml } from './pdf/paragraphs.js';
export { type PdfDocument, type PdfOptions, readPdf } from './pdf/read-pdf.js';
