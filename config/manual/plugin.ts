import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { manualPages } from './pages.ts';

/** The files that examples load by URL. The site has them beside the examples' frames. */
const EXAMPLE_FILES = 'docs/examples';
const FRAMES = 'manual/examples';
/** All that the examples' PDFs need of pdf.js. */
const PDF_WORKER = 'pdfjs-dist/legacy/build/pdf.worker.min.mjs';

/** Puts the manual on the site, from the Markdown that the package ships. */
export const manual = (): Plugin[] => [built(), served()];

/** A build of its own, since sharing chunks with every example would cut the compare page's into many. */
function built(): Plugin {
  let pages = new Map<string, string>();
  return {
    name: 'manual-built',
    apply: (_, { command, mode }) => command === 'build' && mode === 'manual',
    config({ build }): void {
      pages = new Map(Array.from(manualPages(), ([path, html]) => [normalizePath(resolve(path)), html]));
      Object.assign(build!, {
        emptyOutDir: false,
        assetsDir: 'manual/assets',
        rolldownOptions: { input: [...pages.keys()] },
      });
    },
    resolveId: (id) => (pages.has(id) ? id : undefined),
    load: (id) => pages.get(id),
    generateBundle(): void {
      const source = readFileSync(`node_modules/${PDF_WORKER}`);
      this.emitFile({ type: 'asset', fileName: `${FRAMES}/${PDF_WORKER}`, source });
      for (const name of readdirSync(EXAMPLE_FILES))
        this.emitFile({
          type: 'asset',
          fileName: `${FRAMES}/${name}`,
          source: readFileSync(`${EXAMPLE_FILES}/${name}`),
        });
    },
  };
}

function served(): Plugin {
  return {
    name: 'manual-served',
    configureServer(server): void {
      server.middlewares.use((request, response, next) => {
        const url = request.url!;
        if (!url.startsWith('/manual/') || url.includes('html-proxy')) return next();
        const path = url.split('?')[0].replace(/\/$/, '/index.html');
        const html = manualPages().get(path.slice(1));
        if (!html) {
          request.url = url.replace(FRAMES, url.includes(PDF_WORKER) ? 'node_modules' : EXAMPLE_FILES);
          return next();
        }
        server
          .transformIndexHtml(path, html)
          .then((page) => response.setHeader('content-type', 'text/html').end(page), next);
      });
    },
  };
}
