import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import {
  chromiumPdf,
  lacksFont,
  LIBREOFFICE_FONT,
  libreOfficePdfs,
  PACKAGED_FONT,
  SYSTEM_FONTS,
  showing,
  withLetters,
  writtenPdf,
} from '../support/pdf.js';
import { eventually, expectMessage, expectTexts, textsOf, useSite } from '../support/site.js';
import { author } from '../support/texts.js';
import { lacksLibreOffice } from '../support/word.js';

const site = useSite();

const NO_CHANGE = [
  expect.stringMatching(/^No change was found in the text or in the look of the pages\. Where the text is laid/),
];
const write = author();
const PARAGRAPHS = Array.from(
  { length: 40 },
  (_, index) => `The office of a third-party finder ${write.paragraph()} It costs ${index + 1} pounds.`,
);
const EDITED = PARAGRAPHS.with(39, PARAGRAPHS[39].replace('40 pounds', '90 pounds'));
const breakable = (text) => text.replace(/\b([a-z]{4})([a-z]{3,})/g, '$1\u00ad$2');
const htmlOf = (paragraphs) => paragraphs.map((text) => `<p>${text}</p>`).join('');

async function compare(page, old, now) {
  await site.upload(page, '#old', 'old.pdf', old);
  await site.upload(page, '#new', 'new.pdf', now);
}

async function changesOnPages(page) {
  await page.waitForFunction(() => document.querySelector('pdf-diff').texts, { timeout: 0 });
  return page.$eval('pdf-diff', (view) => view.updateComplete.then(() => view.changes));
}

async function expectEditOnPages(page) {
  const changes = await changesOnPages(page);
  expect(changes).toMatchObject([{ oldText: '40', newText: '90' }]);
  return changes[0];
}

async function expectEdit(page) {
  await expectTexts(page, 'document-diff >>> :is(del, ins, [data-diff])', ['40', '90']);
}

describe.each([PACKAGED_FONT, ...SYSTEM_FONTS])('PDFs from Chromium, in %s,', (font) => {
  it.skipIf(lacksFont(font)).each([
    ['a narrow page, justified and hyphenated', 'A5', 'text-align: justify', breakable],
    ['two columns', 'Letter', 'columns: 2', String],
  ])('show no change for %s', async (_, format, style, prepare) => {
    const page = await site.open();
    const other = `<main style="${style}">${htmlOf(PARAGRAPHS.map(prepare))}</main>`;
    await compare(
      page,
      await chromiumPdf(page.browser(), htmlOf(PARAGRAPHS), 'A4', font),
      await chromiumPdf(page.browser(), other, format, font),
    );
    expect(await changesOnPages(page)).toEqual([]);
    await expectTexts(page, 'pdf-diff >>> [part=notice]', NO_CHANGE);
    const [text] = await textsOf(page, '#old textarea');
    expect(text.replaceAll('\n', ' ')).toBe(`Harbour lease ${PARAGRAPHS.join(' ')} `);
    // Where a full line ends a page, nothing tells whether it ends its paragraph too.
    expect(text.split('\n').filter((line) => PARAGRAPHS.includes(line)).length).toBeGreaterThanOrEqual(36);
  });
});

describe('PDFs from Chromium', () => {
  it('show an edit with its page, and after a reload in their text alone', async () => {
    const page = await site.open();
    const edited = await chromiumPdf(page.browser(), htmlOf(EDITED), 'A5');
    const lastPage = edited.toString('latin1').match(/\/Type \/Page\b/g).length;
    await compare(page, await chromiumPdf(page.browser(), htmlOf(PARAGRAPHS)), edited);
    expect((await expectEditOnPages(page)).page).toBe(String(lastPage));
    await page.click('#share');
    await expectMessage(page, /It has only the text of the PDFs/);
    await page.reload();
    await expectEdit(page);
    await expectMessage(page, /^Only the text of a PDF is compared.* Open both files again/);
    await page.keyboard.press('n');
    await expectTexts(page, 'document-diff >>> span[role=status].unseen', [expect.stringMatching(`page ${lastPage}$`)]);
  });

  it('are compared with Markdown by their text', async () => {
    const page = await site.open();
    await site.upload(page, '#old', 'old.pdf', await chromiumPdf(page.browser(), htmlOf(PARAGRAPHS), 'A5'));
    await site.upload(
      page,
      '#new',
      'new.md',
      `# Harbour lease\n\n${EDITED.join('\n\n').replaceAll('office', '**office**')}`,
    );
    await expectEdit(page);
  });
});

describe.skipIf(lacksLibreOffice || lacksFont(LIBREOFFICE_FONT))('PDFs from LibreOffice', () => {
  it('show only the edit at another width, across headers, page numbers and a footnote', async () => {
    const page = await site.open();
    const documents = [
      { paragraphs: PARAGRAPHS, width: 21 },
      { paragraphs: EDITED.map(breakable), width: 11 },
    ];
    await compare(page, ...libreOfficePdfs(documents));
    await expectEditOnPages(page);
  });

  it('ask for their password until it is right, or is declined', async () => {
    const [locked] = libreOfficePdfs([{ paragraphs: ['The rent is secret.'], width: 21 }], 'sesame');
    const page = await site.open();
    await site.upload(page, '#old', 'locked.pdf', locked);
    await page.waitForSelector('dialog[open]');
    await page.keyboard.press('Escape');
    await expectMessage(page, /^locked\.pdf is locked with a password/);
    await site.upload(page, '#old', 'locked.pdf', locked);
    await page.waitForSelector('dialog[open]');
    await page.keyboard.type('guess\n');
    await expectTexts(page, 'dialog[open] [role=alert]', ['That password is wrong.']);
    await page.keyboard.type('sesame\n');
    await expectTexts(page, '#old textarea', [expect.stringContaining('The rent is secret.')]);
    await site.upload(page, '#new', 'open.pdf', writtenPdf([showing('The rent is due.')]));
    await page.waitForSelector('pdf-diff >>> [data-side=old] canvas', { visible: true });
  });
});

