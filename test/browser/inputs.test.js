import { expect } from 'chai';
import { mount, one, pause, record, show, texts, textUrl, until, update } from './helpers.js';

const changed = (element) => texts(element, 'del, ins');

describe('texts', () => {
  it('come from properties, and give a diff and an event', async () => {
    const element = await mount('<text-diff></text-diff>');
    expect(element.shadowRoot.textContent.trim()).to.equal('');
    const events = record(document, 'diff-ready');
    await update(element, { oldText: 'a cat', newText: 'a dog' });
    expect(changed(element)).to.eql(['cat', 'dog']);
    expect(events.map((event) => event.detail)).to.eql([element.diff]);
  });

  it('come from attributes', async () => {
    expect(changed(await mount('<text-diff old-text="a cat" new-text="a dog"></text-diff>'))).to.eql(['cat', 'dog']);
  });

  it('come from children, and follow them', async () => {
    const element = await mount(
      '<text-diff><template slot="old">a &lt; cat</template><pre slot="new">a &lt; dog</pre></text-diff>',
    );
    expect(changed(element)).to.eql(['cat', 'dog']);
    element.querySelector('template').content.textContent = 'a < hen';
    await until(() => changed(element)[0] === 'hen');
  });

  it('come from URLs, in the encoding that a byte-order mark names', async () => {
    const sources = {
      oldSrc: textUrl({ body: 'é cat', delay: 50 }),
      newSrc: textUrl({ body: '\ufeffé dog', encoding: 'utf16le' }),
    };
    expect(changed(await mount('<text-diff></text-diff>', sources))).to.eql(['cat', 'dog']);
  });

  it('are those given last, however slow an earlier URL is', async () => {
    const element = await show(['a cat', 'a dog']);
    const slow = textUrl({ body: 'a yak', delay: 150 });
    await update(Object.assign(element, { newSrc: slow }), { newSrc: textUrl({ body: 'a hen' }) });
    await update(Object.assign(element, { oldSrc: slow }), { oldText: 'a fox' });
    await pause(300);
    expect(changed(element)).to.eql(['fox', 'hen']);
  });

  it('are those given last in an element that was upgraded', async () => {
    const template = Object.assign(document.createElement('template'), {
      innerHTML: `<text-diff old-src="${textUrl({ body: 'a yak', delay: 50 })}" new-text="a dog"></text-diff>`,
    });
    const element = (await mount('<div></div>')).appendChild(template.content.firstChild);
    element.oldText = 'a cat';
    await pause(200);
    expect(changed(element)).to.eql(['cat', 'dog']);
  });

  it('give no outdated diff off the page', async () => {
    const element = await show(['a', 'b']);
    element.remove();
    expect((await update(element, { newText: 'c' })).diff).to.equal(undefined);
  });

  it('still load after the element is moved', async () => {
    const element = await show(['a cat', '']);
    element.newSrc = textUrl({ body: 'a dog', delay: 50 });
    element.parentNode.append(element);
    expect(changed(await update(element))).to.eql(['cat', 'dog']);
  });
});

describe('errors', () => {
  it('show the URL and the status, fire an event, and clear', async () => {
    const element = await show(['a', 'b']);
    const errors = record(element, 'error');
    const url = textUrl({ status: 404 });
    await update(element, { oldSrc: url });
    expect(one(element, '[role=alert]').textContent).to.contain(url).and.contain('404 Not Found');
    expect([errors.length, element.diff, changed(element)]).to.eql([1, undefined, []]);
    await update(element, { oldText: 'c' });
    expect([one(element, '[role=alert]'), changed(element)]).to.eql([null, ['c', 'b']]);
  });

  for (const [name, properties, message] of [
    ['a text past the limit', { newText: 'x'.repeat(20_000_001) }, '20 million'],
    ['a text that is no string', { oldText: 5 }, 'oldText must be a string'],
    ['a bad option', { options: { minMoveWords: 0 } }, 'minMoveWords'],
    ['bytes that are not UTF-8', { oldSrc: textUrl({ body: 'é', encoding: 'latin1' }) }, 'Could not load'],
    ['a missing textarea', { for: 'nowhere' }, 'nowhere'],
  ]) {
    it(`name ${name}`, async () =>
      expect(one(await show(['a', 'b'], properties), '[role=alert]').textContent).to.contain(message));
  }

  it('do not come of bad attribute values, which fall back', async () => {
    const element = await mount(
      '<text-diff view="wide" context="x" move-marks="" old-text="a" new-text="b"></text-diff>',
    );
    expect(texts(element, '.inline :is(del, ins)')).to.eql(['a', 'b']);
  });
});

describe('notices', () => {
  const notices = async (...args) => texts(await show(...args), '[part~=notice]').join(' ');
  it('say that texts are equal', async () => expect(await notices(['a', 'a'])).to.equal('The texts are the same.'));
  it('say what was ignored', async () => expect(await notices(['a', 'A'], { ignoreCase: true })).to.contain('ignored'));
  it('name line endings', async () => expect(await notices(['a\r\nb', 'a\nc'])).to.contain('CRLF before, LF now'));
  it('own up to a coarse diff', async () => {
    expect(await notices(['one two three four', 'six two three ten'], { options: { maxSteps: 0 } })).to.contain(
      'hard to compare',
    );
  });
  it('can be replaced', async () => {
    const messages = { equalButIgnored: 'Gleich.', lineEndings: ({ old }) => `Vorher ${old}.` };
    expect(await notices(['a\r\n', 'a\n'], { messages })).to.equal('Gleich. Vorher CRLF.');
  });
});
