import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { run } from '../support/programs.js';
import { author } from '../support/texts.js';
import { ENGINES, TIME_LIMIT_MS } from './engines.js';
import { geometricMean, report, rounded, timed } from './measure.js';

const HIGHLIGHT_COST = 10;

function generatedPairs() {
  const write = author();
  const pairsOf = (length) => {
    const text = write.text(length);
    const paragraphs = text.split(/(?<=\n\n)/);
    const [moved] = paragraphs.splice(1, 1);
    const wrapped = (width) => text.replace(new RegExp(`(.{1,${width}}) `, 'g'), '$1\n');
    return [
      [text, text.replace(moved, write.edit(moved, 0.1))],
      [text, write.edit(text, 0.02)],
      [text, paragraphs.join('') + write.edit(moved, 0.1)],
      [text, write.shuffle(paragraphs).join('')],
      [wrapped(60), wrapped(72)],
    ];
  };
  return [2000, 20_000, 200_000].flatMap(pairsOf);
}

/** A JSON file, or one compressed with Brotli. Every `[old, new]` in it, at any depth, is a pair. */
function pairsFromFile(path) {
  const bytes = readFileSync(path);
  const pairsIn = (value) =>
    Array.isArray(value) && value.length === 2 && value.every((text) => typeof text === 'string')
      ? [value]
      : Object.values(typeof value === 'object' ? (value ?? {}) : {}).flatMap(pairsIn);
  const pairs = pairsIn(JSON.parse(path.endsWith('.br') ? brotliDecompressSync(bytes) : bytes));
  if (pairs.length === 0) throw new Error(`${path} holds no [old, new] pairs`);
  return pairs;
}

export function benchEngine(corpusPath) {
  const pairs = corpusPath ? pairsFromFile(corpusPath) : JSON.parse(JSON.stringify(generatedPairs()));
  const cost = (lengths) => lengths.reduce((sum, length) => sum + length + HIGHLIGHT_COST, HIGHLIGHT_COST);
  // The engines take turns at each pair, so that a machine whose speed drifts does not bend the ratios.
  const results = pairs.map((pair) => Object.values(ENGINES).map((engine) => timed(() => cost(engine(...pair)))));
  const againstOurs = (index, figure) =>
    rounded(geometricMean(results.map((turns) => turns[index][figure] / turns[0][figure])));
  const rows = Object.keys(ENGINES).map((name, index) => [
    name,
    {
      'total ms': rounded(results.reduce((sum, turns) => sum + turns[index].ms, 0)),
      'time against ours': againstOurs(index, 'ms'),
      'reading cost against ours': againstOurs(index, 'result'),
    },
  ]);
  report(`${pairs.length} pairs; peers stop at ${TIME_LIMIT_MS} ms a pair`, Object.fromEntries(rows));
}

/** Each in a process of its own, whose peak holds the texts and every buffer. */
export function benchMemory() {
  const moduleUrl = (path) => JSON.stringify(new URL(path, import.meta.url));
  const peakOf = (name, length) => {
    const code = `import { ENGINES } from ${moduleUrl('engines.js')};
      import { author } from ${moduleUrl('../support/texts.js')};
      const write = author();
      const parts = Array.from({ length: ${length / 10_000} }, () => write.text(9900));
      const texts = [parts.join(''), parts.map((part) => write.edit(part, 0.02)).join('')];
      const start = performance.now();
      const highlights = ENGINES[${JSON.stringify(name)}](...texts).length;
      console.log(JSON.stringify({ ms: Math.round(performance.now() - start), highlights, 'peak MB': Math.round(process.resourceUsage().maxRSS / 1024) }));`;
    return JSON.parse(run('node', ['--input-type=module', '--eval', code]));
  };
  const rows = Object.keys(ENGINES).map((name) => [`${name}, 1 million`, peakOf(name, 1e6)]);
  report('Memory, with 2% of the words changed', {
    ...Object.fromEntries(rows),
    'text-diff, 10 million': peakOf('text-diff', 1e7),
  });
}
