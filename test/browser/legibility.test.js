import { expect } from 'chai';
import { changesOf, diff, toHtml } from '../../src/core.ts';
import { WikEdDiff } from '../../src/wiked.ts';
import { author, MOVED } from '../support/texts.js';
import { wrapped } from '../support/written.js';
import { all, mount, one, show, style, texts, update } from './helpers.js';

before(async () => {
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: new URL('../../src/format/style.css', import.meta.url),
  });
  await new Promise((loaded) => document.head.appendChild(link).addEventListener('load', loaded));
});

const inElement = (view) => async (pair) => one(await show(pair, { view, full: true }), '.content');
const inStatic = (view) => (pair) => mount(toHtml(diff(...pair), { view, full: true }));
/** Each draws a pair of texts, and gives the element that holds the drawing. */
const FLOWING = {
  'the inline view': inElement('inline'),
  'static inline HTML': inStatic('inline'),
  'the wikEd drop-in': (pair) => mount(new WikEdDiff().diff(...pair)),
};
const ALL = {
  ...FLOWING,
  'the unified view': inElement('unified'),
  'the split view': inElement('split'),
  'static unified HTML': inStatic('unified'),
  'static split HTML': inStatic('split'),
};

function textNodes(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** Of the last place where `text` is drawn. */
function placeOf(root, text) {
  const node = textNodes(root).findLast((each) => each.data.includes(text));
  const range = new Range();
  range.setStart(node, node.data.indexOf(text));
  range.setEnd(node, node.data.indexOf(text) + text.length);
  const { left, right, top, width } = range.getBoundingClientRect();
  return { left, right, top, width, holder: node.parentElement };
}

function hasLineBelow(node, root) {
  if (node === root) return false;
  const { textDecorationLine, boxShadow, borderBottomStyle, display } = style(node);
  const hasBorder = display === 'inline' && borderBottomStyle !== 'none';
  return (
    textDecorationLine === 'underline' || boxShadow !== 'none' || hasBorder || hasLineBelow(node.parentElement, root)
  );
}

const labelsIn = (root) =>
  [...root.querySelectorAll('[title^="U+"]')]
    .filter((node) => style(node, '::before').content !== 'none')
    .map((node) => node.title);

for (const [name, draw] of Object.entries(FLOWING)) {
  describe(name, () => {
    it('keeps deleted and inserted text apart, with no text between', async () => {
      const root = await draw(['Pay 2 now', 'Pay 3 now']);
      expect(placeOf(root, '3').left - placeOf(root, '2').right).to.be.above(2);
      expect(root.textContent).to.equal('Pay 23 now');
    });

    it('adds no line after a moved block', async () => {
      const [moved, edited] = [await draw(MOVED), await draw([MOVED[1].replace('six', 'noon'), MOVED[1]])];
      expect(moved.offsetHeight).to.be.closeTo(edited.offsetHeight, 6);
    });

    it('leaves no gap in a word that only gains letters', async () => {
      const root = await draw(['The very old ferry will depart', 'The old ferry will departs']);
      const [stem, ending] = [placeOf(root, 'depart'), placeOf(root, 's')];
      expect(ending.left).to.be.closeTo(stem.right, 1);
    });

    it('keeps them apart from right to left, where letters must not join', async () => {
      const root = await draw(['هذا كتاب هنا', 'هذا قلم هنا']);
      const [deleted, inserted] = [placeOf(root, 'كتاب'), placeOf(root, 'قلم')];
      const alone = placeOf(await draw(['هذا كتاب هنا', 'هذا هنا']), 'كتاب');
      expect(deleted.left - inserted.right).to.be.above(2);
      expect(deleted.width).to.be.closeTo(alone.width, 0.5);
    });

    for (const [script, line] of Object.entries({ Arabic: 'يدفع المشتري # دينار', Hebrew: 'הקונה ישלם # שקלים' })) {
      it(`puts an old number before the new one in ${script}`, async () => {
        const root = await draw([line.replace('#', '1500'), line.replace('#', '2700')]);
        expect(placeOf(root, '1500').left - placeOf(root, '2700').right).to.be.above(2);
      });
    }

    it("follows the new text's lines, but leaves a deleted line its own", async () => {
      const rest = 'before you board the ferry\n';
      const root = await draw([
        `Pay at the desk or else\nonline ${rest}Dogs stay ashore\nThank you all`,
        `Pay at the desk ${rest}Thank you all`,
      ]);
      const tops = ['Pay', 'online', 'ferry', 'Dogs', 'Thank'].map((word) => placeOf(root, word).top);
      expect(tops.map((top) => [...new Set(tops)].indexOf(top))).to.eql([0, 0, 0, 1, 2]);
    });

    it('draws re-wrapped lines as they are now, in no colour of a change', async () => {
      const root = await draw(['alpha beta gamma\ndelta epsilon', 'alpha beta\ngamma delta epsilon']);
      const [beta, gamma, delta] = ['beta', 'gamma', 'delta'].map((word) => placeOf(root, word).top);
      expect([gamma > beta, delta]).to.eql([true, gamma]);
      const shown = [...root.querySelectorAll('span, ins, del')].filter((node) => node.checkVisibility());
      expect(shown.filter((node) => /^rgb\(/.test(style(node).backgroundColor))).to.eql([]);
    });
  });
}

for (const [name, draw] of Object.entries(ALL)) {
  describe(name, () => {
    it('underlines what was added, and nothing else', async () => {
      const root = await draw(MOVED);
      const underlined = textNodes(root).filter((node) => hasLineBelow(node.parentElement, root));
      expect(underlined.map((node) => node.data.trim()).filter(Boolean)).to.eql(['six']);
    });

    for (const control of '\u202b\u202e\u2067') {
      const label = `U+${control.charCodeAt(0).toString(16).toUpperCase()}`;
      it(`draws the text after ${label} in its stored order, changed or not`, async () => {
        const line = `if ${control} < 1 ; 7 > then some more words`;
        for (const oldText of [`${line} x`, `${line.replace(control, '')} y`]) {
          const root = await draw([oldText, `${line} y`]);
          const lefts = ['if', ' 1 ', ';', '7', 'then'].map((part) => placeOf(root, part).left);
          expect(lefts).to.eql(lefts.toSorted((a, b) => a - b));
          expect(labelsIn(root)).to.include(label);
          expect(root.textContent).to.include(control);
        }
      });
    }

    it('keeps Hebrew from right to left', async () => {
      const root = await draw(['שלום \u200fלכל ילד', 'שלום \u200fלכל חבר']);
      const lefts = ['חבר', 'לכל', 'שלום'].map((word) => placeOf(root, word).left);
      expect([lefts, labelsIn(root)]).to.eql([lefts.toSorted((a, b) => a - b), []]);
    });

    it('labels selectors, tags and odd blanks, but no emoji', async () => {
      const root = await draw(['if x', 'i\ufe00f\u{e0041}\u2009x\u200a❤️']);
      expect(labelsIn(root)).to.eql(['U+FE00', 'U+E0041', 'U+2009', 'U+200A']);
    });
  });
}

it("spells out a control of direction in a fold's heading", async () => {
  const text = `== Fee \u202e100 ==\n${author().text(3000)}`;
  const element = await show([`${text}cat`, `${text}dog`]);
  expect(texts(element, '.fold bdi')).to.eql(['Fee ⟨U+202E⟩100']);
});

it("spells one out in a commit's subject and author", async () => {
  const head = `commit ${'a'.repeat(40)}\nAuthor: T\u202eester\n\n    Pay \u202e100\n\n`;
  const element = await mount('<files-diff></files-diff>', { patch: `${head}--- a/f\n+++ b/f\n@@ -1 +1 @@\n-a\n+b\n` });
  expect(texts(element, '.commit > *')).to.eql(['Pay ⟨U+202E⟩100', 'aaaaaaaa · T⟨U+202E⟩ester']);
});

it("spells out a control of direction in a move mark's tooltip", () => {
  const [oldText, newText] = MOVED.map((text) => text.replace('eastern', '\u202eeastern'));
  for (const html of [toHtml(diff(oldText, newText)), new WikEdDiff().diff(oldText, newText)]) {
    const marks = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('[title*=eastern]')];
    expect(marks.map(({ title }) => [title.includes('U+202E'), title.includes('\u202e')])).to.eql([[true, false]]);
  }
});

describe('re-wrapped prose', () => {
  const prose = `${author().text(3000)} It is OLDWORD here.`.replace(/\s+/g, ' ');
  const pair = [wrapped(prose, 70), wrapped(prose.replace('OLDWORD', 'windy'), 60)];

  for (const view of ['inline', 'unified', 'split']) {
    it(`folds, is no stop and has one notice in the ${view} view`, async () => {
      const element = await show(pair, { view, toolbar: true });
      expect(texts(element, '.notice')).to.eql(['Some lines were re-wrapped.']);
      expect(texts(element, 'del, ins').join('').replace(/\s/g, '')).to.equal('OLDWORDwindy');
      expect(texts(element, '.text').join('').length).to.be.below(900);
      expect(element.next()).to.eql(element.next());
      await update(element);
      expect([texts(element, '.steps span'), texts(element, '.current')]).to.eql([
        ['1 of 1'],
        texts(element, 'del, ins'),
      ]);
    });
  }

  it('is not called the same where nothing else changed', async () => {
    const element = await show(['one two three', 'one two\nthree']);
    expect([texts(element, '.notice'), element.next()]).to.eql([
      ['Lines were re-wrapped. Nothing else changed.'],
      undefined,
    ]);
  });

  it('is like any other change with mark-rewraps', async () => {
    const element = await update(await show(pair, { toolbar: true }), { markRewraps: true });
    expect([texts(element, '.notice'), all(element, '.fold')]).to.eql([[], []]);
    expect(texts(element, '.steps span')).to.eql([`${changesOf(element.diff).length} changes`]);
  });

  it('is a change in <files-diff>', async () => {
    const patch = '--- a/f\n+++ b/f\n@@ -1 +1,2 @@\n-return total\n+return\n+total\n';
    const file = one(await mount('<files-diff></files-diff>', { patch }), 'text-diff');
    expect(texts(file, '[part~=line-deleted], [part~=line-inserted]')).to.eql([
      'return total\n',
      'return\n',
      'total\n',
    ]);
  });
});
