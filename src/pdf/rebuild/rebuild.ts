import { splitFootnotes } from './footnotes.js';
import { bodySizeOf } from './geometry.js';
import { type Joint, jointsOf } from './joints.js';
import { linesOf } from './lines.js';
import { withoutMargin } from './margins.js';
import { inReadingOrder } from './order.js';
import { withoutRepeatedHeads } from './table-heads.js';
import { type Passage, tracesOf } from './traces.js';
import type { Page, PdfText } from './types.js';

const PARAGRAPH_END: Joint = { readings: ['\n'] };

/** Makes paragraphs of what a PDF draws: running headers first, then the body, its footnotes, and running footers. */
export function rebuild(pages: readonly Page[], { withTraces = false } = {}): PdfText {
  const sheets = pages.map((page, index) => ({ height: page.height, lines: linesOf(page, index) }));
  const bodySize = bodySizeOf(sheets.flatMap(({ lines }) => lines));
  const top = withoutMargin(sheets, 'top', bodySize);
  const bottom = withoutMargin(top.sheets, 'bottom', bodySize);
  const parted = bottom.sheets.map(({ lines }) => splitFootnotes(inReadingOrder(lines), bodySize));
  const body = withoutRepeatedHeads(parted.map((page) => page.body)).flat();
  const notes = parted.flatMap((page) => page.notes);

  const result: PdfText = { text: '', pages: [], doubts: [], body: [0, 0] };
  if (withTraces) result.traces = [];
  append(result, [...top.running, ...stampsOf(pages)], []);
  const start = result.text.length;
  append(result, body, jointsOf(body));
  append(result, notes, jointsOf(notes));
  result.body = [start, result.text.length];
  append(result, bottom.running, []);
  return result;
}

function stampsOf(pages: readonly Page[]): Passage[] {
  const firsts = new Map<string, Passage>();
  for (const [page, { stamps = [] }] of pages.entries()) {
    for (const text of stamps) if (!firsts.has(text)) firsts.set(text, { text, page });
  }
  return [...firsts.values()];
}

function append(result: PdfText, passages: readonly Passage[], joints: readonly Joint[]): void {
  for (const [index, passage] of passages.entries()) {
    const { text, page } = passage;
    const { readings, takesHyphen } = joints[index] ?? PARAGRAPH_END;
    const [guess, ...others] = readings;
    if (result.pages.at(-1)?.[1] !== page + 1) result.pages.push([result.text.length, page + 1]);
    const start = result.text.length;
    result.text += takesHyphen ? text.slice(0, -1) : text;
    for (const trace of result.traces ? tracesOf(passage, start) : []) {
      const end = Math.min(trace.end, result.text.length);
      if (end > trace.start) result.traces!.push({ ...trace, end });
    }
    if (others.length > 0) result.doubts.push([result.text.length, guess, ...others]);
    result.text += guess;
  }
}
