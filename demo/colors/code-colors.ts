import type { FilesHighlighter } from 'text-diff-element/files-diff';
import type { SyntaxRange } from 'text-diff-element';
import type { ColorReply, ColorRequest } from './code-colors.worker.js';
import { type Language, languageOf } from './languages.js';

/** Longer files are seldom written by hand, and their colours would take longer to receive than a task may. */
const MAX_COLORED_LENGTH = 300_000;

let worker: Worker | undefined;
let lastId = 0;
const waiting = new Map<number, (reply: ColorReply) => void>();

export const colorByPath: FilesHighlighter = (text, _side, path) => color(text, languageOf(path));

/** By the first name that tells a language. Pasted code has none, and JavaScript's grammar suits the most. */
export function colorByNames(text: string, names: (string | undefined)[]): SyntaxRange[] | Promise<SyntaxRange[]> {
  return color(text, names.map((name = '') => languageOf(name)).find(Boolean) ?? 'javascript');
}

/** A grammar's patterns can be slow on odd text, so they run in a worker. */
function color(text: string, language: Language | undefined): SyntaxRange[] | Promise<SyntaxRange[]> {
  if (!language || text.length > MAX_COLORED_LENGTH) return [];
  worker ??= startWorker();
  lastId++;
  const request: ColorRequest = { id: lastId, text, language };
  worker.postMessage(request);
  return new Promise<SyntaxRange[]>((resolve, reject) => {
    waiting.set(request.id, (reply) => ('ranges' in reply ? resolve(reply.ranges) : reject(reply.error)));
  });
}

function startWorker(): Worker {
  const started = new Worker(new URL('./code-colors.worker.ts', import.meta.url), { type: 'module' });
  const answer = (reply: ColorReply): void => {
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  };
  started.onmessage = ({ data }: MessageEvent<ColorReply>) => answer(data);
  started.onerror = () => {
    worker = undefined;
    for (const id of waiting.keys()) answer({ id, error: new Error('The colours could not be loaded.') });
  };
  return started;
}
