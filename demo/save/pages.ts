import type { DocumentDiff } from '../../src/document-diff.js';
import { countOr } from '../../src/element/common/attributes.js';
import type { FilesDiff } from '../../src/files-diff.js';
import { escapeHtml } from '../../src/format/escape.js';
import { unfoldingHtml } from '../../src/format/html-unfolding.js';
import { rewrapNotice } from '../../src/format/html.js';
import diffStyles from '../../src/format/style.css?raw';
import type { TextDiff } from '../../src/index.js';
import { DEFAULT_CONTEXT, VIEWS } from '../../src/layout/folds.js';
import { withBidiSpelledOut } from '../../src/layout/symbols.js';
import { compareFiles, formatPatch } from '../../src/patch.js';
import { filesHtml } from '../../src/patch/write/html.js';
import pageStyles from './saved-page.css?raw';
import { DEFAULT_OPTIONS, type Options, type State } from '../state/stored-texts.js';
import summaryStyles from './summary.css?raw';
import { type Facts, readingAsShown, summaryOf } from './summary.js';
import type { Content } from '../inputs/text-box.js';

/** A saved page is opened from a disk or a mail, where the site's own policy does not hold. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

function page(title: string, facts: Facts, body: string, styles = ''): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<style>${diffStyles}${summaryStyles}${pageStyles}${styles}</style>
<main>
<h1>${escapeHtml(title)}</h1>
${summaryOf(facts).outerHTML}
${body}
</main>
</html>
`;
}

const titleOf = (facts: Facts): string => withBidiSpelledOut(`${facts.Old} → ${facts.New}`);

const noChanges = ({ Note }: Facts): string =>
  Note ? '<p>No change was found in what is compared.</p>' : '<p>There are no changes.</p>';

/** Undefined while there is no result. */
export async function documentsPage(result: DocumentDiff, facts: Facts): Promise<string | undefined> {
  if (result.hidden) return undefined;
  const { body, styles } = (await import('./saved-redline.js')).savedRedline(result.toHtml());
  return page(titleOf(facts), facts, body, styles);
}

/** Undefined while there is no result. */
export function textsPage(result: TextDiff, facts: Facts): string | undefined {
  const { diff, full, context, prose, dir } = result;
  if (!diff || result.hidden) return undefined;
  const view = VIEWS.includes(result.view) ? result.view : 'inline';
  const reading = readingAsShown(diff, result);
  const heading = (label: string, name = ''): string =>
    `<div><b>${label}</b> <bdi>${escapeHtml(withBidiSpelledOut(name))}</bdi></div>`;
  const parts = [
    reading.changes.length === 0 ? noChanges(facts) : rewrapNotice(reading),
    view === 'split'
      ? `<div class="headings">${heading('Old', result.oldName)}${heading('New', result.newName)}</div>`
      : '',
    unfoldingHtml(reading, { context: full ? Infinity : countOr(context, DEFAULT_CONTEXT), prose }, view),
  ];
  const attributes = `class="texts ${prose ? 'prose' : 'code'}"${dir && ` dir="${dir}"`}`;
  return page(titleOf(facts), facts, `<div ${attributes}>${parts.join('')}</div>`);
}

export function filesPage({ changes, view, context, ignoreWhitespace }: FilesDiff, facts: Facts): string | undefined {
  const look = {
    view: view === 'stat' ? 'unified' : view,
    context: countOr(context, DEFAULT_CONTEXT),
    ignoreWhitespace,
  };
  return changes && page('Changed files', facts, filesHtml(changes, look));
}

/** Two files that were opened and not edited go in as their own bytes. Otherwise the patch is of the texts, in UTF-8. */
export function textsPatch(old: Content, now: Content): Uint8Array {
  const name = (old.bytes && old.name) || 'text.txt';
  const [before, after] = [old, now].map((side) => new Map([[name, old.bytes && now.bytes ? side.bytes! : side.text]]));
  const changes = compareFiles(before, after, { text: true });
  if (changes.length === 0) throw new Error('The texts are the same, so there is no patch to save.');
  return formatPatch(changes, { bytes: true });
}

/** The name for the new text as a file of its own, which is plain text whatever it was read from. */
export function textFileName({ name = 'new.txt' }: Content): string {
  return name.replace(/\.(docx|pdf)$/i, '.txt');
}

/** Options that are no attribute of an element. */
const SITE_OPTIONS = ['syntax', 'kind', 'rejectButtons', 'asDocuments'];
/** Those that `<document-diff>` has too. */
const DOCUMENT_OPTIONS = /^(view|full|ignore(?!Whitespace)|colorMoves|noMoves|dir)/;

export function embedCode({ mode, options }: State, isProse: boolean): string {
  const isPatch = mode === 'patch';
  const isDocument = !isPatch && options.asDocuments;
  const attributes = (Object.keys(options) as (keyof Options)[])
    .filter((name) => !isDocument || DOCUMENT_OPTIONS.test(name))
    .filter(
      (name) =>
        options[name] !== DEFAULT_OPTIONS[name] && name.startsWith('patch') === isPatch && !SITE_OPTIONS.includes(name),
    )
    .map((name) => {
      const attribute = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`).replace('patch-', '');
      return options[name] === true ? ` ${attribute}` : ` ${attribute}="${escapeHtml(String(options[name]))}"`;
    });
  const ofTexts = isDocument
    ? ['document-diff', 'old-src="old.html" new-src="new.html" toolbar']
    : ['text-diff', `old-src="old.txt" new-src="new.txt" toolbar ${isProse ? 'prose' : 'mark-rewraps'}`];
  const [tag, sources] = isPatch ? ['files-diff', 'src="changes.patch"'] : ofTexts;
  return `<script src="${tag}.min.js"></script>\n<${tag} ${sources}${attributes.join('')}></${tag}>`;
}
