import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTable } from '../../demo/texts/data/csv.js';
import { sharedFormat } from '../../demo/texts/data/formats.js';
import { normalisedPair } from '../../demo/texts/data/json.js';
import { withoutSharedRuns } from '../../demo/texts/data/shared-rows.js';
import { htmlOfTables } from '../../demo/texts/data/tables.js';

const sources = (...texts) => texts.map((text) => ({ name: 'It', text }));

describe('a pasted text', () => {
  it.each([
    ['{"a":1}', 'json'],
    [' [\n [1, 2], [3]]', 'json'],
    ['[{"a":', 'json'],
    ['a,b\n1,2', 'table'],
    ['a;b;c\n1,5;2;3', 'table'],
    ['Report\n\n\tx\ty\nA\t1\t2\nB\t3\t4', 'table'],
    ['a, b, c\n1, 2, 3', 'table'],
    ['[dev]\ndebug = on'],
    ['[[Link]] and more'],
    ['[1] A footnote'],
    ['{{Infobox}}'],
    ['Dear Ann,\nYes, gladly.\nLove, Bo'],
    ['let a = 1;\nlet b = 2;'],
    ['\tone\n\ttwo\n\tthree'],
    ['| a | b |\n| - | - |\n| 1 | 2 |'],
  ])('%j looks like %s', (text, format) => expect(sharedFormat([{ text }, { text }])).toBe(format));

  it('is not compared as data with one of another format', () =>
    expect(sharedFormat([{ text: '{}' }, { text: 'a', name: 'a.csv' }])).toBeUndefined());
});

describe('JSON', () => {
  const normalised = (...texts) => normalisedPair(sources(...texts));
  const reversedKeys = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

  it('keeps its data, and has one form whatever its layout and order of keys', () => {
    fc.assert(
      fc.property(fc.json({ stringUnit: 'binary' }), (json) => {
        const [old, now] = normalised(json, JSON.stringify(JSON.parse(json), reversedKeys, '\t'));
        expect(now).toBe(old);
        expect(JSON.parse(old)).toEqual(JSON.parse(json));
      }),
    );
  });

  it('keeps numbers as they are written, and repeated keys', () => {
    const [text] = normalised('\ufeff{"b":9007199254740993,"2":[1.0,1e999,-0],"__proto__":{},"b":"\\u00e9"}', '0');
    expect(text.replace(/\s/g, '')).toBe('{"b":9007199254740993,"b":"é","2":[1.0,1e999,-0],"__proto__":{}}');
  });

  it('keeps a renamed key at its place', () =>
    expect(normalised('{"z":1,"m":2,"a":3}', '{"z":1,"x":2,"a":3}')[1]).toMatch(/z.*x.*a/s));

  it.each([
    ['{\r\n"a": 1,\r\n}', /line 3 .* a comma too many/],
    ['{\n"a": 1\n"b": 2}', /line 3 lacks a comma/],
    ['{"a": 1}\n{"a": 2}', /line 2 goes on after the end/],
    ['{\n// Why\n"a": 1}', /line 2 has a comment/],
    ['[\n"a\n"]', /line 2 has a string with no end/],
    ['[NaN]', /line 1 has something that is no string/],
    ['[007]', /line 1/],
    [' ', /line 1 lacks a value/],
    ['['.repeat(201) + ']'.repeat(201), /more than 200 levels/],
    ['['.repeat(1e5), /more than 200 levels/],
  ])('is refused with the cause: %#', (text, message) => expect(() => normalised('0', text)).toThrow(message));
});

