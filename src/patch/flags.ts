import type { PatchOptions } from './options.js';

const SWITCHES: [names: string, options: PatchOptions][] = [
  ['-p -u --patch --unified', { format: 'patch' }],
  ['--stat', { format: 'stat' }],
  ['--numstat', { format: 'numstat' }],
  ['--name-status', { format: 'name-status' }],
  ['--no-renames', { renames: false, copies: false }],
  ['--find-copies-harder', { copies: 'harder' }],
  ['-R', { reverse: true }],
  ['-w --ignore-all-space', { ignoreWhitespace: true }],
  ['-b --ignore-space-change', { ignoreWhitespace: 'amount' }],
  ['--ignore-space-at-eol', { ignoreWhitespace: 'trailing' }],
  ['-a --text', { text: true }],
  ['--binary', { binary: true }],
  ['--full-index', { fullIndex: true }],
  ['--abbrev', { abbrev: 7 }],
  ['--quiet', { quick: true }],
];

/** Flags whose value may also be the next argument. */
const TAKES_NEXT = ['-S', '-l', '-U', '--'];

const SCORE = String.raw`(\d*\.?\d+%?)?`;

const VALUED: [pattern: RegExp, read: (values: string[], earlier: PatchOptions) => PatchOptions][] = [
  [
    new RegExp(`^(?:-M|--find-renames=?)${SCORE}$`),
    ([score], earlier) => ({ renames: percent(score) || true, ...(earlier.copies === true && { copies: false }) }),
  ],
  [
    new RegExp(`^(?:-C|--find-copies=?)${SCORE}$`),
    ([score], earlier) => ({ renames: percent(score) || true, copies: earlier.copies ? 'harder' : true }),
  ],
  [
    new RegExp(`^(?:-B|--break-rewrites=?)${SCORE}(?:/${SCORE})?$`),
    ([apart, gone]) => ({ rewrites: percent(gone) ?? true, ...(apart && { breakThreshold: percent(apart) }) }),
  ],
  [/^-l(\d+)$/, ([limit]) => ({ renameLimit: Number(limit) })],
  [/^(?:-U|--unified=)(\d+)$/, ([lines]) => ({ context: Number(lines) })],
  [/^--abbrev=(\d+)$/, ([digits]) => ({ abbrev: Number(digits) })],
  [/^-S(.+)$/s, ([pickaxe]) => ({ pickaxe })],
];

/** Reads git's diff flags, from a list or from a command line, into options for `compareFiles` and `formatPatch`. */
export function parseDiffOptions(flags: string | readonly string[]): PatchOptions {
  const words = typeof flags === 'string' ? splitWords(flags) : Array.isArray(flags) ? [...flags] : [flags];
  const options: PatchOptions = {};
  while (words.length > 0) {
    const word: unknown = words.shift();
    if (typeof word !== 'string') throw new TypeError('flags must be a string or a list of strings');
    if (TAKES_NEXT.includes(word) && words.length === 0 && word !== '--') throw new TypeError(`${word} needs a value`);
    if (word === '--' || !word.startsWith('-')) {
      const prefix = word === '--' ? words.shift() : word;
      if (options.prefix !== undefined) throw new TypeError(`${prefix} is a second path; there can be only one`);
      if (/[*?]/.test(prefix ?? ''))
        throw new TypeError(`${prefix} is a pattern; only a file or a folder can be named`);
      if (prefix !== undefined) options.prefix = prefix;
    } else {
      Object.assign(options, readFlag(TAKES_NEXT.includes(word) ? word + words.shift() : word, options));
    }
  }
  return options;
}

function readFlag(flag: string, earlier: PatchOptions): PatchOptions {
  const known = SWITCHES.find(([names]) => names.split(' ').includes(flag));
  if (known?.[1].format && (earlier.format ?? known[1].format) !== known[1].format) {
    throw new TypeError(`${flag} asks for a second format; write one at a time`);
  }
  if (known) return known[1];
  for (const [pattern, read] of VALUED) {
    const match = pattern.exec(flag);
    if (match) return read(match.slice(1), earlier);
  }
  const cluster = /^(-[puRwba])([a-zA-Z].*)$/s.exec(flag);
  if (cluster) return { ...readFlag(cluster[1], earlier), ...readFlag(`-${cluster[2]}`, earlier) };
  throw new TypeError(`${flag} is not a known flag`);
}

/** Without a percent sign the digits follow a decimal point: `-M5` is 50%, and `-M05` is 5%. */
function percent(score: string | undefined): number | undefined {
  if (!score) return undefined;
  const value = score.endsWith('%') ? parseFloat(score) : Number(`${score.includes('.') ? '' : '0.'}${score}e2`);
  return Math.min(100, value);
}

function splitWords(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}
