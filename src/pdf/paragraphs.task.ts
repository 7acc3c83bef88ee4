import { rebuild } from './rebuild/rebuild.js';
import type { Page, PdfText } from './rebuild/types.js';
import { htmlOfSides, type Side } from './text-only.js';

export type Request = { pages: readonly Page[] } | { old: Side; now: Side };

export function run(request: Request): PdfText | [string, string] {
  return 'pages' in request ? rebuild(request.pages) : htmlOfSides(request.old, request.now);
}
