import { css } from 'lit';

export const pageStyles = css`
  .panes {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: 8px;
    height: clamp(20em, 88vh - var(--toolbar-height, 0px), 90em);
  }
  .panes,
  .probe {
    scroll-margin-top: calc(var(--sticky-top) + var(--toolbar-height, 0px) + 4px);
  }
  .probe {
    position: absolute;
    height: 2em;
  }
  .paged .headings .new {
    padding-inline-start: 4px;
  }
  .pane {
    position: relative;
    /* A bar that came and went would change the pages' width, and so their height. */
    overflow: auto scroll;
    overflow-anchor: none;
    border-radius: 6px;
    background: #8883;
    outline-offset: -2px;
  }
  /* Both stay laid out, so that the one behind keeps its place. */
  .panes.narrow {
    grid-template-columns: minmax(0, 1fr);
  }
  .narrow .pane {
    grid-area: 1 / 1;
  }
  .narrow[data-lead='old'] [data-side='new'],
  .narrow[data-lead='new'] [data-side='old'] {
    visibility: hidden;
  }
  .sides {
    display: flex;
    gap: 4px;
    margin-bottom: 4px;
    font:
      0.8125rem / 1.5 system-ui,
      sans-serif;
  }
  .sides .choice {
    display: contents;
  }
  .sides button {
    flex: 1;
    min-width: 0;
    min-height: 44px;
    overflow: hidden;
    border: var(--border);
    border-radius: 6px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .sides [aria-pressed='true'] {
    color: var(--page-marked-ink);
    background: var(--insert);
    font-weight: 600;
  }
  .sides [aria-pressed='true']:first-child {
    background: var(--delete);
  }
  .stack {
    box-sizing: border-box;
    width: calc(100% * var(--zoom, 1));
    margin-inline: auto;
    padding: 6px 6px 0;
  }
  /* Paper is white on any page, so its marks have their light colours. */
  .sheet {
    position: relative;
    margin: 0 auto 22px;
    color-scheme: light;
    background: #fff;
    box-shadow: 0 0 2px #0006;
    forced-color-adjust: none;
    --pen: var(--text-diff-accent, #6b3fd4);
  }
  /* Hundreds of empty sheets must cost no layout. */
  .sheet:not(:empty) {
    container-type: inline-size;
  }
  .pane .sheet:not(:empty)::after {
    content: attr(data-page);
    position: absolute;
    inset: 100% 0 auto;
    font:
      12px / 20px system-ui,
      sans-serif;
    text-align: center;
  }
  .sheet > *,
  .marks > *,
  .words > * {
    position: absolute;
  }
  .sheet > * {
    inset: 0;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    margin: 0;
  }
  .failed {
    padding: 2em;
    color: #000;
  }
  .sheet .marks > * {
    box-sizing: border-box;
    padding: 0;
    border-radius: 2px;
    background: none;
    outline: none;
  }
  /* The tint lets the letters through. The line under it shows on dark paper too. */
  .marks :is(ins, del, .move, .tinted)::after {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    background: var(--tint);
    mix-blend-mode: multiply;
  }
  .marks :is(ins, del, .move) {
    border-bottom: 1px solid var(--edge);
  }
  .marks ins,
  [data-side='old'] .caret {
    --tint: var(--insert);
    --edge: color-mix(in srgb, var(--insert) 30%, #1664c0);
  }
  .marks del,
  [data-side='new'] .caret {
    --tint: var(--delete);
    --edge: color-mix(in srgb, var(--delete) 30%, #b87400);
  }
  .marks .move {
    --tint: var(--move);
    --edge: #888;
  }
  .color-moves .marks .move {
    --tint: hsl(var(--hue) 60% 88%);
  }
  .marks .tinted {
    --tint: color-mix(in srgb, var(--pen) 12%, #fff);
  }
  .sheet .marks .lit {
    --tint: color-mix(in srgb, var(--pen) 25%, #fff);
  }
  /* A page's own colours may be meant for a dark background. */
  @supports (color: oklch(from light-dark(red, red) l c h)) {
    .sheet {
      --pen: oklch(from var(--text-diff-accent, #6b3fd4) min(l, 0.6) c h);
    }
    .marks :is(ins, del, .move, .tinted)::after {
      background: oklch(from var(--tint) max(l, 0.85) c h);
    }
  }
  .marks .caret {
    margin-left: -1px;
    border-left: 2px solid var(--edge);
  }
  /* The white rim is for dark paper. */
  .marks .dashed {
    border: 1.5px dashed var(--pen);
    box-shadow: 0 0 0 1px #fffc;
  }
  .marks [data-label]::before {
    content: '⇄' attr(data-label);
    position: absolute;
    right: calc(100% + 2px);
    padding: 0 0.3em;
    border-radius: 3px;
    color: #fff;
    background: #50565f;
    font:
      max(9px, 1.6cqw) / 1.4 system-ui,
      sans-serif;
    white-space: nowrap;
  }
  .words {
    overflow: clip;
    isolation: isolate;
    color: transparent;
    font-family: sans-serif;
    font-weight: normal;
    font-style: normal;
    line-height: 1;
    letter-spacing: 0;
    word-spacing: 0;
  }
  .words span {
    --along: 0px;
    --beside: 0px;
    z-index: 2;
    margin: calc(-1 * var(--beside)) calc(-1 * var(--along));
    padding: var(--beside) var(--along);
    white-space: pre;
    transform-origin: var(--along) var(--beside);
  }
  .words .pressed {
    --along: 200cqw;
    --beside: 0.3em;
    z-index: 1;
  }
  .words .nearest {
    --along: 200cqw;
    --beside: 200cqw;
    z-index: 0;
  }
  .words ::selection {
    color: transparent;
    background: #3390ff55;
  }
  .words br::selection {
    background: none;
  }
  .told {
    margin-block: 0.6em;
    padding: 0.3em 0.7em;
    border: 1px dashed var(--accent);
    border-radius: 6px;
  }
  .map [data-kind='look'] {
    color: var(--accent);
  }
  .said {
    padding: 0 0.5em;
    border: 1px dashed var(--accent);
    border-radius: 4px;
  }
  .zoom [aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }
  /* The zoom would take a row of its own. */
  @media (max-width: 40rem) {
    .toolbar .choice,
    .zoom {
      order: -1;
    }
  }
  .to-text:focus {
    position: static;
    width: auto;
    height: auto;
    clip-path: none;
  }
  .printout,
  .unprinted {
    display: none;
  }
  @media screen {
    .sheet .marks .ring.current {
      border-radius: 4px;
      border: 2px solid var(--pen);
      box-shadow: 0 0 0 1px #fffc;
    }
    /* A ring would hide the letters beside it. */
    .marks .caret.current {
      scale: 1 1.7;
      border-color: var(--pen);
    }
    .as-pages .flowing,
    .as-text .paged {
      display: none;
    }
  }
  @media print {
    .paged,
    .as-pages.is-ready .flowing {
      display: none;
    }
    .as-pages .printout,
    .as-pages:not(.is-ready) .unprinted {
      display: block;
    }
    .row {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 4px;
      font:
        9pt / 1.6 system-ui,
        sans-serif;
      break-inside: avoid;
    }
    .row .sheet {
      margin-bottom: 8px;
      outline: 1px solid #999;
      outline-offset: -1px;
      box-shadow: none;
    }
  }
`;
