import { rebuild } from './rebuild/rebuild.js';
import type { Page } from './rebuild/types.js';
import { type Side, textOnlyHtml } from './text-only.js';

onmessage = ({ data }: MessageEvent<{ pages: Page[] } | { old: Side; now: Side }>): void =>
  postMessage('pages' in data ? rebuild(data.pages) : textOnlyHtml(data.old, data.now));
