import { stepOfKey } from '../src/element/common/navigation.js';
import { save } from '../src/element/common/save.js';
import type { Stepping } from '../src/element/common/toolbar.js';
import '../src/files-diff.js';
import { EXAMPLES } from './inputs/examples.js';
import { embedCode, textFileName, textsPatch } from './save/pages.js';
import { keep, kept } from './state/kept.js';
import { attempt, copy, find, tell, warn } from './shell/messages.js';
import { savePage, setUpPrinting } from './save/save.js';
import { fragmentOf, stateOf } from './state/share-link.js';
import { DEFAULT_OPTIONS, type State, stateWith } from './state/stored-texts.js';
import { setUpTheme } from './shell/theme.js';
import { Workbench } from './texts/texts.js';

const KEEP_DELAY_MS = 500;

let keepTimer: ReturnType<typeof setTimeout> | undefined;

const bench = new Workbench(() => {
  clearTimeout(keepTimer);
  keepTimer = setTimeout(keepState, KEEP_DELAY_MS);
});

function keepState(): void {
  const isKept = keep(bench.state);
  warn(isKept ? [] : ['The browser has no room to keep these texts, so a reload would lose them.'], 'storage');
}

function replaceState(next: Partial<State>): void {
  bench.state = stateWith(bench.state, next);
}

async function showExample(name: string): Promise<void> {
  const { options, ...texts } = EXAMPLES[name] ?? (await import('./texts/documents/example.js')).FORMATTED_CONTRACT;
  const { view, syntax, kind, dir, asDocuments } = DEFAULT_OPTIONS;
  replaceState({ ...texts, options: { ...bench.state.options, view, syntax, kind, dir, asDocuments, ...options } });
}

async function openLink(): Promise<void> {
  const shared = await stateOf(location.hash);
  if (!shared) return;
  const { old, new: now, patch } = shared;
  const texts = shared.mode === 'patch' ? { patch } : { old, new: now };
  replaceState({
    mode: shared.mode,
    options: shared.options,
    files: shared.files,
    originals: shared.originals,
    ...texts,
  });
  // Otherwise a reload would put the link's texts back over any edits.
  if (keep(bench.state)) history.replaceState(null, '', location.pathname + location.search);
}

const copyText = (): Promise<boolean> => copy(bench.new.content.text, 'New text');
const saveText = (): void => save(bench.new.content.text, textFileName(bench.new.content), 'text/plain;charset=utf-8');

const ACTIONS: Record<string, () => unknown> = {
  swap: () => bench.swap(),
  undo: () => bench.restore(),
  try: () => showExample('wiki'),
  clear: () => {
    for (const box of [bench.old, bench.new]) box.stopOpening();
    if (bench.mode !== 'folders') return replaceState(bench.mode === 'patch' ? { patch: '' } : { old: '', new: '' });
    for (const box of [bench.oldFolder, bench.newFolder]) box.set(undefined);
  },
  share: () => {
    // A link holds only what is on show.
    const state = stateWith(bench.state, bench.mode === 'patch' ? { old: '', new: '' } : { patch: '' });
    return copy(new URL(fragmentOf(state), location.href).href, 'Link with your texts');
  },
  'copy-text': copyText,
  'save-text': saveText,
  'copy-result': async () => {
    // The message may be far above.
    if (await copyText()) find('#rejections [role=status]').textContent = 'Copied';
  },
  'save-result': saveText,
  'save-word': async () => (await import('./save/word.js')).saveTrackedWord(bench),
  'save-html': () => savePage(bench),
  'save-patch': () => {
    const [old, now] = [bench.old.content, bench.new.content];
    save(textsPatch(old, now) as BlobPart, 'changes.patch', 'text/x-diff');
    if (old.bytes && !now.bytes && old.encoding !== 'utf-8')
      tell(`The patch is in UTF-8, so it fits ${old.name} once that is saved as UTF-8.`);
  },
  print: () => print(),
  embed: () => copy(embedCode(bench.state, bench.textResult.prose), 'Embed code'),
};

for (const [id, action] of Object.entries(ACTIONS)) find(`#${id}`).onclick = () => attempt(action);

const examples = find<HTMLSelectElement>('#example');
examples.onchange = () => {
  void attempt(() => showExample(examples.value));
  examples.value = '';
  // In the menu, n and p would choose another example.
  find('.result').focus({ preventScroll: true });
};

addEventListener('keydown', (event) => {
  const by = stepOfKey(event);
  if (!by || bench.result.hidden) return;
  event.preventDefault();
  (bench.result as Partial<Stepping>)[by > 0 ? 'next' : 'previous']?.();
});

for (const menu of document.querySelectorAll<HTMLDetailsElement>('.menu')) {
  addEventListener(
    'click',
    ({ target }) => (menu.open &&= menu.contains(target as Node) && !(target instanceof HTMLButtonElement)),
  );
  menu.onkeydown = ({ key }) => void (menu.open &&= key !== 'Escape');
}

// A file that misses its box would otherwise replace the page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}
addEventListener('pagehide', keepState);
addEventListener('hashchange', () => attempt(openLink));

setUpTheme(find('#theme'));
setUpPrinting(bench);
bench.state = kept() ?? bench.state;
if (!bench.state.old) bench.old.field.focus();
void attempt(openLink);
