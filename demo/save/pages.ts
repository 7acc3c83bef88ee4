import { render } from 'lit';
import type { TextDiff } from 'text-diff-element';
import { toHtml } from 'text-diff-element/core';
import type { FilesDiff } from 'text-diff-element/files-diff';
import { filesToHtml } from 'text-diff-element/patch';
import diffStyles from 'text-diff-element/style.css?raw';
import { escapeHtml } from '../inputs/html.js';
import { runsAgainstPage } from '../shell/direction.js';
import { t } from '../shell/language.js';
import type { Mode, ResultElement } from '../shell/mode.js';
import { tell } from '../shell/messages.js';
import { state } from '../state/state.js';
import { shownPdfs } from '../texts/pair.js';
import { hasDecisions } from '../texts/review/decisions.js';
import { POLICY } from './policy.js';
import { download, finishedResult } from './save.js';
import pageStyles from './saved-page.css?raw';
import redlineStyles from './saved-redline.css?raw';
import { savedRedline } from './saved-redline.js';
import summaryStyles from './summary.css?raw';
import { type Facts, summaryOf, withBidiSpelledOut } from './summary.js';

export async function savePage(mode: Mode): Promise<void> {
  const result = await finishedResult(mode);
  const facts = mode.facts!();
  // A saved page has the text of PDFs, and not their pages.
  if (shownPdfs() && state.mode === 'texts') facts.Note = `${facts.Note} ${t('save.pdfText')}`.trim();
  download(pageOf(result, facts), 'changes.html', 'text/html');
  if (state.mode === 'texts' && (hasDecisions() || state.review.comments.length > 0)) tell(t('review.notSaved'));
}

function pageOf(result: ResultElement, facts: Facts): string {
  if ('patch' in result) return page(t('saved.files'), facts, filesBody(result));
  const title = withBidiSpelledOut(`${facts.Old} → ${facts.New}`);
  if ('toHtml' in result) return page(title, facts, savedRedline(result.toHtml()), redlineStyles);
  return page(title, facts, textsBody(result as TextDiff, facts));
}

function page(title: string, facts: Facts, body: string, styles = ''): string {
  const holder = document.createElement('div');
  render(summaryOf(facts), holder);
  const summary = holder.firstElementChild!.outerHTML.replace(/<!--.*?-->/g, '');
  const { lang, dir: pageDirection } = document.documentElement;
  return `<!doctype html>
<html lang="${escapeHtml(lang)}" dir="${pageDirection}"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<style>${diffStyles}${summaryStyles}${pageStyles}${styles}</style>
<main>
<h1>${escapeHtml(title)}</h1>
${summary}
${runsAgainstPage() ? `<div dir="ltr">${body}</div>` : body}
</main>
</html>
`;
}

function textsBody(result: TextDiff, { Note }: Facts): string {
  const { diff, view, full, context, prose, markRewraps, dir } = result;
  if (!diff) throw new Error(t('save.noResult'));
  const heading = (label: string, name = ''): string =>
    `<div><b>${label}</b> <bdi>${escapeHtml(withBidiSpelledOut(name))}</bdi></div>`;
  const noChanges = `<p>${t(Note ? 'saved.noneFound' : 'saved.noChanges')}</p>`;
  const headings = `<div class="headings">${heading(t('fact.Old'), result.oldName)}${heading(t('fact.New'), result.newName)}</div>`;
  const parts = [
    result.counts!.changes === 0 ? noChanges : '',
    view === 'split' ? headings : '',
    toHtml(diff, { view, full, context, prose, markRewraps, unfoldable: true }),
  ];
  return `<div${dir && ` dir="${dir}"`}>${parts.join('')}</div>`;
}

function filesBody({ changes, view, context, ignoreWhitespace }: FilesDiff): string {
  if (!changes) throw new Error(t('save.noResult'));
  return filesToHtml(changes, { view: view === 'stat' ? 'unified' : view, context, ignoreWhitespace });
}
