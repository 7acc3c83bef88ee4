import { fromByteString } from '../bytes.js';
import { decodeText } from '../decode.js';
import type { Commit } from '../types.js';
import type { Cursor } from './cursor.js';

/** Reads the head of a commit, from `git log` or from a mail, if one is next. */
export function readCommit(cursor: Cursor): Commit | undefined {
  const oneLine = cursor.accept(/^([\da-f]{7,64}) (.*)/s);
  if (oneLine) return { id: oneLine[1], subject: oneLine[2] };
  const isLog = /^(Author:|Merge:|tree|gpg:) /.test(cursor.peek(1));
  const start = cursor.accept(isLog ? /^commit ([\da-f]{7,64})\b/ : /^From ([\da-f]{40,64}) /);
  const isBareMail =
    cursor.peek().startsWith('From: ') && [1, 2, 3].some((ahead) => cursor.peek(ahead).startsWith('Subject: '));
  if (!start && !isBareMail) return undefined;

  const fields = new Map<string, string>();
  for (let field; (field = cursor.accept(/^([\w-]+(?=:)|tree|parent|author|committer):? *(.*)/s));) {
    let value = field[2];
    for (let folded; (folded = cursor.accept(/^[ \t]+(\S.*)/s));) value += ` ${folded[1]}`;
    fields.set(field[1], decodeWords(value));
  }
  cursor.accept(/^\s*$/);
  const subject = fields.get('Subject')?.replace(/^\[[^\]]*\] */, '') ?? cursor.accept(/^ {4}(.*)/s)?.[1] ?? '';
  if (fields.has('Subject')) skipMessage(cursor);
  return {
    id: start?.[1] ?? '',
    subject,
    author: fields.get('Author') ?? fields.get('From'),
    date: fields.get('Date') ?? fields.get('AuthorDate'),
  };
}

/** A mail's message is not indented, and may quote anything. Without the line that ends it, it cannot be told from the patch. */
function skipMessage(cursor: Cursor): void {
  for (let ahead = 0; cursor.at + ahead < cursor.lines.length; ahead++) {
    if (/^(From [\da-f]{40,64} |From: )/.test(cursor.peek(ahead)) && ahead > 0) return;
    if (/^(---$|diff --git )/.test(cursor.peek(ahead))) return void (cursor.at += ahead);
  }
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
