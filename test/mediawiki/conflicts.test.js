import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { launch, openPage } from '../support/browser.js';
import { expectTexts, textsOf } from '../support/site.js';
import { BICYCLES, FERRY, numberedLines, TICKETS } from '../support/texts.js';
import { submit } from './use-wiki.js';
import { startWiki } from './wiki.js';

const ARTICLE = `${FERRY}\n== Fares ==\n${TICKETS}\n== Bicycles ==\n${BICYCLES}${numberedLines(12)}`.trim();
const WRITE = '#text-merge-panel button:first-child';

let wiki, browser;
const pages = [];
beforeAll(async () => {
  wiki = await startWiki();
  await wiki.save('User:Admin/text-merge.js', readFileSync('dist/text-merge.min.js', 'utf8'));
  browser = await launch();
});
afterEach(async () => {
  const errors = pages.flatMap((page) => page.errors);
  await Promise.all(pages.splice(0).map((page) => page.close()));
  expect(errors).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  wiki?.stop();
});

const editorText = async (page) => (await textsOf(page, '#wpTextbox1'))[0].trim();
const expectStatus = (page, pattern) => expectTexts(page, `${WRITE} + p`, [expect.stringMatching(pattern)]);

async function startEditing(title, query = '') {
  const page = await openPage(browser, `${wiki.url}/index.php?title=${title}&action=edit${query}`);
  pages.push(page);
  await page.waitForSelector('text-diff');
  return page;
}

async function change(page, word, replacement) {
  await page.$eval('#wpTextbox1', (box, from, to) => (box.value = box.value.replace(from, to)), word, replacement);
}

/** I change a word in the browser, and they save their text before I do. */
async function conflict(title, [word, replacement], theirs, { query, beforeSaving } = {}) {
  const base = await wiki.save(title, ARTICLE);
  const page = await startEditing(title, query);
  await change(page, word, replacement);
  await wiki.save(title, theirs);
  await beforeSaving?.(page, base);
  await submit(page);
  return page;
}

async function writeMerge(page) {
  await page.waitForSelector('text-merge >>> .count');
  await page.click(WRITE);
}

async function expectRefusal(page, pattern) {
  await expectTexts(page, '#text-merge-panel .text-diff-notice', [expect.stringMatching(pattern)]);
  expect(await page.$('text-merge')).toBeNull();
}

it('joins two edits of a sentence, writes them as one step of undo, and leaves the saving to me', async () => {
  const theirs = ARTICLE.replace('eastern', 'western');
  const page = await conflict('Joined', ['noon', 'six & <b>'], theirs);
  await expectTexts(page, 'text-merge >>> ins', ['six & <b>', 'western']);
  expect(await editorText(page)).toBe(theirs);

  await writeMerge(page);
  const merged = theirs.replace('noon', 'six & <b>');
  expect([await editorText(page), await wiki.textOf('Joined')]).toEqual([merged, theirs]);
  expect(await textsOf(page, '#wpTextbox2')).toEqual([`${ARTICLE.replace('noon', 'six & <b>')}\n`]);
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
  expect(await editorText(page)).toBe(theirs);

  await writeMerge(page);
  await submit(page);
  expect(await wiki.textOf('Joined')).toBe(merged);
});

it('merges an edit of a section into the whole page, once its conflict is settled', async () => {
  const theirs = ARTICLE.replace('five', 'seven').replace('noon', 'ten');
  const page = await conflict('Section', ['five', 'six'], theirs, { query: '&section=1' });
  await writeMerge(page);
  await expectStatus(page, /still open: 1/);
  expect(await editorText(page)).toBe(theirs);
  await page.click('text-merge >>> .takes button');
  await writeMerge(page);
  await submit(page);
  expect(await wiki.textOf('Section')).toBe(theirs.replace('seven', 'six'));
});

it('asks before it writes over what I typed into the editor', async () => {
  const page = await conflict('Typed', ['noon', 'six'], ARTICLE.replace('eastern', 'western'));
  await change(page, 'pier', 'quay');
  await writeMerge(page);
  await expectStatus(page, /Press again/);
  expect(await editorText(page)).toContain('noon from the western quay');
  await writeMerge(page);
  expect(await editorText(page)).toContain('six from the western pier');
});

it('takes the right base in a second conflict, after a preview', async () => {
  const page = await conflict('Twice', ['noon', 'six'], ARTICLE.replace('eastern', 'western'));
  await writeMerge(page);
  await submit(page, '#wpPreview');
  await page.waitForSelector('text-diff');
  expect(await page.$('#text-merge-panel')).toBeNull();
  // Against the first base, "western" would pass for an edit of mine, and undo this revert.
  await wiki.save('Twice', ARTICLE);
  await submit(page);
  await writeMerge(page);
  expect(await editorText(page)).toBe(ARTICLE.replace('noon', 'six'));
});

