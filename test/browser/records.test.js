import { expect } from 'chai';
import '../../src/document-diff.ts';
import { author } from '../support/texts.js';
import { all, mount, texts, update } from './helpers.js';

const NAMES = 'eve kim lee noa ada bob ivy max zoe raj uma tom'.split(' ');
const CITIES = '北京 上海 广州 深圳 成都 杭州 南京 武汉 西安 重庆 天津 苏州'.split(' ');
const parse = (html) => new DOMParser().parseFromString(`<!doctype html><body>${html}`, 'text/html').body;
const redline = (oldHtml, newHtml) =>
  Object.assign(document.createElement('document-diff'), { oldHtml, newHtml }).toHtml();
const table = (...rows) => `<table>${rows.map((row) => `<tr><td>${row.split('|').join('<td>')}`).join('')}</table>`;
const rowsOf = (write, head) => (records) => table(...(head ? [head] : []), ...records.map(write));
const itemsOf = (write) => (records) => `<ul>${records.map((record) => `<li>${write(record)}`).join('')}</ul>`;

const ROWS = {
  'a name first': rowsOf(({ name, value }) => `${name}|${value}|yes`, 'User|Role|Active'),
  'no heading': rowsOf(({ name, value }) => `${name}|${value}`),
  'a running number first': rowsOf(({ name, value }, at) => `${at + 1}|${name}|${value}`, 'No.|User|Role'),
  'a kind first': rowsOf(({ name, value }) => `staff|${name}|${value}|yes`),
  'long cells': rowsOf(({ name, value }) => `${name}|May open the hall on weekdays and lock it at night|${value}`),
  'a box first': rowsOf(({ name, value }) => `<input type=checkbox ${value === 'admin' ? 'checked' : ''}>|${name}`),
};
const ITEMS = {
  'a name and a value': itemsOf(({ name, value }) => `${name}: ${value}`),
  'a name alone': itemsOf(({ name }) => name),
  sentences: itemsOf(({ name, value }) => `The ${name} office is open on weekdays to any ${value} with a key.`),
  links: itemsOf(({ name, value }) => `<a href="/${name}"><b>${name}</b></a> is ${value} since May`),
  boxes: itemsOf(({ name, value }) => `<input type=checkbox ${value === 'admin' ? 'checked' : ''}> Ask ${name}`),
  Chinese: itemsOf(
    ({ name, value }) => `${CITIES[NAMES.indexOf(name)]}分店周末${value === 'admin' ? '休息' : '营业'}。`,
  ),
};

/** Each changes a list of records in place. `at` gives a place in it. */
const EDITS = {
  'last to the front': (list, at) => list.splice(Math.min(at(), list.length - 2), 0, ...list.splice(-1)),
  neighbours: (list, at) => {
    const first = Math.min(at(), list.length - 2);
    list.splice(first, 2, list[first + 1], list[first]);
  },
  move: (list, at) => list.splice(at(), 0, ...list.splice(at(), 1)),
  sort: (list) => list.sort((a, b) => a.name.localeCompare(b.name)),
  drop: (list, at) => list.splice(at(), 1),
  add: (list, at, spare) => list.splice(at(), 0, spare),
  // Never at one place, where it would be a renaming.
  'drop and add': (list, at, spare) => list.splice(Math.min(at(), list.length - 2), 1) && list.push(spare),
};

function* cases(count) {
  for (let seed = 1; seed <= count; seed++) {
    const { between } = author(seed);
    const unused = [...NAMES];
    const make = () => ({ name: unused.splice(between(0, unused.length - 1), 1)[0], value: 'guest' });
    const [spare, ...before] = Array.from({ length: between(4, 8) }, make);
    const after = [...before];
    const [name, edit] = Object.entries(EDITS)[seed % Object.keys(EDITS).length];
    edit(after, () => between(0, after.length - 1), spare);
    const edited = between(0, 1) ? after[between(0, after.length - 1)] : undefined;
    yield [
      `seed ${seed}, ${name}`,
      before,
      after.map((each) => (each === edited ? { ...each, value: 'admin' } : each)),
    ];
  }
}

/** The text of a row or an item without the plain insertions, or the deletions, in it. */
function versionOf(record, dropped) {
  const copy = record.cloneNode(true);
  for (const edit of copy.querySelectorAll(dropped)) edit.remove();
  return copy.textContent;
}

