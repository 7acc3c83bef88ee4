import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { zlibSync } from 'fflate';
import { toUtf8 } from '../bytes.js';

export const ID_LENGTH = 40;

/** git's name for some content; all zeros for a file that is not there. */
export function blobId(content: Uint8Array | undefined): string {
  if (!content) return '0'.repeat(ID_LENGTH);
  return bytesToHex(
    sha1
      .create()
      .update(toUtf8(`blob ${content.length}\0`))
      .update(content)
      .digest(),
  );
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE_85 = `0123456789${LETTERS}!#$%&()*+-;<=>?@^_\`{|}~`;

/** Content as a binary patch holds it: deflated, in lines of base 85 that each start with a letter for their length. */
export function literal(content: Uint8Array = new Uint8Array(0)): string {
  const deflated = zlibSync(content);
  let text = `literal ${content.length}\n`;
  for (let start = 0; start < deflated.length; start += LETTERS.length) {
    const line = deflated.subarray(start, start + LETTERS.length);
    text += LETTERS[line.length - 1];
    for (let at = 0; at < line.length; at += 4) {
      const word = ((line[at] << 24) | (line[at + 1] << 16) | (line[at + 2] << 8) | line[at + 3]) >>> 0;
      for (let power = 85 ** 4; power >= 1; power /= 85) text += BASE_85[Math.floor(word / power) % 85];
    }
    text += '\n';
  }
  return `${text}\n`;
}
