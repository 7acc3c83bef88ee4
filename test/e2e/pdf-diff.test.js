import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { launch, openPage } from '../support/browser.js';
import { chromiumPdf, writtenPdf } from '../support/pdf.js';
import { scratchFolder } from '../support/programs.js';
import { serve } from '../support/server.js';
import { eventually, expectTexts, textsOf } from '../support/site.js';
import { author } from '../support/texts.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const NOTICES = 'pdf-diff >>> [part~=notice]';

let browser, server, folder, page;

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

const inView = (action, ...values) => page.$eval('pdf-diff', action, ...values);
let fileCount = 0;

async function compare(...files) {
  const urls = (await Promise.all(files)).map((file) => server.page(file, {}, `${fileCount++}.pdf`));
  await page.bringToFront();
  return inView(
    (view, [oldSrc, newSrc]) => Object.assign(view, { oldSrc, newSrc }).updateComplete.then(() => view.changes),
    urls,
  );
}

/** Each change of look as the flowing view tells it. */
async function told(old, now) {
  const changes = await compare(old, now);
  expect(changes.filter(({ kind }) => kind !== 'look')).toEqual([]);
  await inView((view) => Object.assign(view, { view: 'text' }).updateComplete);
  return (await textsOf(page, 'pdf-diff >>> .told')).map((note) => note.replace(/^p\. \d+: /, ''));
}

const printed = (html, format) => chromiumPdf(browser, html, format);
const line = (text, y, x = 50) => `BT /F 12 Tf ${x} ${y} Td (${text}) Tj ET\n`;
const write = author();
const PARAGRAPHS = Array.from({ length: 40 }, (_, index) => `<p>Clause ${index + 101}. ${write.paragraph()}</p>`);
const svg = (content, size = 120) => `<svg width="${size}" height="${size}" viewBox="0 0 10 10">${content}</svg>`;
const TICK = svg('<path d="M1 5 4 9 9 1" fill="none" stroke="black"/>', 14);
const bars = (height) =>
  svg(`<rect y="3" width="3" height="7"/><rect x="5" y="${10 - height}" width="3" height="${height}" fill="teal"/>`);
const table = (...cells) =>
  `<table border style="width: 100%; table-layout: fixed"><tr><th>Item<th>Debit<th>Credit<tr><td>Rent<td>900<td><tr><td>Refund<td>${cells.join('<td>')}</table>`;
const image = (x) =>
  `<canvas width="80" height="60"></canvas><script>{ const pen = document.querySelector('canvas').getContext('2d');
    pen.fillStyle = 'gold'; pen.fillRect(0, 0, 80, 60); pen.fillStyle = 'navy'; pen.fillRect(${x}, 20, 9, 9); }</script>`;
const DRAWN = 'what is drawn here differs';

describe.each([
  ['on the same lines', 'A4'],
  ['where the text has reflowed', 'A5'],
])('%s,', (_, format) => {
  const around = (html) => `<h1>Lease</h1>${PARAGRAPHS[0]}<div>${html}</div>${PARAGRAPHS[1]}`;

  it.each([
    ['a struck-out clause', 'Pay for the roof.', 'Pay <s>for the roof</s>.', ['now struck out, was not for the roof']],
    ['a power', 'Pay 10<sup style="line-height: 0">6</sup> now.', 'Pay 106 now.', ['was superscript, now not 6']],
    [
      'a colour',
      'Pay now.',
      'Pay <span style="color: #c00">now</span>.',
      ['was coloured #000000, now coloured #cc0000 now'],
    ],
    ['an amount in another column', table('250', ''), table('', '250'), ['now in another column 250']],
    ['a tick in another column', table(TICK, ''), table('', TICK), [DRAWN]],
    [
      'a signature',
      `Signed: ${svg('', 40)}`,
      `Signed: ${svg('<path d="M0 9C3 0 5 9 9 2" fill="none" stroke="blue"/>', 40)}`,
      [DRAWN],
    ],
    ['a figure', bars(4), bars(6), [DRAWN]],
    ['an image', image(20), image(26), [DRAWN]],
  ])('%s is a change of look', async (_, old, now, expected) => {
    const notes = await told(await printed(around(old)), await printed(around(now), format));
    expect([...new Set(notes)]).toEqual(expected);
  });
});

it('takes no reflow for a change, and says what it did not compare', async () => {
  const rich = `<h2>Terms</h2><ul><li>Pay <u>on time, and in full, to the account that the landlord names</u><li>10<sup>6</sup> <s>or so</s></ul>`;
  const html = [
    ...PARAGRAPHS.slice(0, 7),
    rich,
    table('250', TICK),
    bars(4),
    ...PARAGRAPHS.slice(7, 12),
    image(20),
  ].join('');
  expect(await told(await printed(html), await printed(html, 'A5'))).toEqual([]);
  await expectTexts(page, NOTICES, [expect.stringMatching(/^No change was found.* ruled lines are not compared\.$/)]);
});

