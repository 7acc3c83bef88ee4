import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { eventually, expectMessage, expectTexts, textsOf, useSite } from '../support/site.js';

const site = useSite();
const PAGE = '#merge';
const COUNT = 'text-merge >>> .count';

const mergedText = (page) =>
  page.$eval('text-merge', async (view) => {
    await customElements.whenDefined('text-merge');
    await view.updateComplete;
    return view.text;
  });
const choose = (page, key) => page.locator(`text-merge >>> [data-key="${key}"]`).click();

async function copied(page) {
  await page.click('#copy');
  await expectMessage(page, /copied/);
  return page.evaluate(() => navigator.clipboard.readText());
}

async function typeThree(page) {
  await page.type('#base textarea', 'a red car');
  await page.type('#mine textarea', 'a blue car');
  await page.type('#theirs textarea', 'a tan car');
}

it('is loaded when its mode is chosen, and has an example', async () => {
  const page = await site.open();
  expect(await page.evaluate(() => customElements.get('text-merge') === undefined)).toBe(true);
  await page.click('label:has([value=merge])');
  await page.click('#example');
  await expectTexts(page, COUNT, ['2 conflicts open']);
  expect(await textsOf(page, 'text-merge >>> .move ins')).toEqual([expect.stringContaining('and prams')]);
  await page.keyboard.press('n');
  await expectTexts(page, 'text-merge >>> .steps span', ['1 of 3']);
});

it.each(['light', 'dark'])('fits a phone in %s, with nothing for axe to find', async (value) => {
  const page = await site.open(PAGE);
  await page.setViewport({ width: 360, height: 740 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  await page.click('#example');
  await choose(page, 'own-0');
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

it('keeps texts and my own wording through an edit, a reload and Clear', async () => {
  const page = await site.open(PAGE);
  await typeThree(page);
  await choose(page, 'own-0');
  await page.keyboard.type('ish');
  await page.type('#theirs textarea', ' stops');
  await page.reload();
  expect(await mergedText(page)).toBe('a blueish car stops');
  await page.click('#clear');
  await page.reload();
  expect(await mergedText(page)).toBeUndefined();
  await page.click('#undo');
  expect(await copied(page)).toBe('a blueish car stops');
});

it('copies an open conflict with markers, and says so', async () => {
  const page = await site.open(PAGE);
  await typeThree(page);
  expect(await copied(page)).toBe(
    '<<<<<<< mine\na blue car\n||||||| original\na red car\n=======\na tan car\n>>>>>>> theirs\n',
  );
  await expectMessage(page, /One conflict is still open/);
});

it('merges files in three encodings, and saves with their line endings', async () => {
  const page = await site.open(PAGE);
  await site.upload(page, '#base', 'base.txt', Buffer.from('Das grüne Auto hält.\r\n', 'latin1'));
  await site.upload(page, '#mine', 'mine.txt', Buffer.from('\ufeffDas weiße Auto hält.\r\n', 'utf16le'));
  await site.upload(page, '#theirs', 'theirs.txt', 'Das grüne Auto fährt.\r\n');
  await expectTexts(page, 'text-merge >>> ins', ['weiße', 'fährt']);
  await expectMessage(page, /base.txt was read as windows-1252/);
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: site.pathOf('saved') });
  await page.click('#save');
  await eventually(() => expect(existsSync(site.pathOf('saved/mine.txt'))).toBe(true));
  expect(readFileSync(site.pathOf('saved/mine.txt'), 'utf8')).toBe('Das weiße Auto fährt.\r\n');
  await expectMessage(page, /in UTF-8 rather than utf-16le/);
});

it('takes one file with markers, and says what to do if it has no base', async () => {
  const page = await site.open(PAGE);
  await page.click('label:has([value=markers])');
  await page.type('#marked textarea', '<<<<<<< HEAD\na blue car\n=======\na red van\n>>>>>>> topic\n');
  await expectMessage(page, /no base section.*git checkout --conflict=diff3/);
  const file = '<<<<<<< HEAD\na blue car\n||||||| 1a2b\na red car\n=======\na red van\n>>>>>>> topic\n';
  await site.upload(page, '#marked', 'cars.txt', file);
  await expectTexts(page, COUNT, ['No conflicts']);
  expect(await copied(page)).toBe('a blue van\n');
});
