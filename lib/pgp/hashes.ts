import { blake2b } from '@noble/hashes/blake2';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { sha3_256, sha3_512 } from '@noble/hashes/sha3';

export type Hash = {
  update: (bytes: Uint8Array) => unknown;
  digest: () => Uint8Array;
  clone: () => Hash;
};

const HASHES = {
  SHA224: sha224,
  SHA256: sha256,
  SHA384: sha384,
  SHA512: sha512,
  'SHA3-256': sha3_256,
  'SHA3-512': sha3_512,
  BLAKE2b512: blake2b,
};

/** The strong hashes, as OpenSSL names them. */
export type HashName = keyof typeof HASHES;

/** It is passed in, since Node's hashes are many times faster than any that a browser can stream. */
export type NewHash = (name: HashName) => Hash;

export const isHashName = (name: string): name is HashName => Object.hasOwn(HASHES, name);

export const newPortableHash: NewHash = (name) => HASHES[name].create({});
