import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launch, openPage } from '../support/browser.js';
import { expectTexts } from '../support/site.js';
import { BICYCLES, FERRY, MOVED, TICKETS } from '../support/texts.js';
import { startWiki } from './wiki.js';

const CHANGED = 'text-diff >>> :is(del, ins)';
const ARTICLE = `${FERRY}\n== Fares ==\n${TICKETS}\n== Bicycles ==\n${BICYCLES}`.trim();

let wiki, browser;
beforeAll(async () => {
  wiki = await startWiki();
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  wiki?.stop();
});

const open = (query) => openPage(browser, `${wiki.url}/index.php?${query}`);
const submit = (page, button) => Promise.all([page.waitForNavigation(), page.click(button)]);
const expectNotice = (page, pattern) => expectTexts(page, '.text-diff-notice', [expect.stringMatching(pattern)]);

async function typeOver(page, word, replacement) {
  await page.waitForSelector('text-diff');
  await page.$eval(
    '#wpTextbox1',
    (box, word) => {
      box.focus();
      box.setSelectionRange(box.value.indexOf(word), box.value.indexOf(word) + word.length);
    },
    word,
  );
  await page.keyboard.type(replacement);
}

describe('an edit page', () => {
  it('shows changes while typing, undoes one, and saves only when the writer does', async () => {
    await wiki.save('Ferry', ARTICLE);
    const page = await open('title=Ferry&action=edit');
    await expectTexts(page, 'text-diff >>> .notice', ['The texts are the same.']);
    await typeOver(page, 'noon', 'six');
    await typeOver(page, 'five', 'ten');
    await expectTexts(page, CHANGED, ['noon', 'six', 'five', 'ten']);
    await page.click('text-diff >>> [part=undo]');
    await expectTexts(page, CHANGED, ['five', 'ten']);
    expect(await wiki.textOf('Ferry')).toBe(ARTICLE);
    await submit(page, '#wpSave');
    expect([await wiki.textOf('Ferry'), page.errors]).toEqual([ARTICLE.replace('five', 'ten'), []]);
  });

  it('stays right for a section, after Preview and after Show changes', async () => {
    await wiki.save('Sections', ARTICLE);
    const page = await open('title=Sections&action=edit&section=1');
    await typeOver(page, 'five', 'ten');
    for (const button of ['#wpPreview', '#wpDiff']) {
      await submit(page, button);
      await expectTexts(page, CHANGED, ['five', 'ten']);
    }
  });

  it.each(['title=Unwritten&action=edit', 'title=Main_Page&action=edit&section=new'])(
    'starts from nothing for %s',
    async (query) => {
      const page = await open(query);
      await typeOver(page, '', 'Hello');
      await expectTexts(page, CHANGED, ['Hello']);
    },
  );

  it('reads and writes another editor through textSelection', async () => {
    await wiki.save('Other', 'a cat');
    const page = await open('title=Other&action=edit');
    await page.waitForSelector('text-diff');
    await page.evaluate(() => {
      const editor = (window.otherEditor = { text: 'a dog' });
      window.$('#wpTextbox1').textSelection('register', {
        getContents: () => editor.text,
        setSelection: (range) => Object.assign(editor, range),
        replaceSelection: (text) =>
          (editor.text = editor.text.slice(0, editor.start) + text + editor.text.slice(editor.end)),
      });
    });
    await expectTexts(page, CHANGED, ['cat', 'dog']);
    await page.click('text-diff >>> [part=undo]');
    expect(await page.evaluate(() => window.otherEditor.text)).toBe('a cat');
  });
});

describe('a diff page', () => {
  const tableShows = (page) => page.$eval('.diff-addedline', (cell) => cell.checkVisibility());
  async function history(title, texts = MOVED) {
    const ids = [];
    for (const text of texts) ids.push(await wiki.save(title, `${text}End.`));
    return ids;
  }

  it("switches between our view and the wiki's table", async () => {
    const page = await open(`diff=${(await history('Moves'))[1]}`);
    await expectTexts(page, 'text-diff >>> [part=move] ins', ['six']);
    expect(await tableShows(page)).toBe(false);
    await page.click('#text-diff-switch [value=wiki]');
    expect([await tableShows(page), await page.$eval('text-diff', (view) => view.checkVisibility())]).toEqual([
      true,
      false,
    ]);
  });

  it("follows the content's language and direction, on the edit page too", async () => {
    const [, id] = await history('Arabic', ['قطة ', 'كلب ']);
    await wiki.act({ action: 'setpagelanguage', title: 'Arabic', lang: 'ar' });
    for (const query of [`diff=${id}`, 'title=Arabic&action=edit']) {
      const view = await (await open(query)).waitForSelector('text-diff');
      expect(await view.evaluate(({ lang, dir }) => [lang, dir])).toEqual(['ar', 'rtl']);
    }
  });

  it("explains a page's first revision", async () =>
    expectNotice(await open(`diff=prev&oldid=${(await history('First'))[0]}`), /first revision/));

  it('explains a missing revision', async () =>
    expectNotice(await open('title=Main_Page&diff=99999&oldid=1'), /not found/));

  it('explains a hidden revision', async () => {
    const [oldId, newId] = await history('Hidden');
    await wiki.act({ action: 'revisiondelete', type: 'revision', ids: oldId, hide: 'content' });
    await expectNotice(await open(`diff=${newId}&oldid=${oldId}`), /is hidden/);
  });

  it("explains an API error, and leaves the wiki's own diff", async () => {
    const [, id] = await history('Failing');
    const page = await openPage(browser);
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      request.url().includes('/api.php') ? request.respond({ status: 503 }) : request.continue(),
    );
    await page.goto(`${wiki.url}/index.php?diff=${id}`);
    await expectNotice(page, /did not send/);
    expect(await tableShows(page)).toBe(true);
  });
});
