import { blanksIn } from '../layout/blanks.js';
import type { Fold, Folding } from '../layout/folds.js';
import { type Fragment, movedBack, type Reading, textOf } from '../layout/fragments.js';
import { inlineLayout } from '../layout/inline.js';
import { finish } from '../layout/steps.js';
import { escapeHtml } from './escape.js';

export function inlineHtml(reading: Reading, folding: Folding): string {
  let html = '';
  let openMove: number | undefined;
  for (const item of finish(inlineLayout(reading, folding))) {
    const move = item.kind === 'fold' || item.kind === 'mark' ? undefined : item.move;
    if (move !== openMove) {
      if (openMove !== undefined) html += '</span>';
      if (move !== undefined) html += `<span class="move" data-move="${move + 1}">`;
      openMove = move;
    }
    html += item.kind === 'fold' ? foldHtml(item) : fragmentHtml(reading, item);
  }
  if (openMove !== undefined) html += '</span>';
  // A parser drops the line break that follows <pre>, so the text's own first one is safe.
  return `<pre class="diff inlinediff">\n${html}</pre>`;
}

function fragmentHtml(reading: Reading, fragment: Fragment): string {
  const text = textOf(reading, fragment);
  if (fragment.kind === 'equal') return escapeHtml(text);
  if (fragment.kind === 'mark') {
    const direction = movedBack(reading.moves[fragment.move!]) ? 'back' : 'forward';
    return `<span class="move-mark ${direction}" data-move="${fragment.move! + 1}" title="${escapeHtml(text)}"></span>`;
  }
  const tag = fragment.kind === 'insert' ? 'ins' : 'del';
  return `<${tag}>${withVisibleBlanks(text)}</${tag}>`;
}

function withVisibleBlanks(text: string): string {
  let html = '';
  let at = 0;
  for (const { kind, start, end } of blanksIn(text, { start: 0, end: text.length })) {
    html += `${escapeHtml(text.slice(at, start))}<span class="${kind}">${escapeHtml(text.slice(start, end))}</span>`;
    at = end;
  }
  return html + escapeHtml(text.slice(at));
}

function foldHtml(fold: Fold): string {
  const words = fold.size();
  const label = [words > 0 && `⋯ ${words} unchanged ${words === 1 ? 'word' : 'words'}`, fold.title()]
    .filter(Boolean)
    .join(' · ');
  return `<span class="fold">${escapeHtml(label) || '⋯'}</span>`;
}
