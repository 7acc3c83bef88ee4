import { convertWord, type WordDocument } from './convert.js';

export type Reply = { document: WordDocument } | { error: string };

function replyTo(bytes: Uint8Array): Reply {
  try {
    return { document: convertWord(bytes) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

self.onmessage = ({ data }: MessageEvent<Uint8Array>) => self.postMessage(replyTo(data));
