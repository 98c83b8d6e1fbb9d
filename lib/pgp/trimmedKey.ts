import type { KeyUsage } from './keyFacts';

export type Part = { label: string; bytes: number };

export type UserIdChoice = {
  text: string;
  email?: string;
  proofs: string[];
  chosen: boolean;
  bytes: number;
};

/** A valid subkey that a claim can do without. Those that sign are always kept. */
export type SubkeyChoice = {
  fingerprint: string;
  /** Such as "Encryption subkey 0123456789ABCDEF (X25519)". */
  label: string;
  usage: KeyUsage[];
  chosen: boolean;
  bytes: number;
};

/** By fingerprint, the subkeys that the person ticked or unticked. The default decides the rest. */
export type SubkeyPicks = Readonly<Record<string, boolean>>;

/** Something readable that a signature carries, or a revoked user ID. */
export type ReadableText = { label: string; text: string };

export type TrimmedKey = {
  bytes: Uint8Array;
  /** Every user ID that can be chosen. */
  userIds: UserIdChoice[];
  subkeys: SubkeyChoice[];
  /** They add up to `bytes`. */
  parts: Part[];
  leftOut: Part[];
  proofsLeftOut: string[];
  /** All that can be read in `bytes` besides the chosen user IDs and their proofs. */
  disclosures: ReadableText[];
  /** False when the chosen user IDs give the key another expiry, or take away its right to sign. */
  keepsStanding: boolean;
};
