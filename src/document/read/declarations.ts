// A `style` attribute is read as text, since a page's security policy may keep the browser from reading it.
import { isHarmlessProperty } from './harmless.js';

/** The values of properties, by their names. */
export type Declarations = Map<string, string>;

/** A string, an address, a comment, letters that cannot begin an address, or any other character. */
const TOKEN = /"[^"]*"?|'[^']*'?|url\([^"')]*\)?|\/\*.*?(?:\*\/|$)|[-\da-tv-z]+|\\?./gis;
const IMPORTANT = / ?! ?important$/i;

const SIDES = ['top', 'right', 'bottom', 'left'];
const LONGHANDS = new Map([
  ['font', ['family', 'size', 'style', 'variant', 'weight']],
  ['margin', SIDES],
  ['padding', SIDES],
  ['border', [...SIDES, 'color', 'style', 'width']],
  ['background', ['color', 'image']],
  ['list-style', ['type', 'position', 'image']],
  ['text-decoration', ['line', 'style', 'color', 'thickness']],
]);

/** Longhands that are read as their shorthand, where they stand without it. */
const SYNONYMS = new Map([
  ['text-decoration-line', 'text-decoration'],
  ['background-color', 'background'],
]);

/** The declarations that hold in the end. Their order is then of no account. */
export function declarationsOf(style: string): Declarations {
  const declarations: Declarations = new Map();
  const important = new Set<string>();
  for (const part of partsOf(style)) {
    const [, written, value] = /^([^:]*):?(.*)$/s.exec(part)!.map((each) => each.trim());
    const name = written.startsWith('--') ? written : written.toLowerCase();
    if (!part.trim() || isHarmlessProperty(name)) continue;
    if (IMPORTANT.test(value)) important.add(name);
    else if (important.has(name)) continue;
    // A shorthand resets its longhands.
    for (const longhand of LONGHANDS.get(name) ?? []) {
      if (!important.has(`${name}-${longhand}`)) declarations.delete(`${name}-${longhand}`);
    }
    declarations.set(name, value.replace(IMPORTANT, ''));
  }
  for (const [longhand, shorthand] of SYNONYMS) {
    if (!declarations.has(longhand) || declarations.has(shorthand)) continue;
    declarations.set(shorthand, declarations.get(longhand)!);
    declarations.delete(longhand);
  }
  return declarations;
}

/** Cuts at semicolons, drops comments, and leaves one blank where there were several and none after a comma. */
function partsOf(style: string): string[] {
  const parts = [''];
  let last = '';
  for (const [token] of style.matchAll(TOKEN)) {
    const isBlank = token.startsWith('/*') || token.trim() === '';
    if (token === ';') parts.push('');
    else if (!isBlank) parts[parts.length - 1] += token;
    else if (last !== ' ' && last !== ',') parts[parts.length - 1] += ' ';
    last = isBlank ? ' ' : token;
  }
  return parts;
}

/** Removes a declaration if `read` makes something of it. What is left in the end is not shown. */
export function take<Value>(
  declarations: Declarations,
  name: string,
  read: (value: string) => Value | undefined,
): Value | undefined {
  const written = declarations.get(name);
  const value = written === undefined ? undefined : read(written.toLowerCase());
  if (value !== undefined) declarations.delete(name);
  return value;
}

export const oneOf =
  (...allowed: string[]) =>
  (value: string): string | undefined =>
    allowed.includes(value) ? value : undefined;
