import { html } from 'lit';
import type { TextMerge } from 'text-diff-element/text-merge';
import { DOCUMENT_NAME } from '../inputs/kinds.js';
import { textBox } from '../inputs/text-box.js';
import { isCode } from '../inputs/text-kind.js';
import { warningsOn } from '../inputs/warnings.js';
import { download, finishedResult } from '../save/save.js';
import { button, tabs } from '../shell/controls.js';
import { load, properties } from '../shell/elements.js';
import { copy, tell } from '../shell/messages.js';
import type { Mode } from '../shell/mode.js';
import { keep } from '../state/kept.js';
import { changed, type Content, memoized, state } from '../state/state.js';
import { bringWorkBack, EXAMPLES, gatherDisplaced, inputs, replaceTexts, shownBoxes, takeChoices } from './work.js';

const SOURCES = { texts: 'Three texts', markers: 'File from git' };
const NO_ORIGINAL = 'The original is empty, so there is no telling who changed what.';
const MARKED_HINT =
  'Paste a file with git’s diff3 or zdiff3 markers, or drop it here. To get them: git checkout --conflict=diff3 FILE';

const element = (): TextMerge => document.querySelector('text-merge')!;
/** The text whose name and encoding the result takes after. */
const model = (): Content => state.boxes[state.merge.mode === 'texts' ? 'mine' : 'marked'].content;
const seemsCode = memoized(isCode);

function setSource(source: keyof typeof SOURCES): void {
  state.merge.mode = source;
  changed();
}

function warningsOnInput(content: Content): string[] {
  return DOCUMENT_NAME.test(content.name ?? '')
    ? [`Of ${content.name}, only the plain text is merged. Formats and images are left out.`]
    : warningsOn(content);
}

/** Open conflicts go out with markers, since my wording alone would drop theirs in silence. */
async function mergedText(): Promise<{ text: string; remark: string }> {
  await finishedResult(merge);
  const text = element().withMarkers(inputs().labels);
  if (text === undefined) throw new Error('There is no merged text.');
  const count = element().openConflicts;
  const open = count === 1 ? 'One conflict is still open, and is' : `${count} conflicts are still open, and are`;
  return { text, remark: count ? ` ${open} written with git’s markers.` : '' };
}

async function copyMerged(): Promise<void> {
  const { text, remark } = await mergedText();
  if (await copy(text, 'Merged text')) tell(`Merged text copied.${remark}`);
}

async function saveMerged(): Promise<void> {
  const { text, remark } = await mergedText();
  const { name, encoding = 'utf-8' } = model();
  // What was read from a Word file or a PDF is plain text now.
  const fileName = name?.replace(DOCUMENT_NAME, '.txt') ?? 'merged.txt';
  download(text, fileName, 'application/octet-stream');
  tell(`Saved as ${fileName}${encoding === 'utf-8' ? '' : `, in UTF-8 rather than ${encoding}`}.${remark}`);
}

addEventListener('beforeunload', (event) => {
  if (!keep('merge') && inputs().isComplete) event.preventDefault();
});

export const merge: Mode = {
  label: 'Merge',
  title: "merge two people's edits",
  element,
  problem: () => inputs().problem,
  legend: () => html`<span><kbd>n</kbd> <kbd>p</kbd> next and previous place to check</span>`,

  warnings: () => [
    ...shownBoxes().flatMap((box) => warningsOnInput(state.boxes[box].content)),
    ...(inputs().given.base === '' && state.merge.mode === 'texts' ? [NO_ORIGINAL] : []),
  ],

  update() {
    gatherDisplaced();
    if (state.mode === 'merge') void load('text-merge');
  },

  inputs: () =>
    html`${tabs({ name: 'source', label: 'What to merge' }, SOURCES, state.merge.mode, setSource)}
      <div class="inputs" ?hidden=${state.merge.mode !== 'texts'}>
        ${textBox('base', { label: 'Original', hint: 'Paste the text that you both started from, or drop a file here' })}
        ${textBox('mine', { label: 'Mine', hint: 'Paste your version, or drop a file here', partner: state.boxes.theirs })}
        ${textBox('theirs', { label: 'Theirs', hint: 'Paste their version, or drop a file here' })}
      </div>
      <div class="inputs" ?hidden=${state.merge.mode !== 'markers'}>
        ${textBox('marked', { label: 'File with conflict markers', hint: MARKED_HINT, isCode: true })}
      </div>`,

  actions: () =>
    html`${button('example', 'Example', () => replaceTexts(EXAMPLES))}
      ${button('clear', 'Clear', () => replaceTexts({}))}
      ${state.merge.displaced && button('undo', '↶ Bring my text back', bringWorkBack)}
      <span class="spacer"></span>
      ${button('copy', 'Copy merged text', copyMerged, inputs().isComplete)}
      ${button('save', 'Save merged text', saveMerged, inputs().isComplete)}`,

  result: () =>
    html`<text-merge
        class=${seemsCode(model()) ? 'code' : ''}
        ?hidden=${!inputs().isComplete}
        ${properties(inputs().given)}
        @merge-change=${() => takeChoices(element().choices)}
      ></text-merge>
      <p class="empty">Give the original and both versions of it, or try the example.</p>`,
};
