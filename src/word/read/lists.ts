import { elementOf, type SourceNode } from '../../document/source.js';
import { type Content, joinedBlocks } from './content.js';
import type { Label } from './numbering.js';

export interface Block extends Content {
  /** Set if it is an item of a list. */
  readonly label?: Label;
}

interface OpenList {
  readonly level: number;
  readonly tag: 'ul' | 'ol' | 'dl';
  readonly type?: string;
  nextNumber?: number;
  readonly items: SourceNode[];
  /** The content of its last item, where a deeper list goes. */
  lastItem: SourceNode[];
}

const itemTagOf = ({ tag }: OpenList): string => (tag === 'dl' ? 'dd' : 'li');

/** Word's lists are flat paragraphs with a level. Those whose label is text are indented by `dl`, which prints none. */
export function nestLists(blocks: readonly Block[]): Content {
  const open: OpenList[] = [];
  const nodes: SourceNode[] = [];
  const closeWhile = (shouldClose: (list: OpenList) => boolean): void => {
    while (open.length > 0 && shouldClose(open.at(-1)!)) open.pop();
  };
  for (const block of blocks) {
    const { label } = block;
    if (!label || (!label.list && label.level === 0)) {
      closeWhile(() => true);
      for (const node of block.nodes) nodes.push(node);
      continue;
    }
    const { level } = label;
    const tag = label.list?.tag ?? 'dl';
    const { type, number } = label.list?.tag === 'ol' ? label.list : {};
    const goesOn = (list: OpenList): boolean =>
      list.level === level && list.tag === tag && list.type === type && list.nextNumber === number;
    closeWhile((list) => list.level >= level && !goesOn(list));
    if (open.at(-1)?.level !== level) {
      const items: SourceNode[] = [];
      const attributes = { type: type === '1' ? undefined : type, start: number === 1 ? undefined : number };
      (open.at(-1)?.lastItem ?? nodes).push(elementOf(tag, items, attributes));
      open.push({ level, tag, type, items, lastItem: [] });
    }
    const list = open.at(-1)!;
    if (number !== undefined) list.nextNumber = number + 1;
    list.lastItem = [...block.nodes];
    list.items.push(elementOf(itemTagOf(list), list.lastItem));
  }
  return { ...joinedBlocks(blocks), nodes };
}
