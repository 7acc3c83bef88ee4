import { describe, expect, it } from 'vitest';
import { compare, inView, line, NOTICES, page, PARAGRAPHS, printed, setUpPdfDiff } from '../support/pdf-diff.js';
import { writtenPdf } from '../support/pdf.js';
import { expectTexts, textsOf } from '../support/site.js';

setUpPdfDiff();

/** Each change of look as the flowing view tells it. */
async function told(old, now) {
  const changes = await compare(old, now);
  expect(changes.filter(({ kind }) => kind !== 'look')).toEqual([]);
  await inView((view) => Object.assign(view, { view: 'text' }).updateComplete);
  return (await textsOf(page, 'pdf-diff >>> .told')).map((note) => note.replace(/^p\. \d+: /, ''));
}

const svg = (content, size = 120) => `<svg width="${size}" height="${size}" viewBox="0 0 10 10">${content}</svg>`;
const TICK = svg('<path d="M1 5 4 9 9 1" fill="none" stroke="black"/>', 14);
const bars = (height) =>
  svg(`<rect y="3" width="3" height="7"/><rect x="5" y="${10 - height}" width="3" height="${height}" fill="teal"/>`);
const table = (...cells) =>
  `<table border style="width: 100%; table-layout: fixed"><tr><th>Item<th>Debit<th>Credit<tr><td>Rent<td>900<td><tr><td>Refund<td>${cells.join('<td>')}</table>`;
const image = (x) =>
  `<canvas width="80" height="60"></canvas><script>{ const pen = document.querySelector('canvas').getContext('2d');
    pen.fillStyle = 'gold'; pen.fillRect(0, 0, 80, 60); pen.fillStyle = 'navy'; pen.fillRect(${x}, 20, 9, 9); }</script>`;
const labelledBar = (width) =>
  svg(`<rect width="${width}" height="3" fill="gold"/><text x="1" y="2" font-size="1">North</text>`);
const scale = (x) => svg(`<path d="M0 5H10" stroke="black" stroke-width="0.1"/><circle cx="${x}" cy="5" r="0.4"/>`);
const steps = (path) => svg(`<path d="${path}" fill="none" stroke="blue" stroke-width="0.1"/>`);
const dash = (color) => `<svg width="9" height="9"><rect y="3" width="6" height="1" fill="${color}"/></svg>`;
const framed = (color) => `<span style="padding: 4px; border: 1px solid ${color}">Basic</span>`;
const amount = (text) =>
  `<canvas width="300" height="60" style="width: 150px"></canvas><script>{ const pen = document.querySelector('canvas').getContext('2d');
    pen.font = '26px Liberation Sans'; pen.fillText('Total due: ${text}', 10, 40); }</script>`;
/** A page that is one image, under a header. `prepare` is a script that may turn its `pen`. */
const scanOf = (total, prepare = '') =>
  printed(`<canvas width="1200" height="1500" style="width: 600px"></canvas><script>{ const pen = document.querySelector('canvas').getContext('2d');
    pen.fillStyle = '#fff'; pen.fillRect(0, 0, 1200, 1500); pen.fillStyle = '#000'; ${prepare}; pen.font = '28px Liberation Sans';
    ${JSON.stringify(PARAGRAPHS.slice(0, 20))}.forEach((text, row) => pen.fillText(text.slice(3, 50 + (row % 7) * 3), 90, 120 + 55 * row));
    pen.fillText('Total due: ${total}', 90, 1300); }</script>`);
const DRAWN = 'what is drawn here differs';

