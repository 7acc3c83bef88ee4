import type { Plugin } from 'vite';

const WORKER = '\0self-worker';
const WORKER_END = '\0self-worker-end';

/**
 * A task runs in a worker and on the main thread, and Vite would put its code into a classic script twice.
 * Here the script is its own worker instead: the task comes first in it, and a worker stops before the rest.
 */
export function selfWorker(task: string): Plugin {
  return {
    name: 'self-worker',
    enforce: 'pre',

    resolveId: (source: string) =>
      source.endsWith('?worker&inline') ? WORKER : source === WORKER_END ? source : undefined,

    load(id: string): string | undefined {
      if (id === WORKER_END) return 'WORKER_END();';
      if (id !== WORKER) return undefined;
      return `let url;
        export default function (options) {
          url ??= URL.createObjectURL(new Blob(['(' + WHOLE_SCRIPT + ')()'], { type: 'text/javascript' }));
          return new Worker(url, options);
        }`;
    },

    transform(code: string, id: string): string | undefined {
      if (!this.getModuleInfo(id)?.isEntry) return undefined;
      return `import ${JSON.stringify(task)}; import ${JSON.stringify(WORKER_END)};${code}`;
    },

    renderChunk(code: string): string {
      if (!code.startsWith('(function() {') || !code.includes('WORKER_END();'))
        this.error('The script has an unexpected shape.');
      return code
        .replace(/^\(function\(\) \{/, '(function WHOLE_SCRIPT() { "use strict";')
        .replace('WORKER_END();', 'if (typeof document === "undefined") return;');
    },
  };
}
