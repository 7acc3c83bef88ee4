import { checkLimits } from '../../src/element/document-diff/limits.js';

/** Parses into a document that runs and fetches nothing. */
export function parseHtml(html: string): Document {
  checkLimits('The document', html);
  return new DOMParser().parseFromString(`<!doctype html>${html}`, 'text/html');
}
