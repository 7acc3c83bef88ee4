import { emulateMedia, sendKeys } from '@web/test-runner-commands';
import 'axe-core/axe.min.js';
import { expect } from 'chai';
import '../../src/text-merge.ts';
import { BICYCLES, FERRY, numberedLines, TICKETS } from '../support/texts.js';
import { all, isFirefox, isOnScreen, mount, one, record, style, texts, until, update } from './helpers.js';

const CARS = 'Cars cannot be taken across in winter, or when the wind is strong.\n';
const REST = TICKETS + BICYCLES;
const COLOURS = ['a red car', 'a blue car', 'a tan car'];
const TWO_PLACES = [FERRY + REST + CARS, REST + FERRY + CARS, REST + CARS + FERRY];
const JOINED = ['A red car stops.', 'A blue car stops.', 'A red car turns.'];
const FOLLOWED = [FERRY + REST, REST + FERRY, FERRY.replace('noon', 'six') + REST];

const show = ([base, mine, theirs], properties) =>
  mount('<text-merge></text-merge>', { base, mine, theirs, ...properties });
const button = (element, label, conflict = 0) =>
  [...all(element, '.card')[conflict].querySelectorAll('button')].find((each) => each.textContent.trim() === label);
const press = (element, ...which) => {
  button(element, ...which).click();
  return update(element);
};
const count = (element) => one(element, '.count').textContent;
const focused = (element) => element.shadowRoot.activeElement;

