import type { FilesHighlighter } from 'text-diff-element/files-diff';
import type { SyntaxRange } from 'text-diff-element';
import { ask } from '../shell/workers.js';
import type { ColorRequest } from './code-colors.worker.js';
import { type Language, languageOf } from './languages.js';

/** Longer files are seldom written by hand, and their colours would take longer to receive than a task may. */
const MAX_COLORED_LENGTH = 300_000;

let worker: Worker | undefined;

export const colorByPath: FilesHighlighter = (text, _side, path) => color(text, languageOf(path));

/** By the first name that tells a language. Pasted code has none, and JavaScript's grammar suits the most. */
export function colorByNames(text: string, names: (string | undefined)[]): SyntaxRange[] | Promise<SyntaxRange[]> {
  return color(text, names.map((name = '') => languageOf(name)).find(Boolean) ?? 'javascript');
}

/** A grammar's patterns can be slow on odd text, so they run in a worker. */
function color(text: string, language: Language | undefined): SyntaxRange[] | Promise<SyntaxRange[]> {
  if (!language || text.length > MAX_COLORED_LENGTH) return [];
  worker ??= new Worker(new URL('./code-colors.worker.ts', import.meta.url), { type: 'module' });
  // One that failed to load is tried again for the next text.
  worker.onerror = () => (worker = undefined);
  return ask(worker, { text, language } satisfies ColorRequest);
}
