import type { Diff } from '../../src/core.js';
import type { DocumentDiff } from '../../src/document-diff.js';
import { element } from '../../src/element/common/dom.js';
import { COMMON_MESSAGES, translator } from '../../src/element/common/messages.js';
import type { TextDiff } from '../../src/index.js';
import type { Counts } from '../../src/layout/changes.js';
import { type Reading, readingOf } from '../../src/layout/fragments.js';
import { stopsOf, withRewraps } from '../../src/layout/rewraps.js';
import { withBidiSpelledOut } from '../../src/layout/symbols.js';
import { type FileChange, formatPatch } from '../../src/patch.js';

// What stands at the top of a printout or a saved page, so that it can be read without the site.

/** Labels with their values. One without a value is left out. */
export type Facts = Record<string, string | undefined>;

const IGNORABLE = {
  ignoreCase: 'case',
  ignoreWhitespace: 'whitespace',
  ignoreTypography: 'typography',
  ignoreUnicodeForm: 'Unicode form',
} as const;

export function readingAsShown(diff: Diff, { markRewraps }: TextDiff): Reading {
  return markRewraps ? readingOf(diff) : withRewraps(readingOf(diff));
}

export function textsFacts(result: TextDiff, caveats: readonly string[]): Facts {
  const { diff } = result;
  // As in the toolbar, re-wraps are not counted.
  const counts = diff && { ...result.counts!, changes: stopsOf(readingAsShown(diff, result)).length };
  const notes = diff?.approximate ? [translator(COMMON_MESSAGES)('approximate'), ...caveats] : caveats;
  return {
    Old: result.oldName || 'Old text',
    New: result.newName || 'New text',
    ...changeFacts(result, counts),
    Note: notes.join(' '),
  };
}

export function documentsFacts(result: DocumentDiff, caveats: readonly string[]): Facts {
  // What the element says above the redline, such as that markup differs which it does not show.
  const notices = Array.from(result.shadowRoot?.querySelectorAll('[part=notice]') ?? [], (each) => each.textContent);
  return {
    Old: result.oldName || 'Old document',
    New: result.newName || 'New document',
    ...changeFacts(result, result.counts),
    Note: [...notices, ...caveats].join(' '),
  };
}

function changeFacts(result: TextDiff | DocumentDiff, counts: Counts | undefined): Facts {
  const translate = translator(COMMON_MESSAGES);
  const names = ['changes', 'wordsAdded', 'wordsRemoved', 'wordsMoved'] as const;
  const ignored = Object.entries(IGNORABLE).filter(([option]) => result[option as keyof typeof IGNORABLE]);
  return {
    Changes: counts && names.map((name) => translate(name, { count: counts[name] })).join(', '),
    Ignored: ignored.map(([, label]) => label).join(', '),
  };
}

export function filesFacts(names: Facts, changes: readonly FileChange[] | undefined, ignoreWhitespace: boolean): Facts {
  const totals = changes && formatPatch(changes, { format: 'stat' }).trim().split('\n').at(-1)!.trim();
  return { ...names, Changes: totals === '' ? 'None' : totals, Ignored: ignoreWhitespace ? 'whitespace' : undefined };
}

/** The facts, today's date and the legend. `summary.css` styles it. */
export function summaryOf(facts: Facts): HTMLElement {
  const date = new Date().toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
  const list = element('dl', {});
  for (const [label, value] of Object.entries({ ...facts, Compared: date })) {
    if (value) list.append(element('dt', {}, label), element('dd', {}, withBidiSpelledOut(value)));
  }
  const legend = element('p', {});
  legend.append(element('del', {}, 'removed'), ' ', element('ins', {}, 'added'), ' ');
  legend.append(element('span', {}, 'moved'), ' ', element('span', {}, '◀ ▶'), ' where moved text was');
  const summary = element('div', { class: 'summary' });
  summary.append(list, legend);
  return summary;
}
