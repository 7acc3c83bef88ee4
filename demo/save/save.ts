import { save } from '../../src/element/common/save.js';
import { FilesDiff } from '../../src/files-diff.js';
import { TextDiff } from '../../src/index.js';
import { documentsPage, filesPage, textsPage } from './pages.js';
import { find } from '../shell/messages.js';
import { documentsFacts, type Facts, filesFacts, summaryOf, textsFacts } from './summary.js';
import type { Workbench } from '../texts/texts.js';

// The result as something to hand on: a saved page or a printout.

function factsOf(bench: Workbench): Facts {
  const { result } = bench;
  if (result instanceof TextDiff) return textsFacts(result, bench.caveats);
  if (!(result instanceof FilesDiff)) return documentsFacts(result, bench.caveats);
  const names =
    bench.mode === 'patch'
      ? { Patch: bench.patch.label || 'Pasted text' }
      : { Old: bench.oldFolder.folder?.name, New: bench.newFolder.folder?.name };
  return filesFacts(names, result.changes, result.ignoreWhitespace);
}

async function pageOf(bench: Workbench): Promise<string | undefined> {
  const { result } = bench;
  if (result instanceof TextDiff) return textsPage(result, factsOf(bench));
  if (result instanceof FilesDiff) return filesPage(result, factsOf(bench));
  return documentsPage(result, factsOf(bench));
}

export async function savePage(bench: Workbench): Promise<void> {
  await bench.documents.ready;
  await bench.result.updateComplete;
  const html = await pageOf(bench);
  if (!html) throw new Error('There is no result to save yet.');
  save(html, 'changes.html', 'text/html');
}

/** Call it once the elements are on the page: they finish their work for a print first, as they listened first. */
export function setUpPrinting(bench: Workbench): void {
  const summarise = (): void => {
    const { result } = bench;
    // Unlike a saved page, a printout has only the files that pass the filter.
    const filter = result instanceof FilesDiff && result.filter.trim();
    const facts = { ...factsOf(bench), Printed: filter ? `only the files whose path has “${filter}”` : undefined };
    find('#print-summary').replaceChildren(result.hidden ? '' : summaryOf(facts));
  };
  addEventListener('beforeprint', summarise);
  matchMedia('print').addEventListener('change', summarise);
}