describe('a table', () => {
  const read = (text) => readTable(sources(text)[0]);
  const html = (...texts) => htmlOfTables(sources(...texts));

  it.each([
    'name,price\nTea,"1,5"\n"A ""B""",2\n',
    '\ufeffname;price\r\nTea;1,5\r\n"A ""B""";2\r\n;\r\n',
    'name\tprice\rTea\t1,5\r  \rA "B"\t2',
    '"name"|"price"|\n"Tea"|"1,5"|\r\n"A ""B"""|"2"|',
    'name, price\nTea, "1,5"\n"A ""B""", 2',
    'name, price\nTea,"1,5"\n"A ""B""", 2',
    'sep=:\nname:price\nTea:1,5\nA "B":2',
  ])('is read from %j', (text) => {
    const rows = [
      ['Tea', '1,5'],
      ['A "B"', '2'],
    ];
    expect(read(text)).toEqual({ title: [], headings: ['name', 'price'], rows });
  });

  it('has its headings below its title', () =>
    expect(read('Sales,,\nAs of,May\n\na,b,c\n1,2,3\n4,5,6')).toMatchObject({
      title: [['Sales'], ['As of', 'May']],
      headings: ['a', 'b', 'c'],
    }));

  it('names the line of a broken quote', () =>
    expect(() => read('a,b\n"one\ntwo",1\n2,"three\n4,5')).toThrow(/line 4 opens a quote that is never closed/));

  it('tells a moved column once, and pairs the rest by their headings', () => {
    const [old, now] = html('a,b,c,d\n1,2,3,4', 'b,c,d,a\n2,3,4,1');
    expect(now).toBe(`<p>The column “a” moved from place 1 to place 4.</p>${old}`);
  });

  it('takes no first row of numbers for headings', () =>
    expect(html('1,2\n3,4', '2,1\n3,4').join()).not.toMatch(/moved/));

  it.each([
    ['Ann,yes,no\nBob,yes,no\nCy,no,yes\nDi,no,no', 'Ann,no,yes'],
    ['Ann,5,7\nBob,1,2', 'Ann,7,5'],
    ['id,min,max\n1,2,3', 'id,max,min'],
  ])('moves no column of %j where only the first row changed', (old, firstRow) => {
    const [before, after] = html(old, old.replace(/.*/, firstRow));
    expect(after).not.toMatch(/moved/);
    expect(after.split('</thead>')[1]).toBe(before.split('</thead>')[1]);
  });

  it('tells a moved column though every row changed too', () =>
    expect(html('a,b\n1,2\n3,4', 'b,a\n5,1\n6,3')[1]).toMatch(/moved/));

  it('pairs headings that differ only in case each with its like', () => {
    const [old, now] = html('n,N\n1,2', 'N,n\n2,1');
    expect(now.replace(/<p>.* moved .*<\/p>/, '')).toBe(old);
  });

  it('has headings though its last column has none', () => {
    expect(read('id,name,\n1,Ann,x\n2,Bob,y')).toMatchObject({ title: [], headings: ['id', 'name'] });
    expect(read('As of,May,\n,,\na,b,c\n1,2,3').headings).toEqual(['a', 'b', 'c']);
  });

  it('is parted by semicolons where rows stop short and each has a decimal comma', () =>
    expect(read('a;b;c\n1,5;x\n2,5;y;z\n3,5;x\n4,5;y;z').rows[0]).toEqual(['1,5', 'x']));

  it('keeps a quoted cell whole where only the other cells follow a space', () =>
    expect(read('a, b, c\n1, 2,"x, y"').rows).toEqual([['1', '2', 'x, y']]));

  it('keeps the quotes of TSV that is written with no quoting', () => {
    expect(read('title\tyear\n"Giliap" again\t1975\nUp\t2009').rows[0]).toEqual(['"Giliap" again', '1975']);
    expect(() => read('a\tb\n"x"y\nz"\t1\n2\t3')).toThrow(/line 2/);
  });

  it('tells a blank from the symbol that shows it', () => expect(new Set(html('a,b\n1,x ', 'a,b\n1,x␣')).size).toBe(2));

  it('keeps cells as text, with the blanks that HTML would drop', () =>
    expect(html('a,b\n<i> ,"x  y\nz"', 'a')[0]).toContain('<td>&lt;i&gt;␣</td><td>x␣␣y<br>z</td>'));

  it('leaves out only rows that both tables have', () => {
    const runs = fc.array(fc.tuple(fc.nat(60), fc.nat(90), fc.boolean()), { maxLength: 5 });
    const rowsOf = (list) =>
      list.flatMap(([start, length, repeats]) =>
        Array.from({ length }, (_, at) => [`${repeats ? start : start + at}`]),
      );
    const surplus = (old, now) => {
      const counts = {};
      for (const row of old.filter(Array.isArray)) counts[row] = (counts[row] ?? 0) + 1;
      for (const row of now.filter(Array.isArray)) counts[row] = (counts[row] ?? 0) - 1;
      return Object.fromEntries(Object.entries(counts).filter(([, count]) => count !== 0));
    };
    fc.assert(
      fc.property(runs.map(rowsOf), runs.map(rowsOf), (old, now) => {
        const shown = withoutSharedRuns(old, now);
        expect(surplus(...shown)).toEqual(surplus(old, now));
        expect(`${shown[0]}` === `${shown[1]}`).toBe(`${old}` === `${now}`);
      }),
      { numRuns: 500 },
    );
  });

  it('may be long if few rows differ, and is refused if all do', () => {
    const table = (rowOf) => `n,v\n${Array.from({ length: 60_000 }, (_, index) => rowOf(index)).join('\n')}`;
    const old = table((index) => `${index},a`);
    const [, now] = html(old, old.replace('\n30000,a', '\n30000,b'));
    expect(now).toMatch(/Rows 11 to 29990 of.*<td>30000<\/td><td>b<.*Rows 30012 to 59990 of/);
    expect(() => html(old, old.replaceAll(',a', ',b'))).toThrow(/100,000 cells/);
  });
});
