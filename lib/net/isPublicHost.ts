// Reserved for local use (RFC 6761, 6762 appendix G, 7686, 8375, 9476), or common on home routers.
const LOCAL_ENDINGS = new Set(
  'alt arpa box corp home internal intranet invalid lan local localdomain localhost onion private test'.split(
    ' ',
  ),
);

/**
 * Whether a URL's host is an ordinary name on the internet. An IP address, a port or a local name
 * would let a key aim the visitor's browser at the visitor's own network.
 */
export function isPublicHost(host: string): boolean {
  const ending = /^(?:[a-z0-9-]+\.)+([a-z][a-z0-9-]+)$/.exec(host)?.[1];
  return ending !== undefined && !LOCAL_ENDINGS.has(ending);
}