describe('a PDF', () => {
  const DRAWING = '0 0 100 100 re f';

  it.each([
    ['cut.pdf', () => writtenPdf([showing('Rent')]).subarray(0, 90), /^cut\.pdf is damaged/],
    ['error.pdf', () => '<html>Not found', /^error\.pdf is damaged, or is no PDF/],
    [
      'bomb.pdf',
      () => writtenPdf([{ deflated: deflateSync(Buffer.alloc(210e6)) }]),
      /more than 200 MB, which is the limit/,
    ],
  ])('named %s is refused with the cause, and the text stays', async (name, make, message) => {
    const page = await site.open();
    await page.type('#old textarea', 'mine');
    await site.upload(page, '#old', name, make());
    await expectMessage(page, message);
    await expectTexts(page, '#old textarea', ['mine']);
    expect(await page.$('.reading:not([hidden])')).toBeNull();
  });

  it('that is a scan is compared by its look, and says beside a text that it has none', async () => {
    const page = await site.open();
    await site.upload(page, '#old', 'scan.pdf', writtenPdf([DRAWING]));
    await expectMessage(page, /scan\.pdf: There is no text on page 1/);
    await site.upload(page, '#new', 'other.pdf', writtenPdf([`${DRAWING} 300 300 20 20 re f`]));
    await expectTexts(page, 'pdf-diff >>> [part=notice]', [
      'The look differs on page 1.',
      'Each file: The text on page 1 cannot be read in full, so the look is compared there.',
    ]);
    const saved = String(await site.download(page, '#save-html', 'changes.html'));
    expect(saved).toMatch(/The look differs on page 1.*only the text of the PDFs/);
  });

  it('is still said to be refused once a slower file has arrived in the other box', async () => {
    const page = await site.open();
    await site.upload(page, '#old', 'long.pdf', writtenPdf(Array(500).fill(showing('Rent'))));
    await site.upload(page, '#new', 'error.pdf', 'Not found');
    await expectTexts(page, '#old .about', ['long.pdf']);
    await expectMessage(page, /^error\.pdf is damaged/);
  });

  it('has its scanned and its damaged pages named', async () => {
    const page = await site.open();
    const broken = deflateSync(showing(write.paragraph())).fill(255, 20, 40);
    await site.upload(page, '#old', 'mixed.pdf', writtenPdf([showing('Rent'), DRAWING, { deflated: broken }]));
    await expectMessage(page, /mixed\.pdf: The file is damaged on page 3.*no text on page 2\./);
  });

  it('is read with what was filled in', async () => {
    const page = await site.open();
    const filled = (value) =>
      writtenPdf([showing('Rent:')], {
        annotations: `<< /Subtype /Widget /FT /Tx /T (rent) /V (${value}) /Rect [85 496 200 510] >>`,
      });
    await compare(page, filled(40), filled(90));
    await expectEditOnPages(page);
  });

  it('keeps a minus that its font calls a soft hyphen', async () => {
    const page = await site.open();
    await site.upload(page, '#old', 'bill.pdf', writtenPdf([showing('Owed: -500')], withLetters({ '2D': '00AD' })));
    await expectTexts(page, '#old textarea', ['Owed: -500\n']);
    await expectMessage(page, /^(?!.*could not be checked)/);
  });

  it('has the pages named on which a font failed', async () => {
    const page = await site.open();
    const font = '<< /Subtype /Type0 /BaseFont /Broken >> /G << /Subtype /Type1 /BaseFont /Courier >>';
    const pages = [showing('Rent').replace('/F', '/G'), showing('Total')];
    await site.upload(page, '#old', 'font.pdf', writtenPdf(pages, { font }));
    await expectMessage(page, /A font on page 2 did not load/);
  });

  it('is read through a standard table of Japanese letters', async () => {
    const page = await site.open();
    const font = `<< /Type /Font /Subtype /Type0 /BaseFont /Mincho /Encoding /90ms-RKSJ-H /DescendantFonts [<< /Type /Font
      /Subtype /CIDFontType0 /BaseFont /Mincho /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >>
      /FontDescriptor << /FontName /Mincho /Flags 4 >> >>] >>`;
    await site.upload(page, '#old', 'lease.pdf', writtenPdf(['BT /F 12 Tf 50 500 Td <8c5f96f1> Tj ET'], { font }));
    await expectTexts(page, '#old textarea', ['契約\n']);
  });

  it('loads its reader on first use, shows progress, and gives way to typing', async () => {
    const page = await site.open();
    expect(site.requests.filter((url) => /pdf|document-diff|word|markdown/.test(url))).toEqual([]);
    await site.upload(page, '#old', 'long.pdf', writtenPdf(Array(3000).fill(showing('Rent'))));
    await page.waitForFunction(
      () => {
        const isReading = /Reading long\.pdf: page \d+ of 3000/.test(
          document.querySelector('#old .reading:not([hidden])')?.innerText,
        );
        return isReading && document.execCommand('insertText', false, 'mine');
      },
      { polling: 'mutation' },
    );
    await eventually(() => expect(page.workers().filter((worker) => /pdf/.test(worker.url()))).toEqual([]));
    await expectTexts(page, '#old textarea, #message', ['mine', '']);
  });
});
