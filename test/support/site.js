import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { launch, openPage } from './browser.js';
import { scratchFolder } from './programs.js';
import { serve } from './server.js';

/** Serves the built site from a sub-path. After each test, no page has thrown or asked another origin for anything. */
export function useSite() {
  let browser, server, folder;
  const pages = [];
  const requests = [];
  beforeAll(async () => {
    [browser, server, folder] = await Promise.all([launch(), serve({ '/tools/compare/': 'site' }), scratchFolder()]);
    await browser
      .defaultBrowserContext()
      .overridePermissions(server.url, ['clipboard-read', 'clipboard-sanitized-write']);
  });
  afterEach(async () => {
    const errors = pages.flatMap((page) => page.errors);
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(errors).toEqual([]);
    const isOwn = (url) => url.startsWith('data:') || url.replace(/^blob:/, '').startsWith(server.url);
    expect(requests.splice(0).filter((url) => !isOwn(url))).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close(), folder.remove()]));

  return {
    requests,
    pathOf: (name) => join(folder.path, name),

    async open(path = '') {
      const page = await openPage(browser);
      pages.push(page);
      page.on('request', (request) => requests.push(request.url()));
      page.on(
        'console',
        (message) => /Content Security Policy/.test(message.text()) && page.errors.push(message.text()),
      );
      await page.goto(new URL(path, `${server.url}/tools/compare/`).href);
      return page;
    },

    async upload(page, box, name, content) {
      writeFileSync(join(folder.path, name), content);
      await (await page.$(`${box} [type=file]`)).uploadFile(join(folder.path, name));
    },

    /** Drops files or folders as the operating system would. */
    async drop(page, selector, files) {
      const { x, y } = await (await page.$(selector)).clickablePoint();
      const session = await page.createCDPSession();
      const data = { items: [], files, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x, y, data });
    },

    async download(page, button, name) {
      const target = scratchFolder();
      const session = await page.createCDPSession();
      await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: target.path });
      await page.click('.menu.end summary');
      await page.click(button);
      await eventually(() => expect(existsSync(join(target.path, name))).toBe(true));
      const content = readFileSync(join(target.path, name));
      target.remove();
      return content;
    },
  };
}

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });
export const textsOf = (page, selector) =>
  page.$$eval(selector, (nodes) => nodes.map((node) => node.value ?? node.textContent));
export const expectTexts = (page, selector, expected) =>
  eventually(async () => expect(await textsOf(page, selector)).toEqual(expected));
export const expectMessage = (page, pattern) => expectTexts(page, '#message', [expect.stringMatching(pattern)]);

export async function typeTexts(page, oldText, newText) {
  await page.type('#old textarea', oldText);
  await page.type('#new textarea', newText);
}
