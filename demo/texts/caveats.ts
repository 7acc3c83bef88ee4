import { type Kind, kindOf } from '../inputs/kinds.js';
import type { Content } from '../state/state.js';

// What a comparison of documents does not cover, which the reader must be told.

const UNFORMATTED: Kind[] = ['pdf', 'text'];

/** A text without formats would differ from the other in each heading and each bold word. */
export function isTextOnly(pair: readonly Content[]): boolean {
  return pair.some((content) => content.text && UNFORMATTED.includes(kindOf(content)));
}

export function caveatsOn(pair: readonly Content[], asDocuments: boolean): string[] {
  const isOnBoth = (notice: string): boolean => pair.every(({ original }) => original?.notices.includes(notice));
  const onFiles = pair.flatMap(({ name, original }) =>
    (original?.notices ?? []).map((notice) => `${isOnBoth(notice) ? 'Each file' : name}: ${notice}`),
  );
  return [...new Set([...onScope(pair, asDocuments), ...onFiles])];
}

function onScope(pair: readonly Content[], asDocuments: boolean): string[] {
  const kinds = pair.map(kindOf);
  if (kinds.includes('pdf'))
    return [
      'Only the text of a PDF is compared: not its images, formatting, page numbers, or which column a cell is in.',
    ];
  if (!asDocuments)
    return kinds.includes('word') ? ['Only the text is compared: not formatting, links or images.'] : [];
  if (!isTextOnly(pair)) return [];
  return [`Only the text is compared, because the ${kinds[0] === 'text' ? 'old' : 'new'} text has no formatting.`];
}

/** The elements' messages for "no change", where that would not prove two files the same. */
export function noChangeMessages(pair: readonly Content[], asDocuments: boolean): Record<string, string> {
  const [old, now] = pair.map(({ original }) => original);
  const say = (message: string): Record<string, string> => ({ equal: message, equalButIgnored: message });
  if (onScope(pair, asDocuments).length > 0)
    return say('No change was found in the text. There may be changes in what is not compared.');
  if (asDocuments && (old?.leftOut ?? '') !== (now?.leftOut ?? ''))
    return say('No change was found in what is compared, but the two differ in what is left out of the comparison.');
  // Also of originals: a link may hold ones that are the same beside texts that are not.
  const sourcesDiffer = asDocuments && pair[0].text !== pair[1].text;
  return sourcesDiffer ? { equal: 'No change shows when they are rendered, but their sources differ.' } : {};
}
