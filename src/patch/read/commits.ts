import { fromByteString } from '../bytes.js';
import { decodeText } from '../decode.js';
import type { Commit } from '../types.js';
import type { Cursor } from './cursor.js';

/** Reads the head of a commit, from `git log` or from a mail, if one is next. */
export function readCommit(cursor: Cursor): Commit | undefined {
  if (cursor.peek(1).startsWith('diff --')) {
    const oneLine = cursor.accept(/^([\da-f]{7,64}) (.*)/s);
    if (oneLine) return { id: oneLine[1], subject: oneLine[2] };
  }
  const hasFields = /^[A-Z][\w-]*: /.test(cursor.peek(1));
  const start = hasFields && cursor.accept(/^(commit|From) ([\da-f]{7,64})\b/);
  if (!start) return undefined;

  const fields = new Map<string, string>();
  for (let field; (field = cursor.accept(/^([A-Z][\w-]*): *(.*)/s));) {
    let value = field[2];
    for (let folded; (folded = cursor.accept(/^[ \t]+(\S.*)/s));) value += ` ${folded[1]}`;
    fields.set(field[1], decodeWords(value));
  }
  cursor.accept(/^\s*$/);
  const subject = fields.get('Subject')?.replace(/^\[[^\]]*\] */, '') ?? cursor.accept(/^ {4}(.*)/s)?.[1] ?? '';
  return {
    id: start[2],
    subject,
    author: fields.get('Author') ?? fields.get('From'),
    date: fields.get('Date') ?? fields.get('AuthorDate'),
  };
}

/** Mail headers spell other characters than ASCII as `=?UTF-8?q?caf=C3=A9?=`. */
function decodeWords(value: string): string {
  return value.replace(
    /=\?([\w-]+)\?([bq])\?([^?\s]*)\?=(?: (?==\?))?/gi,
    (word, charset: string, kind: string, data: string) => {
      const unquote = (): string =>
        data
          .replaceAll('_', ' ')
          .replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
      try {
        return decodeText(fromByteString(kind.toLowerCase() === 'b' ? atob(data) : unquote()), charset).text;
      } catch {
        return word;
      }
    },
  );
}
