import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { diff } from '../../src/core.js';
import { launch, openPage } from '../support/browser.js';
import { scratchFolder } from '../support/programs.js';
import { serve } from '../support/server.js';
import { author, MOVED } from '../support/texts.js';

const write = author();
const ARTICLE = write.text(100_000);
const LARGE = [MOVED[0] + ARTICLE, MOVED[1] + write.edit(ARTICLE, 0.02)];
const STRICT = "default-src 'self'";
const TRUSTED_TYPES = `${STRICT}; require-trusted-types-for 'script'`;

let browser, server, otherOrigin;
beforeAll(async () => {
  [browser, server, otherOrigin] = await Promise.all([launch(), serve({ '/': 'dist' }), serve({ '/': 'dist' })]);
});
afterAll(() => Promise.all([browser.close(), server.close(), otherOrigin.close()]));

const markup = (script, attributes = '') =>
  `<!doctype html><script src="${script}"></script><text-diff ${attributes}></text-diff>`;
const under = (policy, body) => server.page(body, { 'content-security-policy': policy });

async function compareOn(url) {
  const page = await openPage(browser, url);
  const result = await page.evaluate(async ([oldText, newText]) => {
    let answers = 0;
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => answers++);
      }
    };
    const element = Object.assign(document.querySelector('text-diff'), { oldText, newText });
    await element.updateComplete;
    const { backgroundColor } = getComputedStyle(element.shadowRoot.querySelector('ins'));
    return { spans: element.diff.spans, backgroundColor, usedWorker: answers > 0 };
  }, LARGE);
  expect(page.errors).toEqual([]);
  expect(result).toMatchObject({ spans: diff(...LARGE).spans, backgroundColor: 'rgb(187, 221, 255)' });
  return result.usedWorker;
}

describe('the script', () => {
  it('has a worker from another origin', async () => {
    expect(await compareOn(server.page(markup(`${otherOrigin.url}/text-diff.min.js`)))).toBe(true);
  });

  it('has a worker on file://', async () => {
    const folder = scratchFolder();
    onTestFinished(folder.remove);
    writeFileSync(join(folder.path, 'page.html'), markup(pathToFileURL(resolve('dist/text-diff.min.js'))));
    expect(await compareOn(pathToFileURL(join(folder.path, 'page.html')).href)).toBe(true);
  });

  it.each([STRICT, TRUSTED_TYPES])('does without under %s', async (policy) => {
    expect(await compareOn(under(policy, markup('/text-diff.min.js')))).toBe(false);
  });

  it.each(['text-diff', 'files-diff'])('takes %s.worker.js under a strict policy', async (name) => {
    expect(await compareOn(under(STRICT, markup('/text-diff.min.js', `worker-url="/${name}.worker.js"`)))).toBe(true);
  });

  it('can be loaded twice, and beside <files-diff>, whose worker serves both', async () => {
    expect(await compareOn(server.page(markup('/files-diff.min.js') + markup('/text-diff.min.js').repeat(2)))).toBe(
      true,
    );
  });
});

it('<files-diff> and WikEdDiff are styled under a strict policy', async () => {
  const scripts = ['text-diff', 'files-diff', 'wiked-diff']
    .map((name) => `<script src="/${name}.min.js"></script>`)
    .join('');
  const page = await openPage(browser, under(STRICT, `${scripts}<files-diff></files-diff><div></div>`));
  const seen = await page.evaluate(async () => {
    const element = Object.assign(document.querySelector('files-diff'), {
      patch: '--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a cat\n+a dog\n',
    });
    await element.updateComplete;
    document.querySelector('div').innerHTML = new window.WikEdDiff().diff('a', 'b');
    return [
      element.shadowRoot.querySelector('.added').style.width,
      element.shadowRoot.querySelector('text-diff').shadowRoot.querySelector('ins').textContent,
      getComputedStyle(document.querySelector('.wikEdDiffInsert')).textDecorationLine,
    ];
  });
  expect([seen, page.errors]).toEqual([['50%', 'dog', 'underline'], []]);
});
