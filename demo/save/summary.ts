import { html, type TemplateResult } from 'lit';
import type { FilesDiff } from 'text-diff-element/files-diff';
import { MARKS } from '../shell/controls.js';

// What stands at the top of a printout or a saved page, so that it can be read without the site.

/** Labels with their values. One without a value is left out. */
export type Facts = Record<string, string | undefined>;

export type PairElement = HTMLElementTagNameMap['text-diff' | 'document-diff'];

const APPROXIMATE = 'These texts are hard to compare, so some changes are shown larger than they are.';
const IGNORABLE = {
  ignoreCase: 'case',
  ignoreWhitespace: 'whitespace',
  ignoreTypography: 'typography',
  ignoreUnicodeForm: 'Unicode form',
} as const;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A name must not turn the text around it: U+202E shows 100 as 001. */
export const withBidiSpelledOut = (text: string): string =>
  text.replace(/[\u202a-\u202e\u2066-\u2069]/g, (control) => `⟨U+${control.charCodeAt(0).toString(16).toUpperCase()}⟩`);

export function pairFacts(result: PairElement, caveats: readonly string[]): Facts {
  const noun = 'diff' in result ? 'text' : 'document';
  const ignored = Object.entries(IGNORABLE).filter(([option]) => result[option as keyof typeof IGNORABLE]);
  return {
    Old: result.oldName || `Old ${noun}`,
    New: result.newName || `New ${noun}`,
    Changes: result.counts && countsInWords(result.counts),
    Ignored: ignored.map(([, label]) => label).join(', '),
    Note: [...notesOf(result), ...caveats].join(' '),
  };
}

/** As in the toolbar, re-wraps are not counted. */
function countsInWords({ changes, rewraps = 0, ...words }: NonNullable<PairElement['counts']>): string {
  const added = `${counted(words.wordsAdded, 'word')} added`;
  return `${counted(changes - rewraps, 'change')}, ${added}, ${words.wordsRemoved} removed, ${words.wordsMoved} moved`;
}

function notesOf(result: PairElement): string[] {
  if ('diff' in result) return result.diff?.approximate ? [APPROXIMATE] : [];
  // What the element says above the redline, such as that markup differs which it does not show.
  return Array.from(result.shadowRoot?.querySelectorAll('[part=notice]') ?? [], (each) => each.textContent);
}

export function filesFacts(names: Facts, { changes, ignoreWhitespace }: FilesDiff): Facts {
  const lines = (kind: 'added' | 'removed'): number => changes!.reduce((sum, change) => sum + change[kind], 0);
  const totals = (): string =>
    `${counted(changes!.length, 'file')} changed, ${counted(lines('added'), 'line')} added, ${lines('removed')} removed`;
  const Changes = changes && (changes.length > 0 ? totals() : 'None');
  return { ...names, Changes, Ignored: ignoreWhitespace ? 'whitespace' : undefined };
}

/** The facts, today's date and the legend. `summary.css` styles it. */
export function summaryOf(facts: Facts): TemplateResult {
  const date = new Date().toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
  const rows = Object.entries({ ...facts, Compared: date }).map(
    ([label, value]) =>
      value &&
      html`<dt>${label}</dt>
        <dd>${withBidiSpelledOut(value)}</dd>`,
  );
  return html`<div class="summary">
    <dl>${rows}</dl>
    <p class="legend">${MARKS} <span class="moved">◀ ▶</span> where moved text was</p>
  </div>`;
}
