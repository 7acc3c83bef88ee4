import type { Addresses } from '../../document/write/html.js';

/**
 * An address is judged as this page resolves it, and so it is written that way. As it stands it could mean another
 * host elsewhere: `http:host/x.png` is a path only on a page that came by `http:`.
 */
export function addressPolicy(allowsRemote: boolean): Addresses {
  const resolved = (address: string): URL | undefined =>
    URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI) : undefined;
  return {
    /** An image may be fetched if its address holds it, or is on the page's own origin, or the page has opted in. */
    ofImage(address) {
      if (address.startsWith('data:')) return address;
      const url = address ? resolved(address) : undefined;
      return url && /^https?:$/.test(url.protocol) && (allowsRemote || url.origin === location.origin)
        ? url.href
        : undefined;
    },
    /** A link stays as it is, unless it can be read both as relative and as absolute. */
    ofLink(address) {
      const url = URL.canParse(address) ? resolved(address) : undefined;
      return url && url.href !== new URL(address).href ? url.href : address;
    },
  };
}
