import { html, type TemplateResult } from 'lit';
import type { FilesDiff } from 'text-diff-element/files-diff';
import type { PdfDiff } from 'text-diff-element/pdf-diff';
import { marks, pageMarks } from '../shell/controls.js';
import { t, wording } from '../shell/language.js';

// What stands at the top of a printout or a saved page, so that it can be read without the site.

type FactName = 'Old' | 'New' | 'Patch' | 'Changes' | 'Ignored' | 'Note' | 'Printed' | 'Compared';

/** One without a value is left out. */
export type Facts = Partial<Record<FactName, string>>;

export type PairElement = HTMLElementTagNameMap['text-diff' | 'document-diff'];

const IGNORABLE = {
  ignoreCase: 'ignored.case',
  ignoreWhitespace: 'ignored.whitespace',
  ignoreTypography: 'ignored.typography',
  ignoreUnicodeForm: 'ignored.unicodeForm',
} as const;

/** A name must not turn the text around it: U+202E shows 100 as 001. */
export const withBidiSpelledOut = (text: string): string =>
  text.replace(/[\u202a-\u202e\u2066-\u2069]/g, (control) => `⟨U+${control.charCodeAt(0).toString(16).toUpperCase()}⟩`);

export function pairFacts(result: PairElement | PdfDiff, caveats: readonly string[]): Facts {
  const isText = 'diff' in result;
  const ignored = Object.entries(IGNORABLE).filter(([option]) => result[option as keyof typeof IGNORABLE]);
  return {
    Old: result.oldName || t(isText ? 'texts.old' : 'saved.oldDocument'),
    New: result.newName || t(isText ? 'texts.new' : 'saved.newDocument'),
    Changes: result.counts && countsInWords(result.counts),
    Ignored: ignored.map(([, label]) => t(label)).join(', '),
    Note: [...notesOf(result), ...caveats].join(' '),
  };
}

/** As in the toolbar, re-wraps are not counted. */
function countsInWords({ changes, rewraps = 0, ...words }: NonNullable<PairElement['counts']>): string {
  const { wordsAdded: added, wordsRemoved: removed, wordsMoved: moved } = words;
  return t('saved.wordCounts', { count: changes - rewraps, added, removed, moved });
}

function notesOf(result: PairElement | PdfDiff): string[] {
  if ('diff' in result) return result.diff?.approximate ? [t('saved.approximate')] : [];
  // What the element says above the redline, such as that markup differs which it does not show.
  return Array.from(result.shadowRoot?.querySelectorAll('[part=notice]') ?? [], (each) => each.textContent);
}

export function filesFacts(names: Facts, { changes, ignoreWhitespace }: FilesDiff): Facts {
  const lines = (kind: 'added' | 'removed'): number => changes!.reduce((sum, change) => sum + change[kind], 0);
  const totals = (): string =>
    t('saved.fileCounts', { count: changes!.length, added: lines('added'), removed: lines('removed') });
  const Changes = changes && (changes.length > 0 ? totals() : t('saved.none'));
  return { ...names, Changes, Ignored: ignoreWhitespace ? t('ignored.whitespace') : undefined };
}

/** The facts, today's date and the legend. `summary.css` styles it. */
export function summaryOf(facts: Facts, isOnPages = false): TemplateResult {
  const date = new Date().toLocaleString(wording().lang, { dateStyle: 'long', timeStyle: 'short' });
  const rows = Object.entries({ ...facts, Compared: date }).map(
    ([label, value]) =>
      value &&
      html`<dt>${t(`fact.${label as FactName}`)}</dt>
        <dd>${withBidiSpelledOut(value)}</dd>`,
  );
  const moves = html`<span class="moved">◀ ▶</span> ${t('legend.whereMovedWas')}`;
  return html`<div class="summary">
    <dl>${rows}</dl>
    <p class="legend">${marks()} ${isOnPages ? pageMarks() : moves}</p>
  </div>`;
}