describe('<text-merge>', () => {
  it("maps each author's changes in a colour of their own", async () => {
    const element = await show([FERRY + REST, FERRY.replace('noon', 'six') + REST, FERRY + REST + CARS]);
    const [mine, theirs] = ['mine', 'theirs'].map((author) => one(element, `.map [data-kind=${author}]`));
    expect(mine.getBBox().x).to.be.below(theirs.getBBox().x);
    expect(getComputedStyle(mine).fill).not.to.equal(getComputedStyle(theirs).fill);
  });

  it('says why an edit that touches no other is in doubt', async () => {
    const log = (heading, entry = '') => `## ${heading}\n- Fix the bell\n${entry}`;
    const flagged = await show([log('Unreleased'), log('2.0'), log('Unreleased', '- Paint the mast\n')]);
    expect(one(flagged, '.flag').dataset.why).to.contain('under another heading');
    expect(style(one(flagged, '.flag'), '::after').content).not.to.equal('none');
    const orphaned = await show(['a:\n  x: 1\nb:\n  y: 2\n', 'a:\n  x: 1\n', 'a:\n  x: 1\nb:\n  y: 2\n  z: 3\n']);
    expect(one(orphaned, '.about').textContent).to.contain('below something that the other removed');
  });

  it('shows an own wording that was stored for a conflict which is not there', async () => {
    const choices = [{ base: 'van', mine: 'bus', theirs: 'cab', occurrence: 0, take: 'own', own: 'tram' }];
    const element = await show(COLOURS, { choices });
    expect(texts(element, '[part~=notice]').join()).to.contain('was not used: “tram”');
  });

  it('says whose each change is by name and by underline, and flags a join', async () => {
    const element = await show(JOINED);
    expect([element.text, element.openConflicts, count(element)]).to.eql(['A blue car turns.', 0, 'No conflicts']);
    const marks = all(element, 'ins').map((ins) => [
      ins.textContent,
      ins.querySelector('.tag').dataset.label,
      ins.dataset.before,
      style(ins).textDecorationStyle,
    ]);
    expect(marks).to.eql([
      ['blue', 'Mine', 'inserted (Mine):', 'solid'],
      ['turns', 'Theirs', 'inserted (Theirs):', 'dashed'],
    ]);
    expect([texts(element, '.join').join(''), all(element, '.flag').length]).to.eql(['redblue car stopsturns', 1]);
  });

  it('shows their edit inside the block that I moved, and links its two ends', async () => {
    const element = await show(FOLLOWED);
    expect(texts(element, '.move .theirs ins')).to.eql(['six']);
    one(element, '.mark').click();
    await until(() => focused(element));
    expect(focused(element).getAttribute('aria-label')).to.equal('Move 1 (Mine): moved here');
  });

  for (const [label, wording] of [
    ['Mine', 'blue'],
    ['Theirs', 'tan'],
    ['Mine, then theirs', 'blue tan'],
    ['Theirs, then mine', 'tan blue'],
  ]) {
    it(`settles a conflict with "${label}", and takes that back`, async () => {
      const element = await show(COLOURS);
      const events = record(element, 'merge-change');
      await press(element, label);
      expect([texts(element, '.place'), count(element)]).to.eql([[wording], 'All conflicts settled']);
      expect(button(element, label).getAttribute('aria-pressed')).to.equal('true');
      await press(element, 'Take back');
      expect(count(element)).to.equal('1 conflict open');
      expect(events.map(({ detail }) => detail)).to.eql([
        { text: `a ${wording} car`, openConflicts: 0 },
        { text: 'a blue car', openConflicts: 1 },
      ]);
    });
  }

  it('takes my own wording as it is typed, and keeps it through other choices', async () => {
    const element = await show(COLOURS);
    await press(element, 'My own wording');
    focused(element).select();
    await sendKeys({ type: '<b>pink' });
    expect([element.text, texts(element, '.place')]).to.eql(['a <b>pink car', ['<b>pink']]);
    await press(element, 'Theirs');
    await press(element, 'My own wording');
    expect(element.text).to.equal('a <b>pink car');
  });

  it('settles both ends of a disputed move at once, and reopens both', async () => {
    const element = await show(TWO_PLACES);
    await press(element, 'Theirs');
    expect([element.text, element.openConflicts]).to.eql([TWO_PLACES[2], 0]);
    await press(element, 'Mine', 1);
    expect([element.text, texts(element, '.notice')]).to.eql([TWO_PLACES[1], []]);
    await press(element, 'Take back', 1);
    expect(element.openConflicts).to.equal(2);
  });

  it('warns at both ends when my own wording doubles or loses a moved block', async () => {
    const element = await show(TWO_PLACES);
    await press(element, 'My own wording', 1);
    expect(texts(element, '.card .notice').filter((text) => /twice: “The ferry/.test(text))).to.have.length(2);
    await press(element, 'Mine');
    await press(element, 'My own wording');
    focused(element).select();
    await sendKeys({ press: 'Backspace' });
    expect(texts(element, '.card .notice').filter((text) => /none of its places/.test(text))).to.have.length(2);
    expect(texts(element, '[role=status] .notice')[0]).to.contain('conflicts 1, 2');
  });

  it('is worked by keys alone', async () => {
    const element = await show(
      COLOURS.map((text) => `${text}\n${numberedLines(80)}${text}\n`),
      { full: true },
    );
    one(element, '.content').focus();
    await sendKeys({ type: 'n' });
    for (const key of ['Tab', 'Tab', 'Enter', 'n']) await sendKeys({ press: key });
    expect(element.text.startsWith('a tan car')).to.equal(true);
    expect([focused(element).getAttribute('aria-label'), isOnScreen(focused(element))]).to.eql(['Conflict 2', true]);
    expect(one(element, '.steps span').textContent).to.equal('2 of 2');
  });

  it('forgets choices with the texts, unless they are set along with them', async () => {
    const element = await press(await show(COLOURS), 'Theirs');
    const choices = JSON.parse(JSON.stringify(element.choices));
    element.mine = 'a blue car now';
    expect(element.text).to.equal(undefined);
    await update(element);
    expect(element.openConflicts).to.equal(1);
    await update(element, { mine: 'a blue car then', choices });
    expect([element.text, texts(element, '.place')]).to.eql(['a tan car then', ['tan']]);
    await update(element, { choices: [] });
    expect(texts(element, '.place.open')).to.eql(['blue']);
  });

  it('writes markers around the open conflicts alone', async () => {
    const element = await press(await show(COLOURS.map((text) => `${text}\nand\n${text}\n`)), 'Mine, then theirs');
    expect(element.withMarkers()).to.equal(
      'a blue tan car\nand\n<<<<<<< mine\na blue car\n=======\na tan car\n>>>>>>> theirs\n',
    );
  });

  it('folds a long text, and draws all of it in slices when asked', async () => {
    const list = numberedLines(8000);
    const element = await show(COLOURS.map((text) => `${list}${text}\n`));
    await until(() => one(element, '.card'));
    expect([all(element, '.fold').length, one(element, '.content').textContent.length < 2000]).to.eql([1, true]);
    await update(element, { full: true });
    await until(() => one(element, '.stale'));
    await until(() => !one(element, '.stale'));
    await press(element, 'Theirs');
    expect(texts(element, 'div.text').join('') === `${list}a tan car\n`).to.equal(true);
  });

  it('waits for all three texts, and reports one that is no string', async () => {
    const element = await show(['a', 'b', undefined]);
    expect([element.text, one(element, '.content').hidden]).to.eql([undefined, true]);
    const errors = record(element, 'error');
    await update(element, { theirs: 5 });
    expect([texts(element, '.error'), errors.length]).to.eql([['theirs must be a string, not Number'], 1]);
  });

  for (const colorScheme of isFirefox ? ['light'] : ['light', 'dark']) {
    it(`passes axe, and fits a phone, in ${colorScheme}`, async () => {
      if (!isFirefox) await emulateMedia({ colorScheme });
      document.documentElement.style.colorScheme = colorScheme;
      try {
        for (const three of [JOINED, FOLLOWED, TWO_PLACES, COLOURS]) {
          const element = await show(three);
          element.style.cssText = 'width:300px;background:Canvas';
          if (three === TWO_PLACES) await press(element, 'My own wording', 1);
          const { violations } = await window.axe.run(element);
          expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).to.eql([]);
          expect(element.scrollWidth).to.be.at.most(300);
          element.remove();
        }
      } finally {
        document.documentElement.style.colorScheme = '';
        if (!isFirefox) await emulateMedia({ colorScheme: 'light' });
      }
    });
  }
});