it('does not trust a base that was outdated when the edit began', async () => {
  const first = await wiki.save('Old', ARTICLE);
  await wiki.save('Old', ARTICLE.replace('eastern', 'western'));
  // The wiki's times are whole seconds.
  await pause(1100);
  const page = await startEditing('Old', `&oldid=${first}`);
  // As if the script had not run on that page.
  await page.$eval('#editform', (form) => (form.action = '/index.php?title=Old&action=submit'));
  await wiki.save('Old', ARTICLE.replace('eastern', 'northern'));
  await submit(page);
  await expectRefusal(page, /not certain/);
});

it('does not trust a base that was saved after the edit began', async () => {
  await wiki.save('Switched', ARTICLE);
  const page = await startEditing('Switched');
  await change(page, 'noon', 'six');
  await pause(1100);
  const later = await wiki.save('Switched', ARTICLE.replace('eastern', 'western'));
  // As in the form that the wiki sends after a switch from VisualEditor.
  await page.$eval('[name=parentRevId]', (field, id) => (field.value = id), later);
  await wiki.save('Switched', ARTICLE.replace('eastern', 'western').replace('five', 'ten'));
  await submit(page);
  await expectRefusal(page, /not certain/);
});

it('says so when the base is hidden', async () => {
  const theirs = ARTICLE.replace('eastern', 'western');
  const beforeSaving = (_, ids) => wiki.act({ action: 'revisiondelete', type: 'revision', ids, hide: 'content' });
  const page = await conflict('Hidden', ['noon', 'six'], theirs, { beforeSaving });
  await expectRefusal(page, /is hidden/);
  expect(await editorText(page)).toBe(theirs);
});

it('says so when both created the page', async () => {
  const page = await startEditing('Created');
  await page.type('#wpTextbox1', 'Mine.');
  // The wiki sees no conflict with a page that was made in the second in which the form was opened.
  await pause(1100);
  await wiki.save('Created', 'Theirs.');
  await submit(page);
  await expectRefusal(page, /no revision that you both started from/);
});

describe("with TwoColConflict's columns", () => {
  const theirs = ARTICLE.replace('eastern', 'western');

  it('puts the merge in their place, to be previewed and saved', async () => {
    const page = await conflict('Columns_1', ['noon', 'six & <b>'], theirs);
    await expectTexts(page, 'text-merge >>> ins', ['six & <b>', 'western']);
    await writeMerge(page);
    await submit(page, '#wpPreview');
    await submit(page);
    expect(await wiki.textOf('Columns_1')).toBe(theirs.replace('noon', 'six & <b>'));
  });

  it('saves the merge though no side is chosen', async () => {
    const page = await conflict('Columns_2', ['noon', 'six'], theirs);
    await writeMerge(page);
    await submit(page);
    expect(await wiki.textOf('Columns_2')).toBe(theirs.replace('noon', 'six'));
  });

  it('gives them back as they were', async () => {
    const page = await conflict('Columns_3', ['noon', 'six'], theirs);
    await page.waitForSelector('text-merge >>> .count');
    await page.click('[type=radio][value=your]');
    await writeMerge(page);
    await page.click('#text-merge-back');
    await submit(page);
    expect(await wiki.textOf('Columns_3')).toBe(ARTICLE.replace('noon', 'six'));
  });
});

it('leaves the page to an extension that has taken the editor away', async () => {
  const takeEditorAway = () =>
    addEventListener('DOMContentLoaded', () => document.querySelector('#wpTextbox1').remove());
  const beforeSaving = (page) => page.evaluateOnNewDocument(takeEditorAway);
  const page = await conflict('Owned', ['noon', 'six'], ARTICLE.replace('eastern', 'western'), { beforeSaving });
  await expectRefusal(page, /Another tool/);
});

it('loads the merge on a conflict page alone, and says so if it is missing', async () => {
  async function beforeSaving(page) {
    expect(await page.evaluate(() => customElements.get('text-merge') === undefined)).toBe(true);
    await page.evaluateOnNewDocument(() => (window.textDiffMergeUrl = '/index.php?title=User:Admin/no.js&action=raw'));
  }
  const page = await conflict('Missing', ['noon', 'six'], ARTICLE.replace('eastern', 'western'), { beforeSaving });
  await expectRefusal(page, /could not be loaded: .*no\.js/);
});