describe.each([
  ['on the same lines', 'A4'],
  ['where the text has reflowed', 'A5'],
])('%s,', (_, format) => {
  const around = (html) => `<h1>Lease</h1>${PARAGRAPHS[0]}<div>${html}</div>${PARAGRAPHS[1]}`;

  it.each([
    ['a struck-out clause', 'Pay for the roof.', 'Pay <s>for the roof</s>.', ['now struck out, was not for the roof']],
    ['a power', 'Pay 10<sup style="line-height: 0">6</sup> now.', 'Pay 106 now.', ['was superscript, now not 6']],
    [
      'a colour',
      'Pay now.',
      'Pay <span style="color: #c00">now</span>.',
      ['was coloured #000000, now coloured #cc0000 now'],
    ],
    ['an amount in another column', table('250', ''), table('', '250'), ['now in another column 250']],
    ['a tick in another column', table(TICK, ''), table('', TICK), [DRAWN]],
    [
      'a signature',
      `Signed: ${svg('', 40)}`,
      `Signed: ${svg('<path d="M0 9C3 0 5 9 9 2" fill="none" stroke="blue"/>', 40)}`,
      [DRAWN],
    ],
    ['a figure', bars(4), bars(6), [DRAWN]],
    ['an image', image(20), image(26), [DRAWN]],
    ['a bar with its label in it', labelledBar(5), labelledBar(9), [DRAWN]],
    ['a dot on a scale', scale(3), scale(7), [DRAWN]],
    ['a chart of steps', steps('M0 9H5V1H10'), steps('M0 1H5V9H10'), [DRAWN]],
    ['a minus that is drawn', `Due ${dash('none')}250`, `Due ${dash('black')}250`, [DRAWN]],
    ['a frame around a word', `Plan ${framed('transparent')}`, `Plan ${framed('red')}`, [DRAWN]],
    ['a digit in an image', amount('1,380'), amount('1,880'), [DRAWN]],
    [
      'a typeface',
      'Pay the rent on the first day.',
      'Pay <span style="font-family: Liberation Mono">the rent</span> on the first day.',
      ['now in another typeface the rent'],
    ],
  ])('%s is a change of look', async (_, old, now, expected) => {
    const notes = await told(await printed(around(old)), await printed(around(now), format));
    expect([...new Set(notes)]).toEqual(expected);
  });
});

it('takes no reflow for a change, and says what it did not compare', async () => {
  const rich = `<h2>Terms</h2><ul><li>Pay <u>on time, and in full, to the account that the landlord names</u><li>10<sup>6</sup> <s>or so</s></ul>`;
  const html = [
    ...PARAGRAPHS.slice(0, 7),
    rich,
    table('250', TICK),
    bars(4),
    ...PARAGRAPHS.slice(7, 12),
    image(20),
  ].join('');
  expect(await told(await printed(html), await printed(html, 'A5'))).toEqual([]);
  await expectTexts(page, NOTICES, [
    expect.stringMatching(/^No change was found.* boxes around text are not compared\.$/),
  ]);
});

it('takes nothing for a change where a watermark, shadows, tinted code and a table meet other margins', async () => {
  const html = `<style>* { print-color-adjust: exact } code { padding: 2px; border-radius: 4px; background: #eee }</style>
    <div style="position: fixed; top: 250px; font-size: 130px; color: #0001; rotate: -40deg">DRAFT</div>
    ${PARAGRAPHS.slice(0, 6)
      .join('')
      .replace(/ (\w{6,}) /g, ' <code>$1</code> ')}
    <div style="padding: 8px; border-radius: 8px; background: #eef; box-shadow: 0 2px 5px #888">${PARAGRAPHS[6]}</div>${table(TICK, '')}`;
  expect(await told(await printed(html), await printed(`<body style="margin: 0 50px">${html}`))).toEqual([]);
});

it('says, beside other changes too, that the lines of a table which was laid out anew are not compared', async () => {
  await compare(
    await printed(`<p>In May</p>${table('250', '')}`),
    await printed(`<p>In June</p>${table('250', '')}`, 'A5'),
  );
  await expectTexts(page, NOTICES, [expect.stringMatching(/^Where the text is laid out anew/)]);
});

