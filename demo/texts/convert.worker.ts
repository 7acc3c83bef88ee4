const CONVERSIONS = {
  markdown: async (source: string) => (await import('./documents/markdown-to-html.js')).markdownToHtml(source),
};

export type Conversions = typeof CONVERSIONS;
export type Reply = { result: unknown } | { error: unknown };

onmessage = ({ data }: MessageEvent<{ name: keyof Conversions; input: never }>): Promise<void> =>
  CONVERSIONS[data.name](data.input).then(
    (result) => postMessage({ result }),
    (error: unknown) => postMessage({ error }),
  );
