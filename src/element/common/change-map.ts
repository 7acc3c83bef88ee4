import { html, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { nearestPlace, type Place } from '../../layout/places.js';
import type { Translate } from './messages.js';

/** The map has this many cells, so drawing it costs the same for any number of changes. */
const WIDTH = 1000;

/**
 * A thin map of where the changes lie. A click tells `goTo` the index of the nearest. It is drawn afresh only for a
 * new array of places. It is for the pointer alone: the step buttons do the same for keys and screen readers.
 */
export function changeMap(
  places: readonly Place[],
  current: number | undefined,
  goTo: (index: number) => unknown,
  translate: Translate,
): TemplateResult {
  const onClick = ({ currentTarget, clientX }: MouseEvent): void => {
    const map = currentTarget as HTMLElement;
    const { left, width } = map.getBoundingClientRect();
    const fromLeft = (clientX - left) / width;
    if (places.length > 0) goTo(nearestPlace(places, map.matches(':dir(rtl)') ? 1 - fromLeft : fromLeft));
  };
  return html`<div class="map" part="map" aria-hidden="true" title=${translate('map')} @click=${onClick}>
    <div>${places.length > 0 ? drawing(places, current) : ''}</div>
  </div>`;
}

function drawing(places: readonly Place[], current: number | undefined): TemplateResult {
  const here = current === undefined ? [] : places.slice(current, current + 1);
  return html`<svg viewBox="0 0 ${WIDTH} 8" preserveAspectRatio="none">
    ${guard([places], () => stripes(places))}
    <path class="here" d=${outline(here, -3, 11)}></path>
  </svg>`;
}

/** A path for each kind of change. Moves lie under the edits in them, and a replacement has both its colours. */
function stripes(places: readonly Place[]): TemplateResult[] {
  const byKind = new Map<string, Place[]>([['move', []]]);
  for (const place of places) {
    if (!byKind.has(place.kind)) byKind.set(place.kind, []);
    byKind.get(place.kind)!.push(place);
  }
  const stripe = (kind: string, path: string): TemplateResult => svg`<path data-kind=${kind} d=${path}></path>`;
  return [...byKind].flatMap(([kind, some]) =>
    kind === 'replace'
      ? [stripe('delete', outline(some, 1, 3)), stripe('insert', outline(some, 5, 7))]
      : [stripe(kind, outline(some, 1, 7))],
  );
}

/** An SVG path with a rectangle for each run of cells that the places touch. */
function outline(places: readonly Place[], top: number, bottom: number): string {
  const cells = new Uint8Array(WIDTH + 1);
  for (const { start, end } of places) {
    const first = Math.min(WIDTH - 1, Math.floor(start * WIDTH));
    cells.fill(1, first, Math.min(WIDTH, Math.max(first + 1, Math.round(end * WIDTH))));
  }
  let path = '';
  let start = cells.indexOf(1);
  while (start >= 0) {
    const end = cells.indexOf(0, start);
    path += `M${start} ${top}H${end}V${bottom}H${start}Z`;
    start = cells.indexOf(1, end);
  }
  return path;
}
