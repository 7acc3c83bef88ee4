import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

export function digestOf(content: Uint8Array | string): string {
  return bytesToHex(sha256(typeof content === 'string' ? new TextEncoder().encode(content) : content));
}

/** The account of what a file shows in Word and its HTML does not. */
export class LeftOut {
  readonly #contents = new Map<string, string[]>();
  /** How many characters were read so far, apart from blanks. */
  #place = 0;
  #look = '';

  /** `kind` is its name in the notice. */
  add(kind: string, content: string): void {
    const contents = this.#contents.get(kind) ?? [];
    contents.push(content);
    this.#contents.set(kind, contents);
  }

  /** For what means something else at another place in the text. */
  addHere(kind: string, content: string): void {
    this.add(kind, `${this.#place} ${content}`);
  }

  /** Notes where the look of the text changes, which does not depend on how Word has cut it into runs. */
  passText(text: string, look: string): void {
    const { length } = text.replace(/\s+/g, '');
    if (length === 0) return;
    if (look !== this.#look) this.addLook(look);
    this.#look = look;
    this.#place += length;
  }

  addLook(look: string): void {
    this.addHere('fonts and colours', look);
  }

  get notices(): string[] {
    const kinds = [...this.#contents.keys()].sort();
    return kinds.length > 0 ? [`Left out of the comparison: ${kinds.join('; ')}.`] : [];
  }

  get digest(): string {
    return this.#contents.size > 0 ? digestOf(JSON.stringify([...this.#contents])) : '';
  }
}
