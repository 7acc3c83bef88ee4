import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { eventually, textsOf, useSite } from '../support/site.js';

const site = useSite();
const EXAMPLES = readdirSync('site/manual/examples').filter((name) => name.endsWith('.html'));
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What an example may show: a change, a conflict, or a notice of what differs. */
const MARKS = 'pierce/ins, del, [part~=format], [part~=conflict], [part~=notice], .wikEdDiffInsert';

it.each(EXAMPLES)('the example %s runs', async (name) => {
  const page = await site.open(`manual/examples/${name}`);
  await eventually(async () => expect(await textsOf(page, MARKS)).not.toEqual([]));
  expect(await textsOf(page, 'pierce/[part~=error]')).toEqual([]);
});

it('the compare page leads to the manual, whose examples run in frames that fit them', async () => {
  const page = await site.open();
  await Promise.all([page.waitForNavigation(), page.click('header a[href*=manual]')]);
  await Promise.all([page.waitForNavigation(), page.click('nav a[href="text-diff.html"]')]);
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  await eventually(async () => expect(await textsOf(frame, 'text-diff >>> ins')).toContain('34'));
  await eventually(async () =>
    expect(await frame.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0),
  );

  await page.click('.listing button');
  await page.waitForSelector('button::-p-text(Copied)');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^<text-diff old-src=/);
});

it.each(['text-diff', 'reference/text-diff', 'playground'])('%s fits a phone, and passes axe', async (name) => {
  const page = await site.open(`manual/${name}.html`);
  await page.setViewport({ width: 360, height: 700 });
  await page.waitForSelector('main :is(iframe, table, text-diff)');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  expect(violations.map(({ id }) => id)).toEqual([]);
});

describe('the playground', () => {
  const codeOf = async (page) => (await textsOf(page, '.listing code'))[0];

  it('writes the options that were chosen, also in the toolbar, for each kind of page', async () => {
    const page = await site.open('manual/playground.html');
    await page.locator('[name=toolbar]').click();
    await eventually(() => page.click('text-diff >>> .choice button:nth-of-type(2)'));
    await page.type('[name=context]', '1');
    await page.select('[name=Language]', 'de');
    await eventually(async () =>
      expect((await codeOf(page)).replace(/\s+/g, ' ')).toBe(
        '<script src="text-diff.min.js"></script> <script src="locales/de.min.js"></script> ' +
          '<text-diff old-src="old.txt" new-src="new.txt" view="unified" context="1" toolbar lang="de" ></text-diff>',
      ),
    );
    await page.select('[name="Code for"]', 'React');
    expect(await codeOf(page)).toMatch(
      /<TextDiff\s+oldSrc="old.txt"\s+newSrc="new.txt"\s+view="unified"\s+context=\{1\}\s+toolbar/,
    );
  });

  it('keeps a name text in the code', async () => {
    const page = await site.open('manual/playground.html');
    await page.locator('[name=old-name]').fill('"><b>{a}');
    await eventually(async () => expect(await codeOf(page)).toContain('old-name="&#34;>&#60;b>&#123;a&#125;"'));
  });

  it.each(['document-diff', 'pdf-diff', 'files-diff', 'text-merge'])('shows <%s>', async (tag) => {
    const page = await site.open('manual/playground.html');
    await page.waitForSelector('[name=Element]');
    await page.select('[name=Element]', tag);
    await eventually(async () => expect(await textsOf(page, `${tag} >>> ins`)).not.toEqual([]));
    expect(await codeOf(page)).toContain(
      tag === 'pdf-diff' ? "import 'text-diff-element/pdf-diff'" : `<script src="${tag}.min.js">`,
    );
  });
});
