import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { eventually, expectMessage, expectTexts, textsOf, typeTexts, useSite } from '../support/site.js';
import { author } from '../support/texts.js';

const site = useSite();
const CHANGED = 'text-diff >>> :is(del, ins)';
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

it('opens ready to paste into, with the result in view', async () => {
  const page = await site.open();
  await page.keyboard.type('a cat');
  await page.type('#new textarea', 'a dog');
  await expectTexts(page, CHANGED, ['cat', 'dog']);
  expect(await (await page.$('text-diff >>> ins')).isIntersectingViewport()).toBe(true);
  expect(site.requests.length).toBeGreaterThan(2);
});

it('swaps, takes options, clears, and gives cleared texts back', async () => {
  const page = await site.open();
  await typeTexts(page, 'One big cat', 'one big dog');
  await page.click('#swap');
  await page.click('[name=ignoreCase]');
  await expectTexts(page, CHANGED, ['dog', 'cat']);
  await page.click('#clear');
  await expectTexts(page, '#old textarea, #new textarea', ['', '']);
  await page.select('#example', 'wiki');
  await page.select('#example', 'code');
  await site.upload(page, '#old', 'other.txt', 'other');
  await expectTexts(page, '#old textarea', ['other']);
  await page.click('#undo');
  await expectTexts(page, CHANGED, ['dog', 'cat']);
});

it.each(['wiki', 'contract', 'code', 'chinese', 'patch'])(
  'shows the %s example on a phone, with nothing for axe to find',
  async (name) => {
    const page = await site.open();
    await page.setViewport({ width: 360, height: 740 });
    await page.select('#example', name);
    const sign =
      { patch: '#patch-result >>> ins', code: 'text-diff >>> [part=syntax-keyword]' }[name] ??
      'text-diff >>> [part=move]';
    await eventually(async () => expect(await page.$(sign)).not.toBeNull());
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    for (const theme of ['light', 'dark']) {
      await page.select('#theme', theme);
      expect(
        await page.evaluate(async () =>
          (await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
        ),
      ).toEqual([]);
    }
  },
);

it('keeps texts, options and the theme over a reload, and the texts for that tab alone', async () => {
  const page = await site.open();
  await typeTexts(page, 'a cat', 'a dog');
  await page.click('text-diff >>> .choice button:last-of-type');
  await page.select('#theme', 'dark');
  await page.reload();
  await expectTexts(page, 'text-diff >>> .row ins', ['dog']);
  expect(await page.$eval('html', (root) => getComputedStyle(root).backgroundColor)).toBe('rgb(21, 23, 27)');
  await page.select('#theme', '');
  await expectTexts(await site.open(), '#old textarea', ['']);
});

// Tabs hold texts in this form. It must open for good.
it('opens kept texts of format 1', async () => {
  const page = await site.open('demo/editor.html');
  await page.evaluate(() =>
    sessionStorage.setItem('text-diff.v1', '{"mode":"texts","old":"a cat","new":"a dog","patch":"","options":{}}'),
  );
  await page.goto(new URL('../', page.url()).href);
  await expectTexts(page, CHANGED, ['cat', 'dog']);
});

describe('share links', () => {
  it('carry the texts and the options', async () => {
    const page = await site.open();
    await typeTexts(page, '<B> cat', '<b> dog');
    await page.click('[name=ignoreCase]');
    await page.click('#share');
    await expectMessage(page, /copied/);
    await expectTexts(await site.open(await clipboard(page)), CHANGED, ['cat', 'dog']);
  });

  it('say when they are damaged, and keep the text that is there', async () => {
    const page = await site.open();
    await typeTexts(page, 'a cat', 'a dog');
    await page.evaluate(() => (location.hash = '#v1.H4sIAAAA'));
    await expectMessage(page, /damaged/);
    await expectTexts(page, CHANGED, ['cat', 'dog']);
  });

  it('say when the texts are too long', async () => {
    const page = await site.open();
    await site.upload(page, '#old', 'long.txt', author().text(600_000));
    await expectTexts(page, '#old .about', [expect.stringContaining('all of it is compared')]);
    await page.click('#share');
    await expectMessage(page, /too long for a link/);
  });
});

describe('saving', () => {
  it('gives one page that needs nothing else, a patch, and embed code', async () => {
    const page = await site.open();
    await typeTexts(page, '<i> cat\n', '<i> dog\n');
    const html = (await site.download(page, '#save-html', 'changes.html')).toString();
    expect(html).toContain('&lt;i&gt; <del>cat</del><ins>dog</ins>');
    expect(html).toMatch(/<style>.*\.inlinediff/s);
    expect(html).not.toMatch(/<script|<link|url\(/);
    expect((await site.download(page, '#save-patch', 'changes.patch')).toString()).toContain(
      '@@ -1 +1 @@\n-<i> cat\n+<i> dog\n',
    );
    await page.click('[name=ignoreCase]');
    await page.click('.menu.end summary');
    await page.click('#embed');
    await eventually(async () => expect(await clipboard(page)).toMatch(/<text-diff [^>]* ignore-case><\/text-diff>/));
  });

  it('gives a page of a patch, with its own line numbers', async () => {
    const page = await site.open();
    await page.select('#example', 'patch');
    expect((await site.download(page, '#save-html', 'changes.html')).toString()).toMatch(
      /basket\.js.*<del>13\n.*<ins> \* item\.count<\/ins>/s,
    );
  });

  it('prints the result alone', async () => {
    const page = await site.open();
    await page.click('#try');
    await page.emulateMediaType('print');
    const shown = await page.$$eval('header, .inputs, .actions, text-diff', (nodes) =>
      nodes.filter((node) => node.checkVisibility()).map((node) => node.localName),
    );
    expect(shown).toEqual(['text-diff']);
  });
});

it('the editor page follows CodeMirror, moves its caret, and undoes a move as one step', async () => {
  const page = await site.open('demo/editor.html');
  const draft = () =>
    page.$eval('#beside-codemirror', (element) => element.updateComplete.then(() => element.diff.newText));
  await (await page.waitForSelector('#beside-codemirror >>> ins')).click();
  await page.keyboard.type('@');
  const typed = await draft();
  expect(typed).toContain('is @an automatic');
  await page.$eval('#beside-codemirror', (view) => view.goTo(view.changes.findIndex(({ kind }) => kind === 'move')));
  await page.click('#beside-codemirror >>> [part=undo]');
  expect(await draft()).toMatch(/once a day.*The light shows/s);
  await page.keyboard.down(process.platform === 'darwin' ? 'Meta' : 'Control');
  await page.keyboard.press('z');
  expect(await draft()).toBe(typed);
  expect(await textsOf(page, '#beside-textarea >>> ins')).toContain('once');
});
