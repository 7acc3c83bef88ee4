import { emulateMedia, sendKeys } from '@web/test-runner-commands';
import 'axe-core/axe.min.js';
import { expect } from 'chai';
import { MOVED, numberedLines } from '../support/texts.js';
import { all, isFirefox, isOnScreen, mount, one, show, style, texts, until, update } from './helpers.js';

const LIST = numberedLines(200);
const THREE = [LIST, LIST.replace('line 1 ', 'row 1 ').replace('line 100 ', '').replace('200 of', '200 out of')];

for (const view of ['inline', 'unified', 'split']) {
  describe(`the ${view} view`, () => {
    it('goes from change to change by script, round the ends', async () => {
      const element = await show(THREE, { view, full: true, toolbar: true });
      expect([element.next(), element.next(), element.previous(), element.previous()].map(({ kind }) => kind)).to.eql([
        'replace',
        'delete',
        'replace',
        'insert',
      ]);
      await update(element);
      expect(one(element, '.steps span').textContent).to.equal('3 of 3');
      expect(all(element, '.current').map((node) => [node.textContent, isOnScreen(node)])).to.eql([['out ', true]]);
    });

    it('goes by keys, and takes the focus along', async () => {
      const element = await show(THREE, { view });
      one(element, '.content').focus();
      await sendKeys({ type: 'nnjk' });
      expect(element.shadowRoot.activeElement.textContent).to.equal('line 100 ');
    });

    for (const colorScheme of ['light', 'dark']) {
      it(`passes axe in ${colorScheme}`, async () => {
        const field = await mount('<textarea id="draft" aria-label="Draft"></textarea>');
        field.value = `${MOVED[1]}${THREE[1]}\u200b`;
        const types = ['keyword', 'string', 'number', 'function', 'comment'];
        const highlighter = () =>
          Array.from({ length: 90 }, (_, at) => ({ start: 3 * at, end: 3 * at + 3, type: types[at % 5] }));
        const element = await mount('<text-diff for="draft" undoable toolbar></text-diff>', {
          oldText: MOVED[0] + THREE[0],
          view,
          highlighter,
        });
        const patch = await mount('<files-diff></files-diff>', {
          view,
          patch: '--- a/f\n+++ b/f\n@@ -1,2 +1,2 @@\n-a cat\n+a dog\n',
        });
        Object.assign(element.parentNode.style, {
          colorScheme,
          color: 'CanvasText',
          background: colorScheme === 'dark' ? '#121212' : '#fff',
        });
        const { violations } = await window.axe.run([element, patch]);
        expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).to.eql([]);
      });
    }
  });
}

describe('the toolbar', () => {
  it('counts words, for scripts too', async () => {
    const element = await show(MOVED, { toolbar: true });
    expect(texts(element, '.counts span')).to.eql(['1 word added', '1 removed', '8 moved']);
    expect(element.counts).to.eql({ changes: 2, wordsAdded: 1, wordsRemoved: 1, wordsMoved: 8 });
  });

  it('sets the view, ignores whitespace and shows all', async () => {
    const element = await show([`a b\n${LIST}`, `a  b\n${LIST}`], { toolbar: true });
    for (const control of [all(element, '.choice button')[2], ...all(element, 'input')]) control.click();
    await until(() => all(element, '.row').length === 201);
    expect(element.counts.changes).to.equal(0);
    expect(element.next()).to.equal(undefined);
  });
});

// Firefox cannot be told to emulate media from here.
(isFirefox ? describe.skip : describe)('media', () => {
  afterEach(() => emulateMedia({ media: 'screen' }));

  it('print has no controls, and all of a long diff', async () => {
    const element = await show([numberedLines(3000), ''], { toolbar: true });
    await emulateMedia({ media: 'print' });
    expect([style(one(element, '.toolbar')).display, style(one(element, '.lazy')).contentVisibility]).to.eql([
      'none',
      'visible',
    ]);
  });
});
