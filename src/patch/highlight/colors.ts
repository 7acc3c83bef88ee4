const NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white', '', 'default'];
const ATTRIBUTES = ['reset', 'bold', 'dim', 'italic', 'ul', 'blink', '', 'reverse', '', 'strike'];

/** Turns a colour as git's config spells it, such as `black #ffaaaa ul`, into an ANSI code. A code passes through. */
export function ansiCode(option: string, spelling: string): string {
  if (typeof spelling !== 'string') throw new TypeError(`${option} must be a string`);
  if (spelling.startsWith('\x1b')) return spelling;
  const attributes: number[] = [];
  const colors: string[] = [];
  for (const word of spelling.toLowerCase().match(/\S+/g) ?? []) {
    const attribute = ATTRIBUTES.indexOf(word.replace(/^no-?(?=.)/, ''));
    const color = colors.length < 2 ? colorCode(word, colors.length === 0 ? 30 : 40) : undefined;
    // One code ends both bold and dim.
    if (attribute >= 0) attributes.push(word.startsWith('no') ? 20 + Math.max(2, attribute) : attribute);
    else if (color !== undefined) colors.push(color);
    else throw new RangeError(`${option} has "${word}", which is not a colour or an attribute that fits there`);
  }
  const codes = [...attributes, ...colors.filter(Boolean)];
  return codes.length > 0 ? `\x1b[${codes.join(';')}m` : '';
}

/** `base` is 30 for the text and 40 for its background. */
function colorCode(word: string, base: number): string | undefined {
  if (word === 'normal') return '';
  const named = word === 'bright' ? -1 : NAMES.indexOf(word.replace(/^bright/, ''));
  if (named >= 0) return `${base + named + (word.startsWith('bright') ? 60 : 0)}`;
  if (/^\d+$/.test(word) && Number(word) < 256) return `${base + 8};5;${Number(word)}`;
  const channels = /^#[\da-f]{6}$/.test(word)
    ? word.match(/\w\w/g)
    : /^#[\da-f]{3}$/.test(word)
      ? word.match(/\w/g)
      : null;
  return channels ? `${base + 8};2;${channels.map((hex) => parseInt(hex.padEnd(2, hex), 16)).join(';')}` : undefined;
}
