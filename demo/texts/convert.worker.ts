import type { Source } from './data/source.js';

const CONVERSIONS = {
  json: async (pair: Source[]) => (await import('./data/json.js')).normalisedPair(pair),
  table: async (pair: Source[]) => (await import('./data/tables.js')).htmlOfTables(pair),
  markdown: async (source: string) => (await import('./documents/markdown-to-html.js')).markdownToHtml(source),
};

export type Conversions = typeof CONVERSIONS;
export type Reply = { result: unknown } | { error: unknown };

onmessage = ({ data }: MessageEvent<{ name: keyof Conversions; input: never }>): Promise<void> =>
  CONVERSIONS[data.name](data.input).then(
    (result) => postMessage({ result }),
    (error: unknown) => postMessage({ error }),
  );
