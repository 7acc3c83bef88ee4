import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { diff } from '../../src/core.js';
import { showing, writtenPdf } from '../support/pdf.js';
import { serve } from '../support/server.js';
import { eventually } from '../support/site.js';
import { author, MOVED } from '../support/texts.js';
import { launchWebKit } from '../support/webkit.js';

const PAGE = `<!doctype html>
  <script>
    errors = [];
    addEventListener('error', (event) => errors.push(event.message));
    inside = (selector) => [...document.querySelector('text-diff').shadowRoot.querySelectorAll(selector)];
  </script>
  <script src="/dist/files-diff.min.js"></script><script src="/dist/wiked-diff.min.js"></script>
  <textarea id="box"></textarea><text-diff full style="width: 700px"></text-diff><files-diff></files-diff>`;

let webkit, server;
beforeAll(async () => {
  [webkit, server] = await Promise.all([launchWebKit(), serve({ '/dist/': 'dist', '/site/': 'site' })]);
});
afterEach(async () => expect(await webkit.evaluate(() => window.errors ?? [])).toEqual([]));
afterAll(() => Promise.all([webkit?.close(), server?.close()]));

async function open() {
  await webkit.goto(server.page(PAGE));
  await eventually(async () => expect(await webkit.evaluate(() => 'WikEdDiff' in window)).toBe(true));
}

const set = (properties, tag = 'text-diff') =>
  webkit.evaluate((name, own) => Object.assign(document.querySelector(name), own).updateComplete, tag, properties);

async function show([oldText, newText], properties) {
  await open();
  await set({ oldText, newText, ...properties });
}

const texts = (selector) => webkit.evaluate((own) => window.inside(own).map((node) => node.textContent), selector);
const boxes = (selector) =>
  webkit.evaluate((own) => window.inside(own).map((node) => node.getBoundingClientRect().toJSON()), selector);
const startOf = (box) => ({ x: box.left + 1, y: box.top + 8 });
const endOf = (box) => ({ x: box.right - 1, y: box.bottom - 8 });

/** Pastes into the page's first textarea. */
async function clipboardText() {
  await webkit.evaluate(() => Object.assign(document.querySelector('textarea'), { value: '' }).focus());
  await webkit.pressWithControl('v');
  return webkit.evaluate(() => document.querySelector('textarea').value);
}

it.each(['inline', 'unified', 'split'])('draws the %s view', async (view) => {
  await show(MOVED, { view });
  expect(await texts(`.${view} :is(del, ins)`)).toEqual(['noon', 'six']);
  const looks = await webkit.evaluate(() =>
    window.inside('del, ins').map((node) => {
      const { backgroundColor, textDecorationLine } = getComputedStyle(node);
      return `${backgroundColor} ${textDecorationLine}`;
    }),
  );
  expect(looks).toEqual(['rgb(255, 228, 156) line-through', 'rgb(187, 221, 255) underline']);
});

it('keeps a replacement apart, and a deleted break in its line', async () => {
  await show(['Pay 2 euros at the desk or else\nonline before you board', 'Pay 3 euros at the desk before you board']);
  const [[two, words], [three]] = [await boxes('del'), await boxes('ins')];
  expect(three.left - two.right).toBeGreaterThan(2);
  expect(words.height).toBeLessThan(1.5 * two.height);
});

it('compares long texts in a worker', async () => {
  const write = author();
  const oldText = write.text(100_000);
  const newText = write.edit(oldText, 0.02);
  await open();
  await webkit.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => (window.wasAnswered = true));
      }
    };
  });
  await set({ oldText, newText });
  const seen = await webkit.evaluate(() => [window.wasAnswered, document.querySelector('text-diff').diff.spans]);
  expect(seen).toEqual([true, diff(oldText, newText).spans]);
});

it('draws a patch, and the wikEd drop-in', async () => {
  await open();
  await set({ patch: '--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a cat\n+a dog\n' }, 'files-diff');
  const seen = await webkit.evaluate(() => {
    document.body.insertAdjacentHTML('beforeend', new window.WikEdDiff().diff('a', 'b'));
    const file = document.querySelector('files-diff').shadowRoot.querySelector('text-diff');
    const { textDecorationLine } = getComputedStyle(document.querySelector('.wikEdDiffInsert'));
    return [file.shadowRoot.querySelector('ins').textContent, textDecorationLine];
  });
  expect(seen).toEqual(['dog', 'underline']);
});

