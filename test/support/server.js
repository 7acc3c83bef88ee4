import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves folders by their URL prefixes, on loopback. `page()` adds a page, with headers. */
export async function serve(folders = {}) {
  const pages = new Map();
  const server = createServer((request, response) => {
    const path = normalize(decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname)).replaceAll('\\', '/');
    const prefix = Object.keys(folders).find((each) => path.startsWith(each));
    const file = prefix && join(folders[prefix], path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
    const found =
      pages.get(path) ?? (file && existsSync(file) && statSync(file).isFile() && { body: readFileSync(file) });
    if (!found) return response.writeHead(404).end();
    const type = TYPES[extname(path) || '.html'] ?? 'text/plain';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...found.headers }).end(found.body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    page(body, headers, name = `page-${pages.size}.html`) {
      pages.set(`/${name}`, { body, headers });
      return `${url}/${name}`;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
