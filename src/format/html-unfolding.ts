import type { Fold, Folding, FoldOf, View } from '../layout/folds.js';
import type { Reading } from '../layout/fragments.js';
import { inlineLayout } from '../layout/inline.js';
import { finish } from '../layout/steps.js';
import { tableLayout } from '../layout/table.js';
import { flowingHtml, foldLabelHtml, hasRightToLeft } from './html-inline.js';
import { wrappingTableHtml } from './html-table.js';

/** A diff as HTML that holds all of the texts. Each fold is a `<details>`, so it opens without script. */
export function unfoldingHtml(reading: Reading, folding: Folding, view: View): string {
  return `<div class="diff unfoldable${folding.prose ? ' prose' : ''}">${contentHtml(reading, folding, view)}</div>`;
}

function contentHtml(reading: Reading, folding: Folding, view: View): string {
  if (view === 'inline') {
    const mayRunBack = hasRightToLeft(reading);
    return withFolds(finish(inlineLayout(reading, folding)), 'word', (run) => flowingHtml(reading, run, mayRunBack));
  }
  const table = finish(tableLayout(reading, folding));
  return withFolds(table.items, folding.prose ? 'word' : 'line', (run) => wrappingTableHtml(table, run, view));
}

function withFolds<Item extends { kind: string }>(
  items: readonly (Item | FoldOf<Item>)[],
  unit: 'word' | 'line',
  htmlOf: (run: Item[]) => string,
): string {
  const isFold = (item: Item | Fold): item is FoldOf<Item> => item.kind === 'fold';
  let html = '';
  let run: Item[] = [];
  const closeRun = (): void => {
    if (run.length > 0) html += htmlOf(run);
    run = [];
  };
  for (const item of items) {
    if (isFold(item)) {
      closeRun();
      const [label, hidden] = [foldLabelHtml(item, unit), item.hidden()];
      // A patch does not have the text between its hunks.
      if (hidden.length === 0) html += `<p class="gap-title">${label}</p>`;
      else html += `<details><summary>${label}</summary>${htmlOf(hidden)}</details>`;
    } else {
      run.push(item);
    }
  }
  closeRun();
  return html;
}
