import { type Kind, kindOf } from '../inputs/kinds.js';
import { t, translated } from '../shell/language.js';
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
    (original?.notices ?? []).map((notice) =>
      t('file.notice', { name: isOnBoth(notice) ? t('file.each') : String(name), notice: translated(notice) }),
    ),
  );
  return [...new Set([...onScope(pair, asDocuments), ...onFiles])];
}

function onScope(pair: readonly Content[], asDocuments: boolean): string[] {
  const kinds = pair.map(kindOf);
  const arePagesGone = kinds.every((kind) => kind === 'pdf') && pair.some(({ pdf }) => !pdf);
  if (kinds.includes('pdf')) return [arePagesGone ? `${t('caveat.pdf')} ${t('caveat.pagesGone')}` : t('caveat.pdf')];
  if (!asDocuments) return kinds.includes('word') ? [t('caveat.textOnly')] : [];
  if (!isTextOnly(pair)) return [];
  return [t(kinds[0] === 'text' ? 'caveat.oldUnformatted' : 'caveat.newUnformatted')];
}

/** The elements' messages for "no change", where that would not prove two files the same. */
export function noChangeMessages(pair: readonly Content[], asDocuments: boolean): Record<string, string> {
  const [old, now] = pair.map(({ original }) => original);
  const say = (message: string): Record<string, string> => ({ equal: message, equalButIgnored: message });
  if (onScope(pair, asDocuments).length > 0) return say(t('same.text'));
  if (asDocuments && (old?.leftOut ?? '') !== (now?.leftOut ?? '')) return say(t('same.butLeftOut'));
  // Also of originals: a link may hold ones that are the same beside texts that are not.
  const sourcesDiffer = asDocuments && pair[0].text !== pair[1].text;
  return sourcesDiffer ? { equal: t('same.rendered') } : {};
}
