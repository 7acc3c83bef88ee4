/** Other schemes could run something when the link is followed. */
export function isSafeLink(address: string): boolean {
  const base = 'https://relative.invalid/';
  return URL.canParse(address, base) && /^(https?|mailto|tel|ftp):$/.test(new URL(address, base).protocol);
}
