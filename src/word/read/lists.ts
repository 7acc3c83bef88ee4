import { type Content, joinedBlocks, startTag } from './content.js';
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
}

const itemTagOf = ({ tag }: OpenList): string => (tag === 'dl' ? 'dd' : 'li');

/** Word's lists are flat paragraphs with a level. Those whose label is text are indented by `dl`, which prints none. */
export function nestLists(blocks: readonly Block[]): Content {
  const open: OpenList[] = [];
  let html = '';
  const closeWhile = (shouldClose: (list: OpenList) => boolean): void => {
    while (open.length > 0 && shouldClose(open.at(-1)!)) {
      const list = open.pop()!;
      html += `</${itemTagOf(list)}></${list.tag}>`;
    }
  };
  for (const block of blocks) {
    const { label } = block;
    if (!label || (!label.list && label.level === 0)) {
      closeWhile(() => true);
      html += block.html;
      continue;
    }
    const { level } = label;
    const tag = label.list?.tag ?? 'dl';
    const { type, number } = label.list?.tag === 'ol' ? label.list : {};
    const goesOn = (list: OpenList): boolean =>
      list.level === level && list.tag === tag && list.type === type && list.nextNumber === number;
    closeWhile((list) => list.level >= level && !goesOn(list));
    if (open.at(-1)?.level === level) {
      html += `</${itemTagOf(open.at(-1)!)}>`;
    } else {
      open.push({ level, tag, type });
      html += startTag(tag, { type: type === '1' ? undefined : type, start: number === 1 ? undefined : number });
    }
    const list = open.at(-1)!;
    if (number !== undefined) list.nextNumber = number + 1;
    html += `<${itemTagOf(list)}>${block.html}`;
  }
  closeWhile(() => true);
  return { html, text: joinedBlocks(blocks).text };
}
