import { html, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { nearestPlace, type Place } from '../../layout/places.js';
import type { Translate } from './messages.js';

/** The map has this many cells, so drawing it costs the same for any number of changes. */
const WIDTH = 1000;

/** For each kind of change, 1 in the cells that one touches. */
type Cells = Record<Place['kind'], Uint8Array>;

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
    ${guard([places], () => allChanges(cellsOf(places)))}
    <path class="here" d=${here.map((place) => outline(cellsOf(here)[place.kind], -3, 11)).join('')}></path>
  </svg>`;
}

function allChanges(cells: Cells): TemplateResult {
  return svg`<path class="shifted" d=${outline(cells.move, 1, 7)}></path>
    <path class="removed" d=${outline(cells.delete, 1, 7) + outline(cells.replace, 1, 3)}></path>
    <path class="added" d=${outline(cells.insert, 1, 7) + outline(cells.replace, 5, 7)}></path>`;
}

function cellsOf(places: readonly Place[]): Cells {
  const empty = (): Uint8Array => new Uint8Array(WIDTH + 1);
  const cells = { move: empty(), delete: empty(), insert: empty(), replace: empty() };
  for (const { kind, start, end } of places) {
    const first = Math.min(WIDTH - 1, Math.floor(start * WIDTH));
    cells[kind].fill(1, first, Math.min(WIDTH, Math.max(first + 1, Math.round(end * WIDTH))));
  }
  return cells;
}

/** An SVG path with a rectangle for each run of touched cells. */
function outline(cells: Uint8Array, top: number, bottom: number): string {
  let path = '';
  let start = cells.indexOf(1);
  while (start >= 0) {
    const end = cells.indexOf(0, start);
    path += `M${start} ${top}H${end}V${bottom}H${start}Z`;
    start = cells.indexOf(1, end);
  }
  return path;
}
