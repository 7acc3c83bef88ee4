import type { DiffOptions, Level } from '../../engine/types.js';
import type { ClipRule, Reach } from '../../layout/clip.js';
import { STYLESHEET } from './stylesheet.js';

/** They describe the engine's own levels, which run instead of them until one is replaced. */
const SPLITS: Record<Level, RegExp> = {
  paragraph: /\n{2,}/g,
  line: /\n/g,
  sentence: /[.!?।؟] +|[。！？]/g,
  chunk: /\]\]|\}\}|>|:\/\//g,
  word: /[\p{L}\p{N}\p{M}_]+|[^]/gu,
  character: /[^]/gu,
};

const span = (classes: string, rest = ''): string => `<span class="${classes}" title="{title}"${rest}>`;
const BLOCK_ID = ' id="wikEdDiffBlock{number}"';
const MARK_ID = ' id="wikEdDiffMark{number}"';
const COLORED_MARK = 'wikEdDiffMark wikEdDiffMark{number}';

const DEFAULTS = {
  fullDiff: false,
  showBlockMoves: true,
  charDiff: true,
  repeatedDiff: true,
  recursiveDiff: true,
  recursionMax: 10,
  unlinkBlocks: true,
  unlinkMax: 5,
  blockMinLength: 3,
  coloredBlocks: false,
  noUnicodeSymbols: false,
  stripTrailingNewline: true,
  debug: false,
  timer: false,
  debugTime: false,
  unitTesting: false,

  clipHeadingLeft: 1500,
  clipParagraphLeftMax: 1500,
  clipParagraphLeftMin: 500,
  clipLineLeftMax: 1000,
  clipLineLeftMin: 500,
  clipBlankLeftMax: 1000,
  clipBlankLeftMin: 500,
  clipCharsLeft: 500,
  clipLinesLeftMax: 10,
  clipHeadingRight: 1500,
  clipParagraphRightMax: 1500,
  clipParagraphRightMin: 500,
  clipLineRightMax: 1000,
  clipLineRightMin: 500,
  clipBlankRightMax: 1000,
  clipBlankRightMin: 500,
  clipCharsRight: 500,
  clipLinesRightMax: 10,
  clipSkipLines: 5,
  clipSkipChars: 1000,

  cssMarkLeft: '◀',
  cssMarkRight: '▶',
  stylesheet: STYLESHEET,
  regExp: { split: SPLITS },

  msg: {
    'wiked-diff-empty': '(No difference)',
    'wiked-diff-same': '=',
    'wiked-diff-ins': '+',
    'wiked-diff-del': '-',
    'wiked-diff-block-left': '◀',
    'wiked-diff-block-right': '▶',
    'wiked-diff-block-left-nounicode': '<',
    'wiked-diff-block-right-nounicode': '>',
    'wiked-diff-error': 'Error: the diff does not give both texts back.',
  },

  htmlCode: {
    containerStart: '<div class="wikEdDiffContainer" id="wikEdDiffContainer">',
    containerEnd: '</div>',
    fragmentStart: '<pre class="wikEdDiffFragment">',
    fragmentEnd: '</pre>',
    separator: '<div class="wikEdDiffSeparator"></div>',
    noChangeStart: '<div class="wikEdDiffNoChange" title="{title}">',
    noChangeEnd: '</div>',
    insertStart: span('wikEdDiffInsert'),
    insertStartBlank: span('wikEdDiffInsert wikEdDiffInsertBlank'),
    insertEnd: '</span>',
    deleteStart: span('wikEdDiffDelete'),
    deleteStartBlank: span('wikEdDiffDelete wikEdDiffDeleteBlank'),
    deleteEnd: '</span>',
    blockStart: span('wikEdDiffBlock', BLOCK_ID),
    blockColoredStart: span('wikEdDiffBlock wikEdDiffBlock{number}', BLOCK_ID),
    blockEnd: '</span>',
    markLeft: `${span('wikEdDiffMarkLeft{nounicode}', MARK_ID)}</span>`,
    markLeftColored: `${span(`wikEdDiffMarkLeft{nounicode} ${COLORED_MARK}`, MARK_ID)}</span>`,
    markRight: `${span('wikEdDiffMarkRight{nounicode}', MARK_ID)}</span>`,
    markRightColored: `${span(`wikEdDiffMarkRight{nounicode} ${COLORED_MARK}`, MARK_ID)}</span>`,
    newline: '<span class="wikEdDiffNewline">\n</span>',
    tab: '<span class="wikEdDiffTab"><span class="wikEdDiffTabSymbol"></span>\t</span>',
    space: '<span class="wikEdDiffSpace"><span class="wikEdDiffSpaceSymbol"></span> </span>',
    omittedChars: '<span class="wikEdDiffOmittedChars">…</span>',
    errorStart: '<div class="wikEdDiffError" title="{title}">',
    errorEnd: '</div>',
  },
};

export type WikEdDiffConfig = typeof DEFAULTS;

declare const wikEdDiffConfig: unknown;

/** The defaults, with the page's `wikEdDiffConfig` merged in. */
export function freshConfig(): WikEdDiffConfig {
  return merge(merge({}, DEFAULTS), typeof wikEdDiffConfig === 'object' ? wikEdDiffConfig : {}) as WikEdDiffConfig;
}

function merge(target: Record<string, unknown>, source: object | null): Record<string, unknown> {
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    Object.prototype.toString.call(value) === '[object Object]';
  for (const [name, value] of Object.entries(source ?? {})) {
    if (name === '__proto__' || value === undefined) continue;
    const known = target[name];
    target[name] = isPlain(value) ? merge(isPlain(known) ? known : {}, value) : value;
  }
  return target;
}

/** Pages fill settings from form fields, so a number may come as a string. */
const count = (value: number): number => Math.max(0, Math.floor(Number(value)) || 0);

export function diffOptionsOf(config: WikEdDiffConfig): DiffOptions {
  const levels = Object.keys(SPLITS) as Level[];
  const replaced = levels.filter((level) => config.regExp.split[level] !== SPLITS[level]);
  return {
    detectMoves: Boolean(config.showBlockMoves),
    refineWords: Boolean(config.charDiff),
    repeatPasses: Boolean(config.repeatedDiff),
    maxGapDepth: config.recursiveDiff ? count(config.recursionMax) : 0,
    maxUnlinkPasses: config.unlinkBlocks ? count(config.unlinkMax) : 0,
    minMoveWords: Math.max(2, count(config.blockMinLength)),
    splitters: Object.fromEntries(replaced.map((level) => [level, config.regExp.split[level]])),
  };
}

/** `Left` is the left end of an unchanged stretch, which follows a change. */
export function clipRuleOf(config: WikEdDiffConfig): ClipRule {
  const reach = (end: 'Left' | 'Right'): Reach => ({
    stops: [
      { at: 'heading', min: 0, max: count(config[`clipHeading${end}`]) },
      { at: 'paragraph', min: count(config[`clipParagraph${end}Min`]), max: count(config[`clipParagraph${end}Max`]) },
      { at: 'line', min: count(config[`clipLine${end}Min`]), max: count(config[`clipLine${end}Max`]) },
      { at: 'blank', min: count(config[`clipBlank${end}Min`]), max: count(config[`clipBlank${end}Max`]) },
    ],
    characters: count(config[`clipChars${end}`]),
    lines: count(config[`clipLines${end}Max`]),
  });
  return {
    afterChange: reach('Left'),
    beforeChange: reach('Right'),
    minCharacters: count(config.clipSkipChars),
    minLines: count(config.clipSkipLines),
  };
}
