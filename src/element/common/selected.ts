// What the user has selected within a shadow root, in terms of the texts that it was drawn from.
import { firstIndex } from '../../engine/search.js';
import type { Side } from '../../layout/fragments.js';
import { type DrawnPart, drawnIn } from './origins.js';

/** A selection is told once it has stood still for so long. */
export const SELECTION_PAUSE_MS = 120;

/** Chromium gives a shadow root its own selection. */
export function selectionIn(root: ShadowRoot): Selection {
  return (root as { getSelection?: () => Selection }).getSelection?.() ?? getSelection()!;
}

/** Firefox splits a selection at what cannot be selected, and Safari must be asked. */
export function selectedRange(root: ShadowRoot): Range | undefined {
  const selection = selectionIn(root);
  let ranges: AbstractRange[] = Array.from({ length: selection.rangeCount }, (_, index) => selection.getRangeAt(index));
  if (!root.contains(selection.anchorNode)) ranges = composedRanges(selection, root);
  const [first, last] = [ranges[0], ranges.at(-1)];
  if (!last || !root.contains(first.startContainer) || !root.contains(last.endContainer)) return undefined;
  const range = new Range();
  range.setStart(first.startContainer, first.startOffset);
  range.setEnd(last.endContainer, last.endOffset);
  return range.collapsed ? undefined : range;
}

function composedRanges(selection: Selection, root: ShadowRoot): StaticRange[] {
  if (!selection.getComposedRanges) return [];
  try {
    return selection.getComposedRanges({ shadowRoots: [root] });
  } catch {
    // Safari 17 follows an earlier draft, in which the roots are the arguments.
    return selection.getComposedRanges(root as GetComposedRangesOptions);
  }
}

export function sideOf(node: Node | null): Side | undefined {
  const holder = node instanceof Element ? node : node?.parentElement;
  return holder?.closest<HTMLElement>('[data-side]')?.dataset.side as Side | undefined;
}

/** Of two columns, only the one that the selection starts in counts. */
export function selectedParts(root: ShadowRoot, range: Range): DrawnPart[] {
  const all = drawnIn(range.commonAncestorContainer);
  const lengthOf = (node: Node): number => (node instanceof Text ? node.length : node.childNodes.length);
  const from = firstIndex(all.length, (index) => range.comparePoint(all[index].node, lengthOf(all[index].node)) >= 0);
  const to = firstIndex(all.length, (index) => range.comparePoint(all[index].node, 0) > 0);
  const parts = all.slice(from, to).flatMap((part) => {
    const start = part.node === range.startContainer ? part.start + range.startOffset : part.start;
    const end = part.node === range.endContainer ? part.start + range.endOffset : part.end;
    return end > start ? { ...part, start, end } : [];
  });
  if (!root.querySelector('.content')?.matches('.split')) return parts;
  const column = sideOf(selectionIn(root).anchorNode) ?? parts.at(0)?.side;
  return parts.filter(({ side }) => side === column);
}
