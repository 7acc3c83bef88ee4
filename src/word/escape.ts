const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For text and double-quoted attributes, in HTML and XML alike. */
export const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => ENTITIES[character]);

/** Other schemes could run something when the link is followed. */
export function isSafeLink(address: string): boolean {
  const base = 'https://relative.invalid/';
  return URL.canParse(address, base) && /^(https?|mailto|tel|ftp):$/.test(new URL(address, base).protocol);
}