describe.each([
  ['as it is', () => {}],
  [
    'as Safari 17 has it',
    () => {
      const { getComposedRanges } = Selection.prototype;
      Selection.prototype.getComposedRanges = function (...shadowRoots) {
        if (!shadowRoots.every((root) => root instanceof ShadowRoot)) throw new TypeError('Not a ShadowRoot');
        return getComposedRanges.call(this, { shadowRoots });
      };
    },
  ],
])('with getComposedRanges %s', (_, prepare) => {
  const TEXTS = ['first\n\tthe quick fox\ngone\n\nlast', 'first\n\tthe slow  fox\n\nadded\nlast'];

  it("a click on a move's mark goes to the block", async () => {
    await show(MOVED);
    await webkit.evaluate(prepare);
    await webkit.click(startOf((await boxes('[part=move-mark]'))[0]));
    await eventually(async () => expect(await texts('[part=move]:focus')).toHaveLength(1));
  });

  it.each([
    ['inline', '.text', TEXTS[1]],
    ['unified', '.text', TEXTS[1]],
    ['split', '[data-side=old] .text', TEXTS[0]],
    ['split', '[data-side=new] .text', TEXTS[1]],
  ])('a copy in the %s view of %s is exact', async (view, selector, expected) => {
    await show(TEXTS, { view });
    await webkit.evaluate(prepare);
    const lines = await boxes(selector);
    await webkit.drag(startOf(lines[0]), endOf(lines.at(-1)));
    await webkit.pressWithControl('c');
    await eventually(async () => expect(await clipboardText()).toBe(expected));
  });
});

it('the site copies a link that opens the same comparison', async () => {
  const expectChanges = () =>
    eventually(async () => {
      const changes = await webkit.evaluate(() =>
        Array.from(
          document.querySelector('text-diff').shadowRoot.querySelectorAll('del, ins'),
          (node) => node.textContent,
        ),
      );
      expect(changes).toEqual(['cat', 'dog']);
    });
  await webkit.goto(`${server.url}/site/`);
  await eventually(async () => expect(await webkit.evaluate(() => !!customElements.get('text-diff'))).toBe(true));
  const button = await webkit.evaluate(() => {
    for (const [side, value] of Object.entries({ old: 'a grey cat', new: 'a grey dog' })) {
      const box = Object.assign(document.querySelector(`#${side} textarea`), { value });
      box.dispatchEvent(new Event('input', { bubbles: true }));
    }
    document.querySelector('#share').scrollIntoView({ block: 'center' });
    return document.querySelector('#share').getBoundingClientRect().toJSON();
  });
  await expectChanges();
  await webkit.click({ x: button.left + button.width / 2, y: button.top + button.height / 2 });
  await eventually(async () =>
    expect(await webkit.evaluate(() => document.querySelector('#message').textContent)).toMatch(/copied/i),
  );

  await open();
  await webkit.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  const link = await clipboardText();
  expect(link).toMatch(/\/site\/#v\d+\./);
  await webkit.goto(link);
  await expectChanges();
});

it('the site marks the wording and the look of two PDFs on their pages', async () => {
  await webkit.goto(`${server.url}/site/`);
  await eventually(async () => expect(await webkit.evaluate(() => !!customElements.get('text-diff'))).toBe(true));
  const choose = (side, bytes) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File([new Uint8Array(bytes)], `${side}.pdf`));
    const picker = Object.assign(document.querySelector(`#${side} [type=file]`), { files: chosen.files });
    picker.dispatchEvent(new Event('change'));
  };
  await webkit.evaluate(choose, 'old', [...writtenPdf([showing('The rent is low')])]);
  await webkit.evaluate(choose, 'new', [...writtenPdf([`${showing('The rent is high')} 300 100 40 40 re f`])]);
  const shown = () => {
    const view = document.querySelector('pdf-diff');
    return {
      changes: view.changes?.map(({ kind, newText }) => `${kind} ${newText}`.trim()),
      drawn: Array.from(view.shadowRoot.querySelectorAll('.pane :is(canvas, del, ins)'), ({ localName }) => localName),
    };
  };
  await eventually(async () =>
    expect(await webkit.evaluate(shown)).toEqual({
      changes: ['look', 'replace high'],
      drawn: ['canvas', 'del', 'canvas', 'ins'],
    }),
  );
});