const namesIn = (text) =>
  NAMES.filter((name, at) => text.includes(CITIES[at]) || new RegExp(`(^|[^a-z])${name}`).test(text));

/** The rows or items that tie one record to another. */
function mixedRecords(html) {
  const body = parse(html.replaceAll('<td', ' <td').replaceAll('</td>', ' </td>'));
  return [...body.querySelectorAll('tr, li')].filter((record) => {
    const names = [versionOf(record, 'ins:not([data-move])'), versionOf(record, 'del:not([data-move])')].flatMap(
      namesIn,
    );
    return new Set(names).size > 1;
  });
}

for (const [kind, forms] of Object.entries({ rows: ROWS, items: ITEMS })) {
  describe(`${kind} that look alike`, () => {
    for (const [name, write] of Object.entries(forms)) {
      it(`keep their identity, with ${name}`, () => {
        const wrong = [];
        for (const [label, before, after] of cases(140)) {
          const html = redline(write(before), write(after));
          const isAllMoves = kind === 'rows' && before.length === after.length && !label.endsWith('add');
          const isRewritten = isAllMoves && parse(html).querySelector('tr[data-diff]:not([data-move])');
          if (mixedRecords(html).length > 0 || isRewritten)
            wrong.push(`${label}: ${html.replace(/ data-was="[^"]*"/g, '')}`);
        }
        expect(wrong.length, wrong.slice(0, 2).join('\n')).to.equal(0);
      });

      it(`are renamed in place, with ${name}`, () => {
        for (const [label, before] of cases(30)) {
          const spare = NAMES.find((each) => !before.some(({ name }) => name === each));
          const after = before.with(label.length % before.length, { name: spare, value: 'guest' });
          const html = redline(write(before), write(after));
          expect([mixedRecords(html).length, /data-diff|data-move/.test(html)], html).to.eql([1, false]);
        }
      });
    }
  });
}

it('an edited item is not joined with the like one that went after it', () => {
  const list = (...records) => ITEMS.sentences(records.map(([name, value]) => ({ name, value })));
  const sides = [
    list(['noa', 'guest'], ['uma', 'guest'], ['bob', 'guest']),
    list(['noa', 'admin'], ['bob', 'guest'], ['lee', 'guest']),
  ];
  for (const html of [redline(...sides), redline(...sides.toReversed())])
    expect([mixedRecords(html).length, parse(html).querySelectorAll('span[data-diff]').length], html).to.eql([0, 0]);
});

describe('an item that moved', () => {
  const list = (...items) => `<ul><li>${items.join('<li>')}</ul>`;
  const box = (state) => `<input type="checkbox" disabled=""${state}>`;

  it('is a move however short, but only within its list', () => {
    const html = redline(list('Rome', 'Bern', 'Oslo'), list('Bern', 'Oslo', 'Rome'));
    expect(Array.from(parse(html).querySelectorAll('li[data-move]'), (item) => item.textContent)).to.eql([
      'Rome',
      'Rome',
    ]);
    expect(redline(list('None', 'Bern') + list('Oslo'), list('Bern') + list('Oslo', 'None'))).not.to.contain(
      'data-move',
    );
  });

  it('takes its box along when it is ticked', () => {
    const [hall, ...others] = ['Book the hall', 'Pay the band today', 'Print the tickets'].map(
      (task) => `${box('')} ${task}`,
    );
    const body = parse(redline(list(hall, ...others), list(...others, `${box(' checked=""')} Book the hall`)));
    expect(Array.from(body.querySelectorAll('li[data-diff] > [data-move]'), (end) => end.innerHTML)).to.eql([
      hall,
      `<del>${box('')}</del><ins>${box(' checked=""')}</ins> Book the hall`,
    ]);
  });
});

