import { build, type Plugin, type Rolldown } from 'vite';

/** The engine runs a fifth slower where its constants are turned into variables. */
export const FAST_CODE = { output: { topLevelVar: false }, optimization: { inlineConst: { mode: 'all' } } } as const;

const WORKER_QUERY = '?worker&inline';
const WORKER_PREFIX = '\0task-worker:';

/**
 * A task runs in a worker and on the main thread, and Vite would put its code into a classic script twice.
 * Here it goes in once, as a function: the page calls it, and the worker is made from its source.
 */
export function shareTasks(): Plugin {
  return {
    name: 'share-tasks',
    enforce: 'pre',

    async resolveId(source: string, importer?: string): Promise<string | undefined> {
      if (!source.endsWith(WORKER_QUERY)) return undefined;
      const task = await this.resolve(source.slice(0, -WORKER_QUERY.length), importer);
      return `${WORKER_PREFIX}${task!.id}.js`;
    },

    async load(id: string): Promise<string | undefined> {
      if (id.startsWith(WORKER_PREFIX)) {
        return `import { program } from ${JSON.stringify(id.slice(WORKER_PREFIX.length, -'.js'.length))};
          let url;
          export default function (options) {
            url ??= URL.createObjectURL(new Blob(['"use strict";(' + program + ')()'], { type: 'text/javascript' }));
            return new Worker(url, options);
          }`;
      }
      if (!id.endsWith('.task.ts') || this.getModuleInfo(id)?.isEntry) return undefined;
      return `export function program() { ${await bundle(id)}; return task; }
        export const { run } = program();`;
    },
  };
}

async function bundle(entry: string): Promise<string> {
  const lib = { entry, formats: ['iife' as const], name: 'task' };
  const options = { write: false, minify: false, target: 'es2022', lib, rolldownOptions: FAST_CODE };
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: options,
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}
