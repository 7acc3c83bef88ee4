import { expect } from 'chai';
import { WikEdDiff } from '../../src/wiked.ts';
import { FERRY, MOVED, numberedLines } from '../support/texts.js';
import { isOnScreen, mount, pointAt, style } from './helpers.js';

const draw = (texts, config) => {
  const instance = new WikEdDiff();
  Object.assign(instance.config, config);
  return mount(instance.diff(...texts));
};

describe('WikEdDiff on a page', () => {
  it('adds its style sheet once, with the marks and styles of its settings', async () => {
    const container = await draw(MOVED, { cssMarkRight: '»' });
    expect(style(container.querySelector('.wikEdDiffMarkRight'), '::before').content).to.equal('"»"');
    await draw(MOVED, { stylesheet: '.wikEdDiffBlock { color: rgb(1, 2, 3) }' });
    expect(style(container.querySelector('.wikEdDiffBlock')).color).to.equal('rgb(1, 2, 3)');
    expect(document.querySelectorAll('#wikEdDiffStyles')).to.have.length(1);
  });

  it('lights both ends of its own move on hover, and scrolls to the other on a click', async () => {
    const list = numberedLines(150);
    const [first, second] = [
      await draw(MOVED),
      await draw([`${FERRY}${list}.`, `${list}${FERRY}.`], { fullDiff: true }),
    ];
    const lit = (container) => container.querySelectorAll('.wikEdDiffBlockHighlight, .wikEdDiffMarkHighlight').length;
    await pointAt(second.querySelector('.wikEdDiffMarkRight'));
    expect([lit(first), lit(second)]).to.eql([0, 2]);
    await pointAt(second.querySelector('.wikEdDiffMarkRight'), 'click');
    expect(isOnScreen(second.querySelector('.wikEdDiffBlock'))).to.equal(true);
  });

  it('serves legends through wikEdDiffBlockHandler', async () => {
    new WikEdDiff();
    const legend = await mount('<p><b id="wikEdDiffMark999"></b><b id="wikEdDiffBlock999"></b></p>');
    window.wikEdDiffBlockHandler(undefined, legend.firstChild, 'mouseover');
    expect(legend.lastChild.className).to.equal('wikEdDiffBlockHighlight');
    window.wikEdDiffBlockHandler(undefined, legend.firstChild, 'mouseout');
    expect(legend.lastChild.className).to.equal('');
  });
});
