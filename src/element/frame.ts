import { html, type TemplateResult } from 'lit';
import type { View } from '../layout/folds.js';
import type { Copying } from './copying.js';
import type { Navigation } from './navigation.js';

interface Frame {
  view: View;
  noWrap: boolean;
  colorMoves: boolean;
  label: string;
  isEmpty: boolean;
  isBusy: boolean;
}

/** What the canvas draws into. Lit leaves the content alone: a template for each change would cost too much. */
export function frame(
  { view, noWrap, colorMoves, label, isEmpty, isBusy }: Frame,
  { onPoint }: Navigation,
  { onPointerDown }: Copying,
  onClick: (event: MouseEvent) => void,
): TemplateResult {
  return html`<div
    class="scroller ${view === 'inline' ? '' : noWrap ? 'lines no-wrap' : 'lines'}"
    ?hidden=${isEmpty}
    @scroll=${shiftLines}
  >
    <div
      class="content ${view} ${colorMoves ? 'color-moves' : ''}"
      part="content"
      role="group"
      tabindex="0"
      aria-label=${label}
      aria-busy=${isBusy}
      @click=${onClick}
      @pointerdown=${onPointerDown}
      @mouseover=${onPoint}
      @mouseout=${onPoint}
      @focusin=${onPoint}
      @focusout=${onPoint}
    ></div>
    <div class="width"></div>
  </div>`;
}

/** With wrapping off, the lines of both sides follow the one scroll bar. */
function shiftLines({ target }: Event): void {
  const scroller = target as HTMLElement;
  scroller.style.setProperty('--shift', `${scroller.scrollLeft}px`);
}
