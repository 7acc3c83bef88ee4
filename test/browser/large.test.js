import { expect } from 'chai';
import { author, numberedLines } from '../support/texts.js';
import { all, isOnScreen, mount, one, record, show, style, texts, until, update } from './helpers.js';

const write = author();
const ARTICLE = write.text(300_000);
const LARGE = [ARTICLE, write.edit(ARTICLE, 0.02)];

describe('workers', () => {
  const RealWorker = Worker;
  let started, alive;
  beforeEach(() => {
    [started, alive] = [0, 0];
    window.Worker = class extends RealWorker {
      constructor(...args) {
        super(...args);
        started++;
        alive++;
      }
      terminate() {
        alive--;
        super.terminate();
      }
    };
  });
  afterEach(() => (window.Worker = RealWorker));

  it('are not used for small texts, which are drawn before the next frame', async () => {
    const element = await mount('<text-diff></text-diff>');
    await new Promise((resume) => setTimeout(resume));
    Object.assign(element, { oldText: 'a cat', newText: 'a dog' });
    await new Promise(requestAnimationFrame);
    expect([texts(element, 'ins'), started]).to.eql([['dog'], 0]);
  });

  it('are shared by a hundred elements, and end with the last', async () => {
    const text = ARTICLE.slice(0, 40_000);
    const elements = await Promise.all(Array.from({ length: 100 }, (_, index) => show([text, `${text}#${index}`])));
    expect([texts(elements[99], 'ins'), started]).to.eql([['#99'], 1]);
    for (const element of elements) element.remove();
    expect(alive).to.equal(0);
  });

  it('show progress, and give way to newer input', async () => {
    const element = await show(['a', 'b']);
    Object.assign(element, { oldText: write.text(8e6), newText: write.text(8e6) });
    await until(() => one(element, 'progress'));
    expect(element.diff).to.equal(undefined);
    await update(element, { oldText: 'a cat', newText: 'a dog' });
    await until(() => alive === 0);
    expect([texts(element, 'ins'), one(element, 'progress')]).to.eql([['dog'], null]);
  });

  it('finish for an element that is moved', async () => {
    const element = await show(['a', 'b']);
    Object.assign(element, { oldText: LARGE[0], newText: LARGE[1] });
    await until(() => started > 0);
    element.parentNode.append(element);
    expect((await update(element)).diff.newText).to.equal(LARGE[1]);
  });

  it('are done without for a splitter that is a function, or a URL that fails', async () => {
    for (const properties of [
      { options: { splitters: { line: (text) => [text] } } },
      { workerUrl: '/text?status=404' },
    ]) {
      expect((await show(LARGE, properties)).counts.changes).to.be.above(100);
    }
  });
});

describe('drawing', () => {
  it('starts with the first screen and ends with all the text, skipping what is off screen', async () => {
    const element = await show(LARGE, { full: true });
    expect(one(element, '.content').textContent.length).to.be.within(5000, 60_000);
    await until(() => !one(element, '.lazy:empty'));
    for (const del of all(element, 'del')) del.remove();
    expect(one(element, '.content').textContent).to.equal(LARGE[1]);
    expect(style(one(element, '.lazy')).contentVisibility).to.equal('auto');
  });

  it('shows the beginning of a very long text while the whole is worked out', async () => {
    const element = await mount('<text-diff></text-diff>');
    const events = record(element, 'diff-ready');
    Object.assign(element, {
      oldText: `a cat\n${ARTICLE}${write.text(4e6)}`,
      newText: `a dog\n${ARTICLE}${write.text(4e6)}`,
    });
    await until(() => one(element, 'ins'));
    expect([texts(element, 'ins'), element.diff, events.length]).to.eql([['dog'], undefined, 0]);
    expect([(await update(element)).diff.newText, events.length]).to.eql([element.newText, 1]);
  });

  it('reaches a change that is not drawn yet', async () => {
    const list = numberedLines(20_000);
    const element = await show([list, `${list}last\n`], { view: 'split', full: true });
    element.next();
    await until(() => one(element, '.current') && isOnScreen(one(element, '.current')));
  });

  for (const view of ['inline', 'unified', 'split']) {
    it(`cuts one enormous line into blocks in the ${view} view`, async () => {
      const line = 'x,'.repeat(200_000);
      const element = await show([line, `${line}y`], { view, full: true });
      await until(() => !one(element, '.lazy:empty'));
      expect(Math.max(...texts(element, '.text').map((text) => text.length))).to.be.below(16_000);
      expect(texts(element, view === 'inline' ? '.text' : '[data-side=new]').join('')).to.equal(`${line}y`);
    });
  }
});
