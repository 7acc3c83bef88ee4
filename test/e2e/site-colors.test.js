import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { expectTexts, useSite } from '../support/site.js';

const site = useSite();

const added = (path, line) => `--- /dev/null\n+++ b/${path}\n@@ -0,0 +1 @@\n+${line}\n`;
const grammarsAskedFor = () => site.requests.flatMap((url) => /prism-(?!highlighter)([a-z]+)/.exec(url)?.[1] ?? []);

async function showing(patch) {
  const page = await site.open();
  await page.click('label:has([value=patch])');
  await site.upload(page, '#patch', 'changes.patch', patch);
  return page;
}

it('colours each file by its name, and loads only those grammars', async () => {
  const page = await showing(added('a.py', 'def fn(): pass') + added('b.rs', 'fn def() {}') + added('c.txt', 'def fn'));
  await expectTexts(page, '#patch-result >>> [part=syntax-keyword]', ['def', 'pass', 'fn']);
  expect(new Set(grammarsAskedFor())).toEqual(new Set(['python', 'rust']));
  await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
  const violations = await page.evaluate(async () => (await window.axe.run()).violations);
  expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
});

it('has a grammar for each language that it names', async () => {
  const endings = Array.from(
    readFileSync('demo/colors/languages.ts', 'utf8').matchAll(/: '(\w+)/g),
    ([, ending]) => ending,
  );
  const page = await showing(added('a.txt', 'a'));
  const uncolored = await page.$eval(
    '#patch-result',
    async ({ highlighter }, all) => {
      const text = '# one\n/* two */ "three" <b>4</b>\n';
      const ranges = await Promise.all(all.map((ending) => highlighter(text, 'new', `a.${ending}`)));
      return all.filter((_, index) => ranges[index].length === 0);
    },
    endings,
  );
  expect([endings.length > 20, uncolored]).toEqual([true, []]);
});

it('colours two texts by the name that either has', async () => {
  const page = await site.open();
  await site.upload(page, '#old', 'tide.py', 'def tide(): pass\n');
  await page.type('#new textarea', 'def tide(): raise\n');
  await page.$eval('[name=syntax]', (box) => box.click());
  await expectTexts(page, 'text-diff >>> [part=syntax-keyword]', ['def', 'pass', 'raise']);
});
