/** `host` is in lower case and punycode, with its port if it has one. */
export type UrlMatch = {
  host: string;
  parts: Partial<Record<string, string>>;
  query: URLSearchParams;
};

/** Matches an https URL's path, less a final slash, and gives the pattern's named groups. */
export function matchUrl(uri: string, path: RegExp): UrlMatch | undefined {
  // The URL parser drops or mends these in silence, so what is shown would not be what is asked.
  if (!/^https:\/\//i.test(uri) || /[\s\\\p{Cc}\p{Cf}]/u.test(uri)) return undefined;
  try {
    const url = new URL(uri);
    if (url.username || url.password) return undefined;
    const parts = path.exec(url.pathname.replace(/\/$/, ''))?.groups;
    return parts && { host: url.host, parts, query: url.searchParams };
  } catch {
    return undefined;
  }
}

/** The host of an https URL, by the same rules. */
export function hostOf(uri: string): string | undefined {
  return matchUrl(uri, /(?<path>.*)/)?.host;
}

/** Account names are the same whatever their letter case. */
export function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
