import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { launch, openPage } from './browser.js';
import { scratchFolder } from './programs.js';
import { serve } from './server.js';

const ENTRY = `
import ${JSON.stringify(resolve('src/document-diff.ts'))};
import * as word from ${JSON.stringify(resolve('src/word.ts'))};
Object.assign(window, word);
`;

/** A page that has the reader, the writer and `<document-diff>`, bundled as the site bundles them. */
export async function openWordPage() {
  const folder = scratchFolder();
  writeFileSync(join(folder.path, 'entry.js'), ENTRY);
  writeFileSync(
    join(folder.path, 'index.html'),
    '<!doctype html><script type="module" src="entry.js"></script><document-diff full></document-diff>',
  );
  await build({ root: folder.path, configFile: false, logLevel: 'error' });
  const server = await serve({ '/': join(folder.path, 'dist') });
  const browser = await launch();
  const page = await openPage(browser, server.url);
  const redlineOf = (oldHtml, newHtml) =>
    page.$eval(
      'document-diff',
      async (element, sides) => {
        await Object.assign(element, sides).updateComplete;
        return element.toHtml();
      },
      { oldHtml, newHtml },
    );
  return {
    page,
    redlineOf,
    async exportOf(oldHtml, newHtml) {
      const write = async (html) => [...(await window.toTrackedWord(html))];
      return Uint8Array.from(await page.evaluate(write, await redlineOf(oldHtml, newHtml)));
    },
    async close() {
      await browser.close();
      server.close();
      folder.remove();
    },
  };
}