describe('a row that both moved and was edited', () => {
  const oldHtml = table('eve|guest|on leave', 'kim|guest|yes', 'lee|guest|yes');
  const show = (newHtml) => mount('<document-diff></document-diff>', { oldHtml, newHtml });

  it('is a move with its edits, in both views', async () => {
    const view = await show(table('kim|guest|yes', 'lee|guest|yes', 'eve|admin|leave'));
    expect(view.changes.map(({ kind }) => kind)).to.eql(['move', 'replace', 'delete']);
    expect(texts(view, 'tr[data-diff=move] :is(del, ins)')).to.eql(['guest', 'admin', 'on ']);
    expect(all(view, '.mark').map(({ title }) => title)).to.eql(['eve | guest | on leave']);
    await update(view, { view: 'split' });
    expect([texts(view, '[data-side=old] del'), texts(view, '[data-side=new] ins')]).to.eql([
      ['guest', 'on '],
      ['admin'],
    ]);
  });

  it('shares in a column that went, or came', async () => {
    const view = await show(table('kim|guest', 'lee|guest', 'eve|guest'));
    expect(view.changes.map(({ kind }) => kind)).to.eql(['delete', 'move']);
    const ends = Array.from(parse(view.toHtml()).querySelectorAll('tr[data-move]'), (row) => row.textContent);
    expect(ends).to.eql(['evegueston leave', 'evegueston leave']);
    await update(view, { oldHtml: view.newHtml, newHtml: oldHtml });
    expect(view.changes.map(({ kind }) => kind)).to.eql(['move', 'insert']);
  });

  it('is known by two cells that lead it', () => {
    const days = ['North|Mon|5', 'North|Tue|5', 'South|Mon|5', 'South|Tue|5'];
    const moved = parse(redline(table(...days), table(...days.slice(1), 'North|Mon|9'))).querySelectorAll(
      'tr[data-move]',
    );
    expect(Array.from(moved, (row) => row.textContent)).to.eql(['NorthMon5', 'NorthMon59']);
  });

  it('is known by its number where it has no words', () =>
    expect(redline(table('1|10', '2|20', '3|30'), table('1|20', '2|30', '3|40'))).not.to.contain('data-diff'));

  it('is not made up from a value that passes to another row', () => {
    const html = redline(table('eve|admin', 'kim|guest', 'lee|guest'), table('kim|guest', 'lee|guest', 'noa|admin'));
    expect(html).not.to.contain('data-move');
    expect(redline(table('Rome|5', 'Bern|6'), table('Rome|6', 'Bern|5'))).not.to.contain('data-diff');
  });
});

describe('on generated tables with moved and edited rows', () => {
  const ink = (node) => node.textContent.replace(/\s/g, '');

  function tablePair(seed) {
    const { between, next, word } = author(seed);
    const at = (list) => between(0, list.length - 1);
    const cell = () => ['', 'yes', word(), word(), `${word()} ${word()}`][between(0, 4)];
    const width = between(2, 4);
    const before = Array.from({ length: between(2, 6) }, () => Array.from({ length: width }, cell));
    const after = structuredClone(before);
    for (let count = between(1, 3); count > 0; count--) {
      after.splice(at(after), 0, ...after.splice(at(after), 1));
      after[at(after)][between(0, width - 1)] = cell();
    }
    const [column, chance] = [between(0, width - 1), next()];
    if (chance < 0.3) for (const row of after) row.splice(column, 1);
    if (chance > 0.7) for (const row of after) row.splice(column, 0, cell());
    return [before, after].map((rows) => table(...rows.map((cells) => cells.join('|'))));
  }

  it('each column is its table, the ends of a move agree, and each change can be gone to', async () => {
    const view = await mount('<document-diff full view="split"></document-diff>');
    let editedMoves = 0;
    for (let seed = 1; seed <= 200; seed++) {
      const [oldHtml, newHtml] = tablePair(seed);
      await update(view, { oldHtml, newHtml });
      const columns = ['old', 'new'].map((side) => all(view, `[data-side=${side}]`).map(ink).join(''));
      expect(columns, `seed ${seed}`).to.eql([ink(parse(oldHtml)), ink(parse(newHtml))]);
      expect([...view.changes.keys()].filter((index) => all(view, `[data-change="${index}"]`).length === 0)).to.eql([]);
      const body = parse(view.toHtml());
      for (const row of body.querySelectorAll('tr[data-move][data-diff=insert]')) {
        const oldEnd = body.querySelector(`tr[data-diff=delete][data-move="${row.dataset.move}"]`);
        expect(versionOf(row, 'ins:not([data-move])'), `seed ${seed}`).to.equal(oldEnd.textContent);
        if (row.querySelector('del')) editedMoves++;
      }
    }
    expect(editedMoves).to.be.above(20);
  });
});
