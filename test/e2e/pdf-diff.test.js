import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { compare, inView, line, NOTICES, page, PARAGRAPHS, printed, setUpPdfDiff, write } from '../support/pdf-diff.js';
import { writtenPdf } from '../support/pdf.js';
import { eventually, expectTexts } from '../support/site.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

setUpPdfDiff();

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

it('says that it lacks pdfjs-url, and goes on once it has that', async () => {
  await inView((view) => view.removeAttribute('pdfjs-url'));
  expect(await compare(writtenPdf([line('Rent 40', 500)]), writtenPdf([line('Rent 90', 500)]))).toBeUndefined();
  await expectTexts(page, NOTICES, ['Set pdfjs-url to the folder in which the page serves pdfjs-dist.']);
  await inView((view) => Object.assign(view, { pdfjsUrl: '/pdfjs' }).updateComplete);
  expect(await inView((view) => view.changes.length)).toBe(1);
});

it.each(['forwards', 'backwards'])('selects whole lines with a drag %s from margin to margin', async (direction) => {
  const file = writtenPdf([
    ['The first line', 'The second line', 'The third'].map((text, row) => line(text, 700 - 15 * row)).join(''),
  ]);
  await compare(file, file);
  const span = await page.waitForSelector('pdf-diff >>> [data-side=new] .words span', { visible: true });
  const { x, y, height } = await span.boundingBox();
  const ends = [
    [x - 10, y + height / 2],
    [x + 200, y + 1.75 * height],
  ];
  if (direction === 'backwards') ends.reverse();
  await page.mouse.move(...ends[0]);
  await page.mouse.down();
  await page.mouse.move(...ends[1], { steps: 20 });
  await page.mouse.up();
  expect(await page.evaluate(() => getSelection().toString().trim().split(/\s+/).join(' '))).toBe(
    'The first line The second line',
  );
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

  it.each([
    ['the window is narrower', () => page.setViewport({ width: 700, height: 500 })],
    ['it is zoomed', () => inView((view) => (view.zoom = 3))],
    ['it is put elsewhere in the page', () => inView((view) => void document.body.append(view))],
    [
      'it was hidden, and has gone to a change meanwhile',
      async () => {
        await inView((view) => void (view.goTo(0), (view.style.display = 'none'), view.goTo(3)));
        await inView((view) => new Promise(requestAnimationFrame).then(() => (view.style.display = '')));
      },
    ],
    [
      'a box around it is lower than the pages',
      () =>
        inView((view) => {
          view.parentElement.style.cssText = 'height: 200px; overflow: auto';
          view.goTo(3);
        }),
    ],
  ])('has the current change in view when %s', async (_, disturb) => {
    await compare(...files);
    await inView((view) => view.goTo(3));
    await page.waitForSelector('pdf-diff >>> ins.current', { visible: true });
    await disturb();
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await eventually(async () => {
      for (const mark of ['ins', 'del'])
        expect(await (await page.$(`pdf-diff >>> .pane ${mark}.current`)).isIntersectingViewport()).toBe(true);
    });
  });

  it('opens the text where the reader has scrolled to, and gives each added paragraph its own page', async () => {
    await compare(...files);
    await page.$eval('pdf-diff >>> .pane[data-side=new]', (pane) => {
      pane.scrollTop = pane.scrollHeight;
      return new Promise((resolve) => pane.addEventListener('scroll', () => resolve()));
    });
    await inView((view) => Object.assign(view, { view: 'text' }).updateComplete);
    expect(await inView((view) => view.changes[view.currentIndex].kind)).toBe('look');
    const labels = await page.$$eval('pdf-diff >>> .content p:has([data-change="0"]) .page', (all) =>
      all.map(({ dataset }) => dataset.label),
    );
    expect(new Set(labels).size).toBeGreaterThan(1);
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
