import type { KeyFacts } from '@/lib/pgp/keyFacts';

export type LocalKey = {
  facts: KeyFacts;
  /** The public key, as gpg exports it. */
  bytes: Uint8Array;
  /** The fingerprints of the primary key and the subkeys whose private halves gpg can reach. */
  secrets: string[];
};

/** What `signet doctor` sees and a page cannot. */
export type Computer = {
  gpg: 'missing' | 'broken' | { version: string };
  /** The command that installs GnuPG here, if that is known. */
  install?: string;
  /** The keys with a private half. Absent when they could not be listed. */
  keys?: LocalKey[];
};
