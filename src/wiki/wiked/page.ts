import type { WikEdDiffConfig } from './config.js';

const STYLE_ID = 'wikEdDiffStyles';
const END_ID = /^wikEdDiff(?:Block|Mark)(\d+)$/;

let ownStyle: HTMLStyleElement | undefined;
let fallbackSheet: CSSStyleSheet | undefined;

/** Gives the page the style sheet and the behaviour of moves. Listeners on the document work under any content security policy. */
export function preparePage(config: WikEdDiffConfig): void {
  if (typeof document === 'undefined') return;
  for (const type of ['mouseover', 'mouseout', 'click']) document.addEventListener(type, onEvent);
  Object.assign(globalThis, { wikEdDiffBlockHandler: blockHandler });

  const present = document.getElementById(STYLE_ID);
  const css = (config.stylesheet ?? '').replace(
    /\{(cssMarkLeft|cssMarkRight)\}/g,
    (_, name: 'cssMarkLeft') => config[name],
  );
  if (present && (present !== ownStyle || present.textContent === css)) return;
  ownStyle ??= Object.assign(document.createElement('style'), { id: STYLE_ID });
  ownStyle.textContent = css;
  if (!present) document.head.append(ownStyle);
  if (ownStyle.sheet) return;
  // A policy has refused the element, but cannot refuse a sheet that a script makes.
  if (!fallbackSheet)
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, (fallbackSheet = new CSSStyleSheet())];
  fallbackSheet.replaceSync(css);
}

function onEvent(event: Event): void {
  let end = event.target instanceof Element ? event.target : null;
  while (end && !END_ID.test(end.id)) end = end.parentElement;
  if (end) blockHandler(event, end, event.type);
}

/** Lights both ends of the move that `end` belongs to, puts them out, or scrolls to the other. */
export function blockHandler(_event: Event | undefined, end: Element, type: string): void {
  const number = /\d+$/.exec(end.id)?.[0];
  // Each diff on a page numbers its moves from 1.
  const scope = end.closest('.wikEdDiffContainer') ?? document;
  for (const kind of ['Block', 'Mark']) {
    const found = number && scope.querySelector(`#wikEdDiff${kind}${number}`);
    if (!found) continue;
    if (type !== 'click') found.classList.toggle(`wikEdDiff${kind}Highlight`, type === 'mouseover');
    else if (found !== end && getSelection()?.isCollapsed !== false) found.scrollIntoView({ block: 'center' });
  }
}
