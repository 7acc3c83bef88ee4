// The kind of HTML that each editor writes, for a paragraph, a list and a table. `bold` wraps a word as it would.

const DOCS_TEXT =
  'font-size:11pt;font-family:Arial,sans-serif;color:#000000;background-color:transparent;font-weight:400;font-style:normal;font-variant:normal;text-decoration:none;vertical-align:baseline;white-space:pre;white-space:pre-wrap;';
const docsSpan = (text) => `<span style="${DOCS_TEXT}">${text}</span>`;
const docsLine = (text) => `<p dir="ltr" style="line-height:1.38;margin-top:0pt;">${docsSpan(text)}</p>`;
const wordLine = (text, attributes = 'class=MsoNormal') =>
  `<p ${attributes}><span lang=EN-GB style='font-family:"Calibri",sans-serif;\nmso-ansi-language:EN-GB'>${text}<o:p></o:p></span></p>\n`;
const each = (list, write) => list.map(write).join('');

/** `copy` counts the times that it was saved, with which its ids change. */
export const EDITORS = {
  'Google Docs': {
    page: (body, copy) =>
      `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-${copy}">${body}</b>`,
    paragraph: docsLine,
    bold: (word) => `</span><span style="${DOCS_TEXT.replace('400', '700')}">${word}</span><span style="${DOCS_TEXT}">`,
    list: (items) =>
      `<ul style="margin-top:0;padding-inline-start:48px;">${each(items, (item) => `<li dir="ltr" style="list-style-type:disc;${DOCS_TEXT}" aria-level="1">${docsLine(item)}</li>`)}</ul>`,
    table: (rows) =>
      `<div dir="ltr" align="left"><table style="border:none;"><colgroup>${each(rows[0], () => `<col width="${600 / rows[0].length}" />`)}</colgroup><tbody>${each(rows, (row) => `<tr style="height:0pt">${each(row, (cell) => `<td style="border-left:solid #000000 1pt;vertical-align:top;">${docsLine(cell)}</td>`)}</tr>`)}</tbody></table></div>`,
  },
  Word: {
    page: (body, copy) =>
      `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><meta name=Generator content="Microsoft Word 1${copy}"><link rel=File-List href="file:///C:/Temp/${copy}/list.xml"><!--[if gte mso 9]><xml><o:Revision>${copy}</o:Revision></xml><![endif]--><style>p.MsoNormal {margin:0cm}</style></head><body lang=EN-GB style='tab-interval:36.0pt'><div class=WordSection1>${body}</div></body></html>`,
    paragraph: (text) => wordLine(text),
    bold: (word) => `<b style='mso-bidi-font-weight:normal'><span class=SpellE>${word}</span></b>`,
    list: (items) =>
      each(items, (item, at) =>
        wordLine(
          `<![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>·<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp; </span></span></span><![endif]>${item}`,
          `class=MsoListParagraphCxSp${at === 0 ? 'First' : at === items.length - 1 ? 'Last' : 'Middle'} style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'`,
        ),
      ),
    table: (rows) =>
      `<table class=MsoTableGrid border=1>${each(rows, (row, at) => `<tr style='mso-yfti-irow:${at}'>${each(row, (cell) => `<td width=${600 / row.length} valign=top style='width:${450 / row.length}pt;border:solid windowtext 1.0pt;${at ? 'border-top:none' : ''}'>${wordLine(cell)}</td>`)}</tr>`)}</table>`,
  },
  Quill: {
    page: (body) => body,
    paragraph: (text) => `<p class="ql-align-justify"><span class="ql-font-serif">${text}</span></p>`,
    bold: (word) => `</span><strong class="ql-font-serif">${word}</strong><span class="ql-font-serif">`,
    list: (items) =>
      `<ol>${each(items, (item) => `<li data-list="bullet"><span class="ql-ui" contenteditable="false"></span>${item}</li>`)}</ol>`,
    table: (rows, copy) =>
      `<table><tbody>${each(rows, (row, at) => `<tr>${each(row, (cell) => `<td data-row="row-${copy}${at}">${cell}</td>`)}</tr>`)}</tbody></table>`,
  },
  TinyMCE: {
    page: (body) => body,
    paragraph: (text) => `<p style="padding-left: 40px;" data-mce-style="padding-left: 40px;">${text}</p>\n`,
    bold: (word) => `<strong>${word}</strong>`,
    list: (items) => `<ul style="list-style-type: square;">\n${each(items, (item) => `<li>${item}</li>\n`)}</ul>`,
    table: (rows) =>
      `<table style="width: 100%; height: ${rows.length * 22}px;" border="1"><colgroup>${each(rows[0], () => `<col style="width: ${100 / rows[0].length}%;">`)}</colgroup>\n<tbody>${each(rows, (row) => `<tr style="height: 22px;">${each(row, (cell) => `<td style="height: 22px;">${cell}</td>`)}</tr>`)}</tbody></table>`,
  },
  Confluence: {
    page: (body, copy) =>
      `<ac:structured-macro ac:name="info" ac:macro-id="${copy}"><ac:rich-text-body>${body}</ac:rich-text-body></ac:structured-macro>`,
    paragraph: (text) => `<p>${text}${text.includes('noon') ? ' <ac:emoticon ac:name="tick" />' : ''}</p>`,
    bold: (word) => `<strong>${word}</strong>`,
    list: (items) =>
      `<ac:task-list>${each(items, (item) => `<ac:task><ac:task-body><p>${item}</p></ac:task-body></ac:task>`)}</ac:task-list>`,
    table: (rows, copy) =>
      `<table data-layout="default" ac:local-id="${copy}"><colgroup>${each(rows[0], () => `<col style="width: ${680 / rows[0].length}px;" />`)}</colgroup><tbody>${each(rows, (row) => `<tr>${each(row, (cell) => `<td class="confluenceTd"><p>${cell}</p></td>`)}</tr>`)}</tbody></table>`,
  },
  MediaWiki: {
    page: (body, copy) =>
      `<div class="mw-content-ltr mw-parser-output" lang="en" dir="ltr">${body}<!-- Cached time: ${copy} --></div>`,
    paragraph: (text) =>
      `<p>${text} <link rel="mw-deduplicated-inline-style" href="mw-data:TemplateStyles:r1"><a rel="nofollow" class="external text" href="https://example.org/">Source</a><span title="ctx_ver=Z39.88-2004" class="Z3988"></span>\n</p>`,
    bold: (word) => `<b>${word}</b>`,
    list: (items) => `<ul>${each(items, (item) => `<li><a href="/wiki/${item}" class="new">${item}</a></li>\n`)}</ul>`,
    table: (rows) =>
      `<table class="wikitable sortable">\n<tbody>${each(rows, (row) => `<tr>\n${each(row, (cell) => `<td style="text-align:right; background:#eee">${cell}\n</td>`)}</tr>`)}</tbody></table>`,
  },
};
