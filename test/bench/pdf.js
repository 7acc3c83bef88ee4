// Two PDFs of 300 pages in <pdf-diff>, beside the time that pdf.js needs to give their text.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { launch, openPage } from '../support/browser.js';
import { chromiumPdf } from '../support/pdf.js';
import { scratchFolder } from '../support/programs.js';
import { serve } from '../support/server.js';
import { author } from '../support/texts.js';
import { report, rounded } from './measure.js';
import { tasksDuring } from './page.js';

const LENGTH = 1_000_000;
const EDITED_SHARE = 0.002;
const RUNS = 3;
const FILES = ['/files/old.pdf', '/files/new.pdf'];

/** Runs in the page: both files at once, each in a worker, and page after page. */
async function timeOfText(urls) {
  const start = performance.now();
  const pdfjs = await import('/pdfjs/legacy/build/pdf.min.mjs');
  pdfjs.GlobalWorkerOptions.workerSrc = '/pdfjs/legacy/build/pdf.worker.min.mjs';
  const read = async (url) => {
    const pdf = await pdfjs.getDocument({ data: await (await fetch(url)).arrayBuffer() }).promise;
    for (let number = 1; number <= pdf.numPages; number++) await (await pdf.getPage(number)).getTextContent();
  };
  await Promise.all(urls.map(read));
  return performance.now() - start;
}

/** Runs in the page. */
async function timesOfElement([oldSrc, newSrc]) {
  const start = performance.now();
  const view = document.createElement('pdf-diff');
  document.body.append(Object.assign(view, { oldSrc, newSrc, pdfjsUrl: '/pdfjs/', toolbar: true }));
  const pictures = (within = '') => view.shadowRoot.querySelectorAll(`${within} canvas`).length;
  const until = async (isSo) => {
    while (!isSo()) await new Promise((resume) => setTimeout(resume, 20));
    return performance.now() - start;
  };
  const [first, wording, all] = await Promise.all([
    until(() => pictures('[data-side=old]') && pictures('[data-side=new]')),
    until(() => view.changes),
    view.updateComplete.then(() => performance.now() - start),
  ]);
  const ofLook = view.changes.filter(({ kind }) => kind === 'look').length;
  return { first, wording, all, changes: view.changes.length, ofLook, pictures: pictures() };
}

export async function benchPdf() {
  const folder = scratchFolder();
  const outDir = join(folder.path, 'out');
  const rolldownOptions = { input: resolve('dist/pdf-diff.js'), output: { entryFileNames: 'pdf-diff.js' } };
  await build({ configFile: false, logLevel: 'error', base: './', build: { outDir, rolldownOptions } });
  const folders = { '/out/': outDir, '/files/': folder.path, '/pdfjs/': 'node_modules/pdfjs-dist' };
  const [browser, server] = await Promise.all([launch(), serve(folders)]);
  const write = author();
  const text = write.text(LENGTH);
  const pageCounts = [];
  for (const [side, words, format] of [
    ['old', text, 'A4'],
    ['new', write.edit(text, EDITED_SHARE), 'Letter'],
  ]) {
    const html = words.replace(/^(.)(.*)/gm, (_, first, rest) => `<p>${first.toUpperCase()}${rest}</p>`);
    const pdf = await chromiumPdf(browser, html, format);
    pageCounts.push(pdf.toString('latin1').match(/\/Type \/Page\b/g).length);
    writeFileSync(join(folder.path, `${side}.pdf`), pdf);
  }
  const url = server.page('<!doctype html><script type="module" src="/out/pdf-diff.js"></script><body>');
  const traced = async (action) => {
    const page = await openPage(browser, url);
    return tasksDuring(page, () => page.evaluate(action, FILES)).finally(() => page.close());
  };
  const rows = [];
  for (let run = 0; run < RUNS; run++) {
    const { result: textMs } = await traced(timeOfText);
    const { result, tasks, cpuTimes } = await traced(timesOfElement);
    rows.push({
      'pdf.js text ms': rounded(textMs),
      'first pages ms': rounded(result.first),
      'wording ms': rounded(result.wording),
      ratio: rounded(result.wording / textMs),
      'look ms': rounded(result.all),
      changes: result.changes,
      'of look': result.ofLook,
      pictures: result.pictures,
      'longest task ms': rounded(tasks.reduce((a, b) => Math.max(a, b))),
      'most CPU ms in a task': rounded(cpuTimes.reduce((a, b) => Math.max(a, b))),
    });
  }
  report(`Two PDFs, of ${pageCounts.join(' and ')} pages`, rows);
  await browser.close();
  server.close();
  folder.remove();
}
