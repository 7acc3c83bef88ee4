// Says where something is by the words that a reader finds there.
import type { Foldable } from '../folds.js';
import type { Flow, Row, Run } from '../model.js';
import { runIndexAt } from '../weave/slices.js';

export interface Quote {
  readonly relation: 'at' | 'before' | 'after' | 'inRow' | 'inTable';
  readonly text: string;
}

export interface Place {
  /** The lines and rows that it lies in. */
  readonly within: readonly Foldable[];
  /** Nothing for the document as a whole. It is worked out only for the few places that are named. */
  readonly quote: () => Quote | undefined;
}

export const WHOLE: Place = { within: [], quote: () => undefined };

const QUOTE_LENGTH = 32;
/** How far a quotation reaches for the edge of a word. Some scripts have no spaces. */
const WORD_LENGTH = 16;

/** The words at an offset or, where an embed stands there, the nearest. */
export function quoteAt(flow: Flow, at: number, relation: 'at' | 'before' | 'after'): Quote | undefined {
  const { runs, text } = flow;
  const index = runIndexAt(flow, at);
  const hasWords = (run: Run | undefined): boolean => !!run && !run.embed && /\S/.test(text.slice(run.start, run.end));
  const [table, description] = [runs[index]?.embed?.table, runs[index]?.embed?.tree?.attributes.alt];
  const inTable = table && quoteRows(table.rows, relation === 'at' ? 'inTable' : relation);
  if (inTable && relation !== 'after') return inTable;
  if (description) return { relation, text: clipEnd(description) };
  if (hasWords(runs[index]))
    return { relation, text: relation === 'after' ? wordsTo(flow, index, at + 1) : wordsFrom(flow, index, at) };

  const next = runs.findIndex((run, other) => other > index && hasWords(run));
  const last = runs.findLastIndex((run, other) => other < index && hasWords(run));
  if (next >= 0 && (last < 0 || runs[next].paragraph === runs[index].paragraph))
    return { relation: 'before', text: wordsFrom(flow, next, runs[next].start) };
  return last < 0 ? inTable : { relation: 'after', text: wordsTo(flow, last, runs[last].end) };
}

/** The first words in some rows. */
export function quoteRows(rows: readonly Row[], relation: Quote['relation']): Quote | undefined {
  for (const { content } of rows.flatMap(({ cells }) => cells)) {
    const quote = quoteAt(content, 0, 'at');
    if (quote) return { relation, text: quote.text };
  }
  return undefined;
}

/** The extent of the text around a run, up to an embed or the paragraph's edge. */
function textAround({ runs }: Flow, index: number): [start: number, end: number] {
  const isText = (run: Run | undefined): boolean => run?.paragraph === runs[index].paragraph && !run.embed;
  let [first, last] = [index, index];
  while (isText(runs[first - 1])) first--;
  while (isText(runs[last + 1])) last++;
  return [runs[first].start, runs[last].end];
}

function wordsFrom(flow: Flow, index: number, at: number): string {
  const [start, end] = textAround(flow, index);
  const begun = /\S/.test(flow.text[at]) ? /\S*$/.exec(flow.text.slice(Math.max(start, at - WORD_LENGTH), at))![0] : '';
  return clipEnd(flow.text.slice(begun.length < WORD_LENGTH ? at - begun.length : at, end));
}

function wordsTo(flow: Flow, index: number, end: number): string {
  const characters = charactersOf(flow.text.slice(textAround(flow, index)[0], end).slice(-4 * QUOTE_LENGTH));
  if (characters.length <= QUOTE_LENGTH) return characters.join('');
  const tail = characters.slice(-QUOTE_LENGTH).join('');
  return `…${tail.slice(tail.slice(0, WORD_LENGTH).indexOf(' ') + 1)}`;
}

function clipEnd(text: string): string {
  const characters = charactersOf(text.slice(0, 4 * QUOTE_LENGTH));
  if (characters.length <= QUOTE_LENGTH) return characters.join('');
  const head = characters.slice(0, QUOTE_LENGTH).join('');
  const lastSpace = head.lastIndexOf(' ');
  return `${lastSpace > head.length - WORD_LENGTH ? head.slice(0, lastSpace) : head}…`;
}

/** Each with its accents. */
const charactersOf = (text: string): string[] =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .match(/.\p{M}*/gsu) ?? [];
