import { CDATA_TAG } from '../../document/read/vocabulary.js';

const START = '<![CDATA[';

/** A section, or one of the places where the parser would not take it for a comment. Each may run to the end. */
const PARTS = new RegExp(
  [
    String.raw`<!\[CDATA\[(?<text>.*?)(?:\]\]>|$)`,
    String.raw`<!--.*?(?:-->|$)`,
    String.raw`<(?<tag>script|style|textarea|title|xmp|svg|math)[\s>].*?(?:</\k<tag>|$)`,
    String.raw`<[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>=]+|=)*`,
  ].join('|'),
  'gis',
);

/** XHTML, such as Confluence's, has text in CDATA sections. HTML would drop each as a comment, up to its first `>`. */
export function withCdataAsText(html: string): string {
  if (!html.includes(START)) return html;
  return html.replace(PARTS, (part, text?: string) =>
    text === undefined ? part : `<${CDATA_TAG}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${CDATA_TAG}>`,
  );
}
