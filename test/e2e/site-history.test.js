import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { eventually, expectMessage, expectTexts, typeTexts, useSite } from '../support/site.js';

const site = useSite();
const choose = (page, mode) => page.click(`label:has([name=mode][value=${mode}])`);

async function expectMode(page, mode, fragment, title) {
  await expectTexts(page, '[name=mode]:checked', [mode]);
  expect([new URL(page.url()).hash, await page.title()]).toEqual([fragment, expect.stringContaining(title)]);
}

it('has a step of history and a title for each mode, and loses no text between them', async () => {
  const page = await site.open();
  await typeTexts(page, 'a cat', 'a dog');
  await choose(page, 'patch');
  await choose(page, 'merge');
  await page.type('#base textarea', 'a car');
  await page.reload();
  await expectMode(page, 'merge', '#merge', 'merge two');
  await page.goBack();
  await expectMode(page, 'patch', '#patch', 'a patch');
  await page.reload();
  await page.goBack();
  await expectMode(page, 'texts', '', 'compare texts');
  await expectTexts(page, ':is(#old, #new, #base) textarea', ['a cat', 'a dog', 'a car']);
});

it('warns of texts that cannot be kept, only in their own mode', async () => {
  const page = await site.open();
  await site.upload(page, '#old', 'long.txt', 'A line.\n'.repeat(800_000));
  await expectMessage(page, /no room to keep these texts/);
  await choose(page, 'merge');
  await expectTexts(page, '#message', ['']);
});

// The site's release 41511e7 wrote these. Users hold their like, so they are never made afresh.
const RELEASED = JSON.parse(readFileSync('test/e2e/released/format-1.json'));

async function openKept(name, path) {
  const page = await site.open('demo/editor.html');
  await page.evaluate((storage) => void Object.assign(sessionStorage, storage), RELEASED[name].storage);
  await page.goto(new URL(`../${path}`, page.url()).href);
  return page;
}

describe.each([
  ['a link', (name) => site.open(RELEASED[name].link)],
  ['a kept tab', (name) => openKept(name, '')],
])('%s of format 1', (_, open) => {
  it('opens with its texts, names and options', async () => {
    const page = await open('texts');
    await expectTexts(page, 'text-diff >>> .content.split :is(del, ins)', ['cat\r\n', 'dog\r\n', 'Z']);
    await expectTexts(page, ':is(#old, #new) .about', ['a.txt', 'b.txt (edited)']);
    expect(await page.$eval('text-diff', (view) => view.oldText)).toBe('One grey cat\r\n');
  });

  it('opens with its patch, in that mode', async () => {
    const page = await open('patch');
    await expectTexts(page, '#patch-result >>> ins', ['dog']);
    await expectMode(page, 'patch', '#patch', 'a patch');
  });

  it.each([
    ['word', 'strong', ['allowed', 'banned'], /a\.docx: Left out/],
    ['pdf', 'p', ['40', '90'], /^Only the text of a PDF/],
    ['markdown', 'strong', ['May', 'June'], /^$/],
  ])('opens with its %s documents', async (name, tag, edits, message) => {
    const page = await open(name);
    await expectTexts(page, `document-diff >>> :is(${tag} :is(del, ins), :is(del, ins) ${tag})`, edits);
    await expectMessage(page, message);
  });
});

describe('a kept merge of format 1 opens at the old address of Merge', () => {
  const OLD_ADDRESS = 'demo/merge/index.html';
  const expectMerged = (page, text) =>
    eventually(async () => expect(await page.$eval('text-merge', (view) => view.text)).toBe(text));

  it('with its choices', async () => {
    const page = await openKept('merge', OLD_ADDRESS);
    await expectMerged(page, 'a blueish car');
    await expectTexts(page, '#mine .about', ['mine.txt']);
    await expectMode(page, 'merge', '#merge', 'merge two');
  });

  it('with what was cleared', async () => {
    const page = await openKept('cleared merge', OLD_ADDRESS);
    await page.locator('#undo').click();
    await expectMerged(page, 'a blueish car');
  });

  it('with its file from git', async () => expectMerged(await openKept('markers', 'demo/merge/'), 'a blue van\n'));
});
