import { stepOfKey } from '../../src/element/common/navigation.js';
import { save } from '../../src/element/common/save.js';
import '../../src/text-merge.js';
import { attempt, copy, find, tell, warn } from '../shell/messages.js';
import { setUpTheme } from '../shell/theme.js';
import { type KeptMerge, keepMerge, keptMerge } from '../state/stored-merge.js';
import { DOCUMENT_NAME, MergeWorkbench } from './merge.js';

const KEEP_DELAY_MS = 300;
const NOT_KEPT = 'The browser cannot keep these texts and choices, so a reload would lose them.';

const bench = new MergeWorkbench(onChange);
const { view } = bench;
let keepTimer: ReturnType<typeof setTimeout> | undefined;

function onChange(): void {
  find('#undo').hidden = !bench.displaced;
  for (const id of ['#copy', '#save']) find<HTMLButtonElement>(id).disabled = Boolean(view.hidden);
  clearTimeout(keepTimer);
  keepTimer = setTimeout(keep, KEEP_DELAY_MS);
}

function keep(): boolean {
  const isKept = keepMerge(bench.state);
  warn(isKept ? [] : [NOT_KEPT], 'storage');
  return isKept;
}

/** Open conflicts go out with markers, since my wording alone would drop theirs in silence. */
async function mergedText(): Promise<{ text: string; remark: string }> {
  await view.updateComplete;
  const text = view.withMarkers(bench.labels);
  if (text === undefined) throw new Error('There is no merged text.');
  const count = view.openConflicts;
  const open = count === 1 ? 'One conflict is still open, and is' : `${count} conflicts are still open, and are`;
  return { text, remark: count ? ` ${open} written with git’s markers.` : '' };
}

async function copyMerged(): Promise<void> {
  const { text, remark } = await mergedText();
  if (await copy(text, 'Merged text')) tell(`Merged text copied.${remark}`);
}

async function saveMerged(): Promise<void> {
  const { text, remark } = await mergedText();
  const { name, encoding = 'utf-8' } = bench.model;
  // What was read from a Word file or a PDF is plain text now.
  const fileName = name?.replace(DOCUMENT_NAME, '.txt') ?? 'merged.txt';
  save(text, fileName, 'application/octet-stream');
  tell(`Saved as ${fileName}${encoding === 'utf-8' ? '' : `, in UTF-8 rather than ${encoding}`}.${remark}`);
}

setUpTheme(find('#theme'));
find('#example').onclick = () => bench.loadExample();
find('#clear').onclick = () => bench.clear();
find('#undo').onclick = () => bench.bringBack();
find('#copy').onclick = () => attempt(copyMerged);
find('#save').onclick = () => attempt(saveMerged);
find('.modes').onchange = ({ target }) => {
  bench.mode = (target as HTMLInputElement).value as KeptMerge['mode'];
  bench.show();
};

// The element hears these keys only while it has the focus.
addEventListener('keydown', (event) => {
  const step = stepOfKey(event);
  if (step === 1) view.next();
  if (step === -1) view.previous();
});
// A file dropped beside a box would take the place of the page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}
addEventListener('pagehide', keep);
addEventListener('beforeunload', (event) => {
  if (!keep() && !view.hidden) event.preventDefault();
});

const kept = keptMerge();
if (kept) bench.restore(kept);
find<HTMLInputElement>(`[name=mode][value=${bench.mode}]`).checked = true;
