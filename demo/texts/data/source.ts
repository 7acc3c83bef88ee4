export interface Source {
  /** What a message calls it. */
  name: string;
  text: string;
}

/** Names the line of an offset into the text. */
export function faultAt({ name, text }: Source, offset: number, format: string, fault: string): Error {
  const line = text.slice(0, offset).split(/\r\n?|\n/).length;
  return new SyntaxError(`${name} is not valid ${format}: line ${line} ${fault}.`);
}