it("finds a signature in the other party's column", async () => {
  const signature = svg('<path d="M0 9C3 0 5 9 9 2" fill="none" stroke="blue"/>', 40);
  const signed = (...cells) =>
    `<table style="width: 100%; table-layout: fixed"><tr><td>Landlord<td>Tenant<tr><td>${cells.join('<td>')}</table>`;
  expect(await told(await printed(signed(signature, '')), await printed(signed('', signature), 'A5'))).toEqual([DRAWN]);
});

it('finds the one shaded cell that has another colour, in a table whose pages break elsewhere', async () => {
  const statuses = (late) =>
    `<table cellspacing="0" style="width: 100%; table-layout: fixed; print-color-adjust: exact">${Array.from(
      { length: 60 },
      (_, row) => `<tr><td>Task ${row + 101}<td bgcolor="${row % 3 === 0 || row === late ? 'red' : 'green'}">`,
    ).join('')}</table>`;
  const old = await printed(statuses());
  expect(await told(old, await printed(statuses(), 'A5'))).toEqual([]);
  expect(await told(old, await printed(statuses(40), 'A5'))).toEqual([DRAWN]);
});

it('finds a dot that has moved among thousands, in a plot that reflow has carried along', async () => {
  const plot = (top, shift) => {
    const dot = (_, index) =>
      `${50 + (index % 50) * 10 + (index === 777 ? shift : 0)} ${top - 40 - Math.floor(index / 50) * 10} 3 3 re f`;
    return writtenPdf([`${line('Rents', top)} ${Array.from({ length: 2050 }, dot).join(' ')}`]);
  };
  expect(await told(plot(700, 0), plot(650, 0))).toEqual([]);
  expect(await told(plot(700, 0), plot(650, 3))).toEqual([DRAWN]);
});

it.each([
  ['struck out', '50 773 95 0.8 re f'],
  ['hidden', '1 g 48 765 100 18 re f'],
])('finds a running header that is %s on one later page, where the text has moved', async (look, mark) => {
  const pages = (top, onThird) =>
    ['Rent', 'Deposit', 'Repairs', 'Notice'].map(
      (title, index) =>
        line('Confidential draft', 770) + line(`${title} terms follow.`, top) + (index === 2 ? onThird : ''),
    );
  expect(await told(writtenPdf(pages(500, '')), writtenPdf(pages(470, mark)))).toEqual([`now ${look}, was not`]);
  expect(await inView((view) => view.changes[0].page)).toBe('3');
});

it('finds a page that is upside down', async () => {
  const file = writtenPdf([line('Rent', 500)]);
  const turned = Buffer.from(file.toString('latin1').replace('/Annots []', '/Rotate 180'), 'latin1');
  expect(await told(file, turned)).toEqual(['now turned another way Rent']);
});

it('compares a scan by its picture, whatever its unseen text says', async () => {
  const text = line('The rent is 40 pounds', 500);
  const paper = 'q 600 0 0 800 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID ff> EI Q';
  expect(await told(writtenPdf([text]), writtenPdf([`${paper} 3 Tr ${text}`]))).toEqual([DRAWN]);
});

it('takes a first line for no change where other paper brings it nearer the edge', async () => {
  const html = `<p>The rent</p>${PARAGRAPHS[0]}`;
  expect(await compare(await printed(html), await printed(html, 'A5'))).toEqual([]);
});

it('finds words under a box', async () => {
  const text = line('The rent is secret', 500);
  expect(await told(writtenPdf([text]), writtenPdf([`${text} 1 g 108 495 50 16 re f`]))).toEqual([
    'now hidden, was not secret',
  ]);
});

it('finds words under an oval', async () => {
  const text = line('The rent is secret', 500);
  const oval = '1 g 105 504 m 105 524 150 524 150 504 c 150 484 105 484 105 504 c f';
  expect(await told(writtenPdf([text]), writtenPdf([`${text} ${oval}`]))).toHaveLength(1);
});

