import type { Diff } from '../engine/types.js';
import type { Range } from './clip.js';

export interface Blank extends Range {
  kind: 'space' | 'tab' | 'newline' | 'return' | 'wide' | 'hidden';
}

/** In the order of `KINDS`. A joiner or selector that builds an emoji shows in the emoji. */
const BLANKS =
  /( +)|(\t)|(\r\n)|([\r\n])|((?! )\p{Zs})|((?!\u200d\p{ExtPict}|[\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}\u034f\u3164])/gu;
const KINDS = ['space', 'tab', 'return', 'newline', 'wide', 'hidden'] as const;

/** The characters of changed text that need a symbol to be seen. A single space beside a word needs none. */
export function blanksIn(text: string, { start, end }: Range): Blank[] {
  const changed = text.slice(start, end);
  const blanks: Blank[] = [];
  for (const match of changed.matchAll(BLANKS)) {
    const kind = KINDS[match.indexOf(match[0], 1) - 1];
    const from = match.index;
    const to = from + match[0].length;
    const isBesideWord = /\S/.test(changed.slice(Math.max(0, from - 1), to + 1));
    if (match[0] !== ' ' || !isBesideWord) blanks.push({ kind, start: start + from, end: start + to });
  }
  return blanks;
}

const LINE_ENDINGS = { CRLF: /\r\n/, LF: /(?<!\r)\n/, CR: /\r(?!\n)/ };

/** The kinds of line ending that each text has, such as "CRLF" and "LF", if those differ. */
export function differingLineEndings({ oldText, newText }: Diff): [string, string] | undefined {
  if (!oldText.includes('\r') && !newText.includes('\r')) return undefined;
  const [before, after] = [oldText, newText].map((text) =>
    Object.entries(LINE_ENDINGS)
      .flatMap(([name, pattern]) => (pattern.test(text) ? name : []))
      .join(' + '),
  );
  return before && after && before !== after ? [before, after] : undefined;
}