it('finds words under a box', async () => {
  const text = line('The rent is secret', 500);
  expect(await told(writtenPdf([text]), writtenPdf([`${text} 1 g 108 495 50 16 re f`]))).toEqual([
    'now hidden, was not secret',
  ]);
});

it('says nothing of "no change" while it searches', async () => {
  await inView((view) => {
    window.seen = new Set();
    view.addController({
      hostUpdated: () =>
        view.searching && window.seen.add(`${view.changes} ${/No change|0 changes/.test(view.shadowRoot.textContent)}`),
    });
  });
  expect(await compare(writtenPdf([line('Rent', 500)]), writtenPdf([`${line('Rent', 500)} `]))).toEqual([]);
  expect(await page.evaluate(() => [...window.seen])).toEqual(['undefined false']);
  await expectTexts(page, NOTICES, ['No change was found in the text or in the look of the pages.']);
});

it('names a page that it could not draw', async () => {
  const pages = [line('Rent', 500), `${line('Due', 500)} /Missing sh`];
  expect(await compare(writtenPdf(pages), writtenPdf(pages.with(0, `${pages[0]} `)))).toEqual([]);
  await expectTexts(page, NOTICES, [
    'Not all pages could be checked, so the files may differ.',
    'Each file: Not all of page 2 could be drawn, so changes there may be missed.',
  ]);
});

it('pairs scans by their look, past a page that was added and a sheet that lay elsewhere', async () => {
  const scan = (seed, shift = 0) =>
    `1 0 0 1 ${shift} ${shift} cm ${[1, 2, 3, 4].map((row) => `${60 * seed} ${150 * row} ${50 * row} 30 re f`).join(' ')}`;
  const changes = await compare(
    writtenPdf([scan(1), scan(2), scan(3)]),
    writtenPdf([scan(1, 3), scan(5), scan(2), `${scan(3)} 500 50 6 6 re f`]),
  );
  expect(changes.map(({ kind, page }) => `${kind} ${page}`)).toEqual(['look 2', 'look 4']);
});

it('refuses a file by its name, and takes bytes in its place', async () => {
  await inView((view) => view.addEventListener('error', ({ message }) => (window.failure = message)));
  await inView((view) => (view.newName = 'cut.pdf'));
  expect(await compare(writtenPdf([line('Rent 40', 500)]), '%PDF-1.4')).toBeUndefined();
  await expectTexts(page, NOTICES, ['cut.pdf: The file is damaged, so its text cannot be read.']);
  expect(await page.evaluate(() => window.failure)).toMatch(/^cut\.pdf/);
  const changes = await inView(
    (view, bytes) => Object.assign(view, { newFile: new Uint8Array(bytes) }).updateComplete.then(() => view.changes),
    [...writtenPdf([line('Rent 90', 500)])],
  );
  expect(changes).toMatchObject([{ kind: 'replace', oldText: '40', newText: '90', page: '1' }]);
});

it('marks the very letters, also on a page that is turned', async () => {
  const turned = (text) =>
    Buffer.from(
      writtenPdf([`0 1 -1 0 600 0 cm ${line(text, 500)}`], { font: '<< /Subtype /Type1 /BaseFont /Courier >>' })
        .toString('latin1')
        .replace('/Annots []', '/Rotate 90'),
      'latin1',
    );
  await compare(turned('ill, ill, ill 40 WWW MMM'), turned('ill, ill, ill 90 WWW MMM'));
  const mark = await page.waitForSelector('pdf-diff >>> .pane ins', { visible: true });
  const [left, top] = await mark.evaluate(({ style }) => [parseFloat(style.left) * 8, parseFloat(style.top) * 6]);
  // Each of Courier's letters is 7.2 points wide.
  expect(left).toBeCloseTo(50 + 14 * 7.2 - 0.8, 0);
  expect(top).toBeCloseTo(100 - 9.6 - 0.8, 0);
});