it('finds a blank page that was added', async () => {
  const [first, last] = [line('Rent', 500), line('Due', 500)];
  expect(await told(writtenPdf([first, last]), writtenPdf([first, '', last]))).toEqual(['only one file has this page']);
});

it('takes a new logo on each page for one change', async () => {
  const pages = (width) => ['Rent', 'Due', 'Paid'].map((text) => `${line(text, 500)} 500 700 ${width} 30 re f`);
  expect(await told(writtenPdf(pages(30)), writtenPdf(pages(50)))).toEqual([`${DRAWN}; also on pages 2 and 3`]);
});

it('tells a change of look by its paragraph, with its clause, where a fold would hide it', async () => {
  const clauses = PARAGRAPHS.slice(0, 12).map((html, index) => html.replace(/Clause \d+\./, `${index + 1}. Pay now.`));
  const changes = await compare(
    await printed(clauses.join('')),
    await printed(clauses.with(6, clauses[6].replace('now', '<s>now</s>')).join('')),
  );
  expect(changes).toMatchObject([{ kind: 'look', clause: '7', newText: 'now' }]);
  await inView((view) => Object.assign(view, { view: 'text' }).updateComplete);
  await expectTexts(page, 'pdf-diff >>> p:has(+ .told)', [expect.stringMatching(/^7\. Pay now/)]);
});

it('lays a scan over one that is askew and paler, and finds a digit', async () => {
  const askew = "pen.translate(14, -9); pen.rotate(0.02); pen.fillStyle = '#333'";
  const old = await scanOf('1,400');
  expect(await told(old, await scanOf('1,400', askew))).toEqual([]);
  expect(await told(old, await scanOf('7,400', askew))).toEqual([DRAWN]);
});

it('does not say "no change" of a difference that is ignored', async () => {
  await inView((view) => (view.ignoreCase = true));
  const other = await printed(PARAGRAPHS[0].replace('Clause', 'clause'), 'A5');
  expect(await compare(await printed(PARAGRAPHS[0]), other)).toEqual([]);
  await expectTexts(page, NOTICES, [expect.stringContaining('apart from what is ignored')]);
});

it('says nothing of "no change" while it searches', async () => {
  await inView((view) => {
    window.seen = new Set();
    view.addController({
      hostUpdated: () =>
        view.searching && window.seen.add(`${view.changes} ${/No change|0 changes/.test(view.shadowRoot.textContent)}`),
    });
  });
  expect(await compare(writtenPdf([line('Rent', 500)]), writtenPdf([`${line('Rent', 500)} `]))).toEqual([]);
  expect(await page.evaluate(() => [...window.seen])).toEqual(['undefined false']);
  await expectTexts(page, NOTICES, ['No change was found in the text or in the look of the pages.']);
});

it('names a page that it could not draw', async () => {
  const pages = [line('Rent', 500), `${line('Due', 500)} /Missing sh`];
  expect(await compare(writtenPdf(pages), writtenPdf(pages.with(0, `${pages[0]} `)))).toEqual([]);
  await expectTexts(page, NOTICES, [
    'Not all pages could be checked, so the files may differ.',
    'Each file: Not all of page 2 could be drawn, so changes there may be missed.',
  ]);
});

it('pairs scans by their look, past a page that was added and a sheet that lay elsewhere', async () => {
  const scan = (seed, shift = 0) =>
    `1 0 0 1 ${shift} ${shift} cm ${[1, 2, 3, 4].map((row) => `${60 * seed} ${150 * row} ${50 * row} 30 re f`).join(' ')}`;
  const changes = await compare(
    writtenPdf([scan(1), scan(2), scan(3)]),
    writtenPdf([scan(1, 3), scan(5), scan(2), `${scan(3)} 500 50 6 6 re f`]),
  );
  expect(changes.map(({ kind, page }) => `${kind} ${page}`)).toEqual(['look 2', 'look 4']);
});
