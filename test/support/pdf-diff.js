// A page with one `<pdf-diff>`, made anew for each test of the file that calls `setUpPdfDiff`.
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launch, openPage } from './browser.js';
import { chromiumPdf } from './pdf.js';
import { scratchFolder } from './programs.js';
import { serve } from './server.js';
import { author } from './texts.js';

export const NOTICES = 'pdf-diff >>> [part~=notice]';

export let page;
let browser, server, folder;

export function setUpPdfDiff() {
  beforeAll(async () => {
    folder = scratchFolder();
    const outDir = join(folder.path, 'out');
    const rolldownOptions = { input: resolve('src/pdf-diff.ts'), output: { entryFileNames: 'pdf-diff.js' } };
    await build({ configFile: false, logLevel: 'error', base: './', build: { outDir, rolldownOptions } });
    [browser, server] = await Promise.all([launch(), serve({ '/out/': outDir, '/pdfjs/': 'node_modules/pdfjs-dist' })]);
  });
  beforeEach(async () => {
    const markup = `<!doctype html><html lang="en"><title>PDFs</title><script type="module" src="/out/pdf-diff.js"></script>
    <main><h1>PDFs</h1><pdf-diff pdfjs-url="/pdfjs" toolbar></pdf-diff></main>`;
    page = await openPage(browser, server.page(markup));
  });
  afterEach(async () => {
    await page.close();
    expect(page.errors).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close(), folder.remove()]));
}

export const inView = (action, ...values) => page.$eval('pdf-diff', action, ...values);
let fileCount = 0;

export async function compare(...files) {
  const urls = (await Promise.all(files)).map((file) => server.page(file, {}, `${fileCount++}.pdf`));
  await page.bringToFront();
  return inView(
    (view, [oldSrc, newSrc]) => Object.assign(view, { oldSrc, newSrc }).updateComplete.then(() => view.changes),
    urls,
  );
}

export const printed = (html, format) => chromiumPdf(browser, html, format);
export const line = (text, y, x = 50) => `BT /F 12 Tf ${x} ${y} Td (${text}) Tj ET\n`;
export const write = author();
export const PARAGRAPHS = Array.from(
  { length: 40 },
  (_, index) => `<p>Clause ${index + 101}. ${write.paragraph()}</p>`,
);
