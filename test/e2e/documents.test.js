import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { launch, openPage } from '../support/browser.js';
import { serve } from '../support/server.js';
import { eventually, expectTexts } from '../support/site.js';
import { author, MOVED } from '../support/texts.js';

const STRICT = "default-src 'self'";
const TRUSTED_TYPES = `${STRICT}; require-trusted-types-for 'script'; trusted-types lit-html`;
const LONG = `<p>${author().text(100_000).replaceAll('\n\n', '<p>')}`;

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), serve({ '/': 'dist' })]);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

async function show(properties, policy) {
  const markup = '<!doctype html><script src="/document-diff.min.js"></script><document-diff></document-diff>';
  const page = await openPage(browser, server.page(markup, policy && { 'content-security-policy': policy }));
  await page.$eval('document-diff', (view, given) => Object.assign(view, given).updateComplete, properties);
  return page;
}

it.each([
  [undefined, undefined, 1],
  [STRICT, '/document-diff.worker.js', 1],
  [STRICT, undefined, 0],
  [`${TRUSTED_TYPES} dompurify`, undefined, 0],
])('works under the policy %s, with the worker %s', async (policy, workerUrl, workers) => {
  const page = await show({ oldHtml: `<h1>A cat</h1>${LONG}`, newHtml: `<h1>A dog</h1>${LONG}`, workerUrl }, policy);
  await expectTexts(page, 'document-diff >>> h1 :is(del, ins)', ['cat', 'dog']);
  const colour = await page.$eval('document-diff >>> ins', (ins) => getComputedStyle(ins).backgroundColor);
  expect([colour, page.workers().length, page.errors]).toEqual(['rgb(187, 221, 255)', workers, []]);
});

it('reads and draws styles under a policy that forbids them', async () => {
  const page = await show({ oldHtml: '<p>A cat', newHtml: '<p>A <span style="color: red">cat</span>' }, STRICT);
  const [own, usual] = await page.$eval('document-diff >>> [data-note]', (span) =>
    [span, span.parentElement].map((each) => getComputedStyle(each).color),
  );
  expect(own).not.toBe(usual);
});

it('says so where Trusted Types forbid parsing', async () => {
  const page = await show({ oldHtml: '<p>A cat', newHtml: '<p>A dog' }, TRUSTED_TYPES);
  await expectTexts(page, 'document-diff >>> .notice', [expect.stringContaining('allow the policy "dompurify"')]);
});

it('fetches nothing from another origin, but for images once the page opts in', async () => {
  const asked = [];
  const other = createServer((request, response) => {
    asked.push(request.url);
    response.end();
  });
  await new Promise((listening) => other.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void other.close());
  const at = `http://127.0.0.1:${other.address().port}`;
  const newHtml = `<link rel=stylesheet href=${at}/link><style>@import "${at}/import";</style><base href=${at}/base/>
    <meta http-equiv=refresh content="0;url=${at}/refresh"><img src=${at}/image srcset="${at}/set" alt="A map">
    <video src=${at}/video poster=${at}/poster></video><iframe src=${at}/frame></iframe><object data=${at}/object></object>
    <input type=image src=${at}/input><table background=${at}/table><tr><td style="background: url(${at}/style)">x</table>
    <svg><image href="${at}/svg"/></svg><ruby><img src=${at}/image></ruby>`;
  const page = await show({ oldHtml: '', newHtml });
  await expectTexts(page, 'document-diff >>> .image', ['A map', 'image']);
  await page.$eval('document-diff', (view) => view.insertAdjacentHTML('afterend', view.toHtml()));
  await page.waitForNetworkIdle();
  expect(asked).toEqual([]);
  await page.$eval('document-diff', (view) => void (view.remoteImages = true));
  await eventually(() => expect([...new Set(asked)]).toEqual(['/image']));
});

it.each(['inline', 'split'])('passes axe in the %s view', async (view) => {
  const [oldHtml, newHtml] = MOVED.map(
    (
      text,
      side,
    ) => `<ol><li>${text.trim().replaceAll('\n', '<li>')}</ol><p><a href="/${side}">Map</a> <img src="//a.invalid/${side}">
      <input type="checkbox"><table><tr><th>Route<tr><td>North${side ? '<tr><td>South' : ''}</table>`,
  );
  const page = await show({
    oldHtml: `<h2>Fares</h2>${oldHtml}`,
    newHtml: `<h3>Fares</h3>${newHtml}`,
    view,
    toolbar: true,
  });
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
  const { violations } = await page.evaluate(() => window.axe.run('document-diff', { runOnly: ['wcag2a', 'wcag2aa'] }));
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
});
