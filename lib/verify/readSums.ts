import type { HashName } from '@/lib/pgp/hashes';

/** One line of a checksum list. */
export type Sum = {
  name: string;
  /** In lower case. */
  digest: string;
  /** The hashes that may have made it, likeliest first. There is none if it is weak or unknown. */
  hashes: HashName[];
};

/** A signed file is kept in memory up to this size, in case it is a list. */
export const MAX_LIST_BYTES = 4 * 2 ** 20;

/** By a digest's hex digits. A plain line does not say which hash it holds. */
const BY_LENGTH: Record<number, HashName[]> = {
  56: ['SHA224'],
  64: ['SHA256'],
  96: ['SHA384'],
  128: ['SHA512', 'BLAKE2b512'],
};
const BY_TAG = new Map<string, HashName>([
  ['SHA224', 'SHA224'],
  ['SHA256', 'SHA256'],
  ['SHA384', 'SHA384'],
  ['SHA512', 'SHA512'],
  ['SHA3256', 'SHA3-256'],
  ['SHA3512', 'SHA3-512'],
  ['BLAKE2B', 'BLAKE2b512'],
  ['BLAKE2B512', 'BLAKE2b512'],
]);

/** "DIGEST  name" and "DIGEST *name" from GNU's tools, and "DIGEST name" from BSD's with -r. */
const PLAIN = /^(?<escaped>\\?)(?<digest>[0-9a-f]{32,128})[ \t][ *]?(?<name>.+)$/is;
/** "SHA256 (name) = DIGEST" from BSD's tools and --tag, and "SHA2-256(name)= DIGEST" from OpenSSL. */
const TAGGED =
  /^(?<escaped>\\?)(?<tag>[\w/-]{1,20}) ?\((?<name>.+)\) ?= (?<digest>[0-9a-f]{32,128})$/is;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '\\': '\\' };

/** The checksums in a text. Its other lines are passed over, as sha256sum passes them. */
export function readSums(text: string): Sum[] {
  return text.split('\n').flatMap((whole) => {
    // A text signature does not cover CRs and NULs at a line's end, so they must not hide a line.
    let end = whole.length;
    while (end > 0 && '\r\0'.includes(whole.charAt(end - 1))) end--;
    const line = whole.slice(0, end).trimStart();
    const { escaped, tag, name, digest } =
      (PLAIN.exec(line) ?? TAGGED.exec(line.trimEnd()))?.groups ?? {};
    if (!name || !digest) return [];
    const plain = escaped
      ? name.replace(/\\([nr\\])/g, (_, code: string) => ESCAPES[code] ?? code)
      : name;
    return {
      name: plain.replace(/^(?:\.\/)+/, ''),
      digest: digest.toLowerCase(),
      hashes: hashesOf(digest, tag),
    };
  });
}

function hashesOf(digest: string, tag?: string): HashName[] {
  if (tag === undefined) return BY_LENGTH[digest.length] ?? [];
  const hash = BY_TAG.get(tag.toUpperCase().replace('SHA2-', 'SHA').replace('-', ''));
  return hash ? [hash] : [];
}
