// node test/bench/word.js
import { cpus } from 'node:os';
import { zipSync } from 'fflate';
import { author } from '../support/texts.js';
import { openWordPage } from '../support/word-page.js';
import { docx, p, r, val } from '../support/word.js';
import { report } from './measure.js';

const CLAUSES = 3000;

/** About 300 pages, with a run for each word, as in a file that was much edited. */
function contract(sentences) {
  const level = `<w:lvl w:ilvl="0">${val('start', 1)}${val('numFmt', 'decimal')}${val('lvlText', '(%1)')}</w:lvl>`;
  const numbering = `<w:abstractNum w:abstractNumId="1">${level}</w:abstractNum><w:num w:numId="1">${val('abstractNumId', 1)}</w:num>`;
  const runsOf = (text) => text.split(/(?<= )/).map((word) => r(word, val('lang', 'en-GB')));
  const clauses = sentences.map((text) => p(runsOf(text).join(''), `<w:numPr>${val('numId', 1)}</w:numPr>`));
  return docx(clauses.join(''), { numbering });
}

/** Calls a function of the page, and notes the longest time for which the page could not answer. */
async function measure(name, argument) {
  const input = name === 'readWord' ? Uint8Array.from(atob(argument), (byte) => byte.charCodeAt(0)) : argument;
  const start = performance.now();
  let lastTick = start;
  let longestPause = 0;
  const tick = () => {
    longestPause = Math.max(longestPause, performance.now() - lastTick);
    lastTick = performance.now();
  };
  const timer = setInterval(tick, 5);
  const { html, message } = await window[name](input).catch((error) => error);
  tick();
  clearInterval(timer);
  return {
    html,
    row: { ms: Math.round(lastTick - start), 'longest pause': Math.round(longestPause), error: message ?? '' },
  };
}

const { sentence } = author();
const clauses = Array.from({ length: CLAUSES }, () => [sentence(), sentence(), sentence(), sentence()].join(' '));
const edited = clauses.map((text, index) => (index % 10 === 0 ? `${text} ${sentence()}` : text));
const huge = zipSync({ 'word/document.xml': new Uint8Array(250e6) }, { level: 1 });

const word = await openWordPage();
try {
  const read = (bytes) => word.page.evaluate(measure, 'readWord', Buffer.from(bytes).toString('base64'));
  const before = await read(contract(clauses));
  const after = await read(contract(edited));
  const written = await word.page.evaluate(measure, 'toTrackedWord', await word.redlineOf(before.html, after.html));
  const words = edited.join(' ').split(' ').length;
  report(`${words} words in Chromium, ${cpus().length} × ${cpus()[0].model}`, {
    read: after.row,
    export: written.row,
    refuse: (await read(huge)).row,
  });
} finally {
  await word.close();
}
