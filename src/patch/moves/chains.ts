import type { Side } from '../../layout/fragments.js';
import { PHRASE_WORDS, type Run } from './runs.js';
import { MIN_SHARED_WORDS } from './words.js';

/** A phrase that two runs share, by the index of its first word in each. */
export type Anchor = Record<Side, number>;

/** Shared phrases that lie close together, and in the same order, in a removed run and an added one. */
export interface Chain extends Record<Side, Run> {
  anchors: Anchor[];
}

/** A phrase that was added more often than this says nothing about where a block went. */
const MAX_PLACES = 4;
/** The most words from one anchor to the next: an edit of a line or two. */
const MAX_STEP = 24;
/** Of the words of the longer end. */
const MIN_SHARE = 0.5;

/** The chains between different files. A phrase that a file both lost and gained stayed in that file, and anchors nothing. */
export function chainsOf(removed: readonly Run[], added: readonly Run[]): Chain[] {
  const [lost, gained] = [removed, added].map(phrasesByFile);
  const places = new Map<number, { run: Run; word: number }[]>();
  for (const run of added) {
    run.phrases.forEach((phrase, word) => {
      if (lost.get(run.file)?.has(phrase)) return;
      const known = places.get(phrase);
      if (known) known.push({ run, word });
      else places.set(phrase, [{ run, word }]);
    });
  }

  const chains: Chain[] = [];
  for (const run of removed) {
    let open: Chain[] = [];
    run.phrases.forEach((phrase, word) => {
      const found = places.get(phrase);
      if (!found || found.length > MAX_PLACES || gained.get(run.file)?.has(phrase)) return;
      open = open.filter(({ anchors }) => word - anchors[anchors.length - 1].old <= MAX_STEP);
      for (const place of found) {
        const anchor = { old: word, new: place.word };
        const before = nearestBefore(open, place.run, anchor);
        if (before) {
          before.anchors.push(anchor);
        } else {
          const chain = { old: run, new: place.run, anchors: [anchor] };
          open.push(chain);
          chains.push(chain);
        }
      }
    });
  }
  return chains;
}

function phrasesByFile(runs: readonly Run[]): Map<number, Set<number>> {
  const byFile = new Map<number, Set<number>>();
  for (const { file, phrases } of runs) {
    const known = byFile.get(file) ?? new Set();
    for (const phrase of phrases) known.add(phrase);
    byFile.set(file, known);
  }
  return byFile;
}

/** The chain that an anchor continues with the shortest edit. */
function nearestBefore(chains: readonly Chain[], run: Run, anchor: Anchor): Chain | undefined {
  let nearest: Chain | undefined;
  let shortest = MAX_STEP + 1;
  for (const chain of chains) {
    const last = chain.anchors[chain.anchors.length - 1];
    const step = Math.max(anchor.old - last.old, anchor.new - last.new);
    if (chain.new !== run || last.old >= anchor.old || last.new >= anchor.new || step >= shortest) continue;
    nearest = chain;
    shortest = step;
  }
  return nearest;
}

export function sharedWords(anchors: readonly Anchor[]): number {
  let count = 0;
  anchors.forEach((anchor, index) => {
    count += index === 0 ? PHRASE_WORDS : Math.min(PHRASE_WORDS, anchor.old - anchors[index - 1].old);
  });
  return count;
}

/** Whether a reader would know the two ends for the same block. */
export function isConvincing(anchors: readonly Anchor[]): boolean {
  const shared = sharedWords(anchors);
  if (shared < MIN_SHARED_WORDS) return false;
  const [first, last] = [anchors[0], anchors[anchors.length - 1]];
  return shared >= MIN_SHARE * (Math.max(last.old - first.old, last.new - first.new) + PHRASE_WORDS);
}
