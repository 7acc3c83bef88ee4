import { html, nothing, type TemplateResult } from 'lit';
import type { Decided, Decisions, DiffSelection, Highlighter } from 'text-diff-element';
import { colorByNames } from '../colors/code-colors.js';
import { labelOf } from '../inputs/box.js';
import { load, properties } from '../shell/elements.js';
import { t } from '../shell/language.js';
import type { Options } from '../state/options.js';
import { memoized, redraw, setOptions, state } from '../state/state.js';
import { noChangeMessages } from './caveats.js';
import { pair, reading, shownPdfs, showsCode, showsDocuments } from './pair.js';
import { revealInList } from './review/change-list.js';
import { placedComments } from './review/comments.js';
import { decisions, setDecisions } from './review/decisions.js';
import { element, isReviewing, tellShown } from './review/shown.js';

const colorAsCode: Highlighter = (text, side) => {
  const names = pair().map(({ name }) => name);
  return colorByNames(text, side === 'old' ? names : names.reverse());
};

/** Another object of messages would have it all drawn again. */
const textMessages = memoized((equal?: string) => (equal ? { equal, equalButIgnored: equal } : {}));
const documentMessages = memoized(noChangeMessages);
const tableMessages = memoized(() => ({ equal: t('table.equal'), equalButIgnored: t('table.equal') }));

function sharedOptions(): Partial<Options> {
  const { ignoreCase, ignoreTypography, ignoreUnicodeForm, noMoves, colorMoves } = state.options;
  return { ignoreCase, ignoreTypography, ignoreUnicodeForm, noMoves, colorMoves };
}

function reviewing(isOnShow: boolean): { review: boolean; decisions?: Decisions } {
  return isOnShow ? { review: isReviewing(), decisions: decisions() } : { review: false, decisions: undefined };
}

function onCurrent(): void {
  tellShown({ current: element().currentIndex, listStart: undefined });
  queueMicrotask(revealInList);
}

const onSelect = ({ detail }: CustomEvent<DiffSelection | null>): void => tellShown({ selection: detail });
const onDecide = ({ detail }: CustomEvent<Decided>): void => setDecisions(detail);

export function textResult(): TemplateResult {
  const { view, full, ignoreWhitespace, context, tabSize, strictLineEndings, noWrap, dir, ...own } = state.options;
  const [old, now] = pair();
  const isText = reading() === 'text';
  const json = reading() === 'json' ? state.prepared?.sides : undefined;
  const isCode = showsCode();
  const inputs = {
    oldText: isText ? old.text : (json?.[0] ?? ''),
    newText: isText ? now.text : (json?.[1] ?? ''),
    ...reviewing(!showsDocuments()),
    oldName: labelOf(old),
    newName: labelOf(now),
    messages: textMessages(json ? t('json.equal') : noChangeMessages([old, now], false).equal),
  };
  const look = {
    prose: !isCode,
    markRewraps: isCode,
    highlighter: own.syntax ? colorAsCode : undefined,
  };
  return html`<text-diff
    toolbar
    class=${isCode ? 'code' : ''}
    dir=${dir || nothing}
    ?hidden=${isText ? !old.text && !now.text : !json}
    ${properties({ ...inputs, ...look, ...sharedOptions(), context, tabSize, strictLineEndings, noWrap })}
    ${properties({ view, full, ignoreWhitespace }, setOptions)}
    @diff-current=${onCurrent}
    @diff-select=${onSelect}
    @diff-decide=${onDecide}
    >${showsDocuments() ? '' : placedComments()}</text-diff
  >`;
}

/** It comes with the reader of PDFs, which has been loaded by the time that there are two. */
let locateFile: ((path: string) => string | undefined) | undefined;

async function loadPages(): Promise<void> {
  [{ locateFile }] = await Promise.all([import('../inputs/pdfjs-files.js'), load('pdf-diff')]);
  redraw();
}

export function pdfResult(): TemplateResult {
  const files = shownPdfs();
  if (files && !locateFile) void loadPages();
  const [old, now] = (locateFile && files) || [];
  const inputs = { locateFile, oldFile: old?.pdf, newFile: now?.pdf, oldName: old?.name, newName: now?.name };
  return html`<pdf-diff
    toolbar
    ?hidden=${!files}
    ${properties({ ...inputs, ...sharedOptions() })}
    ${properties({ full: state.options.full }, setOptions)}
    @diff-ready=${redraw}
    @diff-current=${onCurrent}
  ></pdf-diff>`;
}

export function documentResult(): TemplateResult {
  const { view, full, dir } = state.options;
  const shown = showsDocuments() && state.prepared?.sides ? state.prepared : undefined;
  const [oldHtml, newHtml] = shown?.sides ?? ['', ''];
  const [oldName, newName] = shown?.pair.map(labelOf) ?? [];
  const messages = shown?.reading === 'documents' ? documentMessages(shown.pair, true) : tableMessages();
  return html`<document-diff
    toolbar
    dir=${dir || nothing}
    ?hidden=${!shown}
    ${properties({ oldHtml, newHtml, oldName, newName, messages, ...sharedOptions(), ...reviewing(showsDocuments()) })}
    ${properties({ view: view === 'split' ? view : 'inline', full } as const, setOptions)}
    @diff-current=${onCurrent}
    @diff-select=${onSelect}
    @diff-decide=${onDecide}
    >${showsDocuments() ? placedComments() : ''}</document-diff
  >`;
}
