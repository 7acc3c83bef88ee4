import { diff } from '../../engine/diff.js';
import { checkObject, MAX_TEXT_LENGTH } from '../../engine/options.js';
import type { Range } from '../../layout/clip.js';
import { Column } from '../../layout/columns.js';
import { readingOf, type Side } from '../../layout/fragments.js';
import { NO_LINE, rowsOf } from '../../layout/rows.js';
import { finish } from '../../layout/steps.js';
import { splitLines } from '../bytes.js';
import { forView } from '../hunks.js';
import { HunkCounter } from '../read/hunk.js';
import { ANSI, graphWidths } from '../read/terminal.js';
import { ansiCode } from './colors.js';

/**
 * diff-highlight's settings, spelled as in git's config. With `Highlight` and `Reset` a line keeps its colours;
 * with `Normal` and `Highlight` it loses them. The new side defaults to the old, and the old to reverse video.
 */
export type HighlightColors = Partial<Record<`${Side}${'Normal' | 'Highlight' | 'Reset'}`, string>>;

type Theme = Record<'normal' | 'highlight' | 'reset', string | undefined>;

interface BodyLine {
  index: number;
  /** Characters before its text: the graph and the sign. */
  margin: number;
  text: string;
}

const RESET = '\x1b[m';

/** Returns the patch with ANSI highlights on the words that changed within its lines, and otherwise as it was. */
export function highlightPatch(text: string, colors: HighlightColors = {}): string {
  if (typeof text !== 'string') throw new TypeError('text must be a string');
  const themes = themesOf(colors);
  const lines = splitLines(text);
  for (const run of changedRuns(lines.map((line) => line.replace(ANSI, '')))) {
    const [oldText, newText] = [run.old, run.new].map((side) => forView(side.map((line) => line.text)));
    if (!oldText || !newText || Math.max(oldText.length, newText.length) > MAX_TEXT_LENGTH) continue;
    const reading = readingOf(diff(oldText, newText, { detectMoves: false }));
    const columns = [new Column(reading, 'old'), new Column(reading, 'new')] as const;
    // A line with no partner is new as a whole, and its sign says so already.
    for (const row of finish(rowsOf(reading, ...columns)).filter(
      (each) => each.old !== NO_LINE && each.new !== NO_LINE,
    )) {
      for (const column of columns) {
        const line = row[column.side];
        const { index, margin } = run[column.side][line];
        const shift = margin - column.starts[line];
        const ranges = column
          .piecesIn({ start: column.starts[line], end: column.contentEnd(line) })
          .filter(({ fragment, start, end }) => fragment.kind !== 'equal' && end > start)
          .map(({ start, end }) => ({ start: start + shift, end: end + shift }));
        lines[index] = paint(lines[index], margin - 1, ranges, themes[column.side]);
      }
    }
  }
  return lines.join('');
}

function themesOf(colors: HighlightColors): Record<Side, Theme> {
  checkObject('colors', colors);
  const unknown = Object.keys(colors).find((name) => !/^(old|new)(Normal|Highlight|Reset)$/.test(name));
  if (unknown) throw new TypeError(`${unknown} is not an option`);
  const themeOf = (side: Side, fallback: Theme): Theme => {
    const code = (name: keyof HighlightColors): string | undefined =>
      colors[name] === undefined ? undefined : ansiCode(name, colors[name]);
    return {
      normal: code(`${side}Normal`) ?? fallback.normal,
      highlight: code(`${side}Highlight`) ?? fallback.highlight,
      reset: code(`${side}Reset`) ?? fallback.reset,
    };
  };
  const old = themeOf('old', { normal: undefined, highlight: '\x1b[7m', reset: '\x1b[27m' });
  return { old, new: themeOf('new', old) };
}

/** Each unbroken run of removed and added lines. */
function changedRuns(plainLines: readonly string[]): Record<Side, BodyLine[]>[] {
  const widths = graphWidths(plainLines);
  const runs: Record<Side, BodyLine[]>[] = [];
  let counter: HunkCounter | undefined;
  let isInHunk = false;
  let isInRun = false;
  plainLines.forEach((whole, index) => {
    const line = whole.slice(widths[index]).replace(/\n$/, '');
    if (line.startsWith('\\')) return;
    // Counting tells a removed "-- x" from the next file's header. Past a wrong count, signs alone decide.
    const sign =
      counter?.count(line) ?? (isInHunk && !/^(--- |\+\+\+ |-- ?$)/.test(line) ? /^[ +-]/.exec(line)?.[0] : undefined);
    if (!sign) {
      counter = HunkCounter.from(line);
      isInHunk = line.startsWith('@@ ');
    }
    const side = !isInHunk ? undefined : sign === '-' ? 'old' : sign === '+' ? 'new' : undefined;
    if (side && !isInRun) runs.push({ old: [], new: [] });
    if (side) runs[runs.length - 1][side].push({ index, margin: widths[index] + 1, text: `${line.slice(1)}\n` });
    isInRun = Boolean(side);
  });
  return runs;
}

/** `signAt` and `ranges` count the characters that show, leaving out the line's own codes. */
function paint(line: string, signAt: number, ranges: readonly Range[], { normal, highlight, reset }: Theme): string {
  const replacesColors = normal !== undefined;
  const [on, off] = replacesColors ? [RESET + highlight, RESET + normal] : [highlight, reset];
  const ending = /\r?\n$/.exec(line)?.[0] ?? '';
  let painted = '';
  let shown = 0;
  let next = 0;
  let isOn = false;
  for (const [token] of line.slice(0, line.length - ending.length).matchAll(new RegExp(`${ANSI.source}|[^]`, 'g'))) {
    if (token.length > 1) {
      // The line's own codes may reset ours.
      if (!replacesColors || shown < signAt) painted += token + (isOn ? on : '');
      continue;
    }
    if (replacesColors && shown === signAt) painted += (signAt > 0 ? RESET : '') + normal;
    if (shown === ranges[next]?.start) [painted, isOn] = [painted + on, true];
    painted += token;
    if (++shown === ranges[next]?.end) [painted, isOn, next] = [painted + off, false, next + 1];
  }
  return painted + (replacesColors ? RESET : '') + ending;
}
