import 'text-diff-element';
import { changesOf, diff, type Diff } from 'text-diff-element/core';
import 'text-diff-element/document-diff';
import 'text-diff-element/files-diff';
import { compareFiles, formatPatch, parseDiffOptions } from 'text-diff-element/patch';
import { readPdf, textOnlyHtml } from 'text-diff-element/pdf';
import 'text-diff-element/text-merge';
import { WikEdDiff } from 'text-diff-element/wiked';
import { readWord } from 'text-diff-element/word';

const view = document.createElement('text-diff');
view.addEventListener('diff-ready', ({ detail }) => changesOf(detail satisfies Diff));
view.addEventListener('click', ({ clientX }) => clientX);
document.createElement('files-diff').addEventListener('files-ready', ({ detail }) => detail[0].newPath);
document.createElement('document-diff').addEventListener('diff-ready', ({ detail }) => detail[0].page);
document.createElement('text-merge').addEventListener('merge-change', ({ detail }) => detail.openConflicts);
export const asElement: HTMLElement = view;

export const patch: string = formatPatch(compareFiles(new Map(), new Map(), parseDiffOptions('-M')));
export const html: string = new WikEdDiff().diff('a', 'b');
export const pair: string[] = await textOnlyHtml(await readPdf(new Blob()), await readWord(new Blob()));

// @ts-expect-error There is no such view.
view.view = 'wide';
// @ts-expect-error There is no such option.
diff('a', 'b', { ignorecase: true });