describe('of long files', () => {
  const MOVED = '<p>The harbour master keeps the only key to the northern gate of the yard.</p>';
  const added = Array.from({ length: 12 }, () => `<p>${write.paragraph()}</p>`);
  let files;
  beforeAll(async () => {
    const old = [MOVED, ...PARAGRAPHS, '<p>The rent is 40 pounds.</p>'];
    const now = [...PARAGRAPHS.slice(0, 5), ...added, ...PARAGRAPHS.slice(5, 30), MOVED, ...PARAGRAPHS.slice(30)];
    now.push('<p>The <s>rent</s> is 90 pounds.</p>');
    files = [await printed(old.join('')), await printed(now.join(''), 'A5')];
  });
  const topOf = async (selector) =>
    (await page.waitForSelector(`pdf-diff >>> ${selector}`, { visible: true })).evaluate(
      (node) => node.getBoundingClientRect().top,
    );

  it('scrolls the sides together by their text, and holds few pictures', async () => {
    await compare(...files);
    const clause = (side) => `[data-side=${side}] .words span::-p-text(Clause 120.)`;
    await eventually(async () => {
      await page.$eval('pdf-diff >>> .pane[data-side=old]', (pane) => {
        const span = [...pane.querySelectorAll('span')].find(({ textContent }) =>
          textContent.startsWith('Clause 120.'),
        );
        pane.scrollTop += span
          ? span.getBoundingClientRect().top - pane.getBoundingClientRect().top - 0.35 * pane.clientHeight
          : 200;
        if (!span) throw new Error('It is further down.');
      });
    });
    await eventually(async () =>
      expect(Math.abs((await topOf(clause('old'))) - (await topOf(clause('new'))))).toBeLessThan(20),
    );
    expect((await page.$$('pdf-diff >>> [data-side=new] .sheet')).length).toBeGreaterThan(6);
    expect((await page.$$('pdf-diff >>> [data-side=new] canvas')).length).toBeLessThanOrEqual(4);
  });

  it('goes to both ends of a move, and keeps the current change in the other view', async () => {
    const changes = await compare(...files);
    expect(changes.map(({ kind }) => kind)).toEqual(['insert', 'move', 'look', 'replace']);
    await inView((view) => {
      view.addEventListener('diff-current', ({ detail }) => (window.current = detail.change.kind));
      view.focus();
    });
    await page.keyboard.type('nn');
    expect(await page.evaluate(() => window.current)).toBe('move');
    for (const side of ['old', 'new']) {
      const top = await topOf(`[data-side=${side}] .move.current`);
      expect(top > 0 && top < 768).toBe(true);
    }
    await page.keyboard.type('pp');
    await page.click('pdf-diff >>> button::-p-text(Text)');
    await expectTexts(page, 'pdf-diff >>> .content .current', ['40', '90']);
    await inView((view) => view.previous());
    await expectTexts(page, 'pdf-diff >>> .content .current', [expect.stringMatching(/now struck out, was not rent$/)]);
  });

  it('prints the changed pages alone, with their marks', async () => {
    await compare(...files);
    await page.emulateMediaType('print');
    const shown = (selector) =>
      page.$$eval(`pdf-diff >>> ${selector}`, (all) => all.filter((each) => each.checkVisibility()).length);
    expect(await shown('.pane, .content')).toBe(0);
    for (const mark of ['ins', 'del', '.move', '.look']) expect(await shown(`.printout ${mark}`)).toBeGreaterThan(0);
    expect(await shown('.printout [data-side=new] img')).toBeLessThan(
      (await page.$$('pdf-diff >>> .pane[data-side=new] .sheet')).length,
    );
  });
});

describe('with one edit', () => {
  beforeEach(() =>
    compare(writtenPdf([line('The rent is 40 pounds', 700)]), writtenPdf([line('The rent is pounds', 700)])),
  );

  it('lets text be selected, and tells of it', async () => {
    await inView((view) => view.addEventListener('diff-select', ({ detail }) => (window.selected = detail)));
    await (
      await page.waitForSelector('pdf-diff >>> [data-side=new] .words span', { visible: true })
    ).click({ count: 2, offset: { x: 35, y: 5 } });
    await page.waitForFunction(() => window.selected);
    expect(await page.evaluate(() => window.selected)).toMatchObject({ old: { text: 'rent' }, new: { text: 'rent' } });
  });

  it('zooms, and draws the page again at its new size', async () => {
    const widthOf = async () =>
      (await page.waitForSelector('pdf-diff >>> canvas', { visible: true })).evaluate(({ width }) => width);
    const before = await widthOf();
    await page.click('pdf-diff >>> [aria-label="Zoom in"]');
    await eventually(async () => expect((await widthOf()) / before).toBeCloseTo(1.25, 1));
  });

  it('shows a phone the side that has the change, with nothing for axe to find', async () => {
    await page.setViewport({ width: 360, height: 700 });
    await page.waitForSelector('pdf-diff >>> .sides [aria-pressed=true]:last-child', { visible: true });
    await inView((view) => view.next());
    await page.waitForSelector('pdf-diff >>> del.current', { visible: true });
    await page.waitForSelector('pdf-diff >>> .pane[data-side=new]', { hidden: true });
    await page.evaluate(AXE);
    expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
  });
});
