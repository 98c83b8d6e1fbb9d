import type { Address } from 'viem';
import type { Judgement } from '@/lib/claim/judgement';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { MergedKey } from '@/lib/pgp/mergeKeys';
import type { Proof } from '@/lib/proofs/describeProof';
import type { Claim } from '@/lib/registry/claim';
import type { ClaimRecord } from '@/lib/registry/views';
import type { Query } from './parseQuery';

export const KEYSERVER_STATES = ['found', 'missing', 'unreachable'] as const;
export type KeyserverState = (typeof KEYSERVER_STATES)[number];

export type KeyProof = Proof & {
  /** The keyserver's copy lacks it, so its removal would show only after an update on chain. */
  storedOnly: boolean;
};

/** What a claim may show once its key is known to have signed for its owner. */
export type ClaimDetails = {
  /** Of the stored copy merged with the keyserver's. */
  key: KeyFacts;
  stored: { key: Uint8Array; signature: Uint8Array };
  /** Absent until the keyserver has answered or failed to. */
  merged?: MergedKey;
  keyserver?: KeyserverState;
  /** Another copy has a proof, an expiry or a revocation that the stored copy lacks. */
  storedCopyBehind: boolean;
  /** None is checked yet, and only those of a verified claim are checkable. */
  proofs: KeyProof[];
  /** Null when they are not read yet, or could not be. */
  records: ClaimRecord[] | null;
};

export type JudgedClaim = Claim & {
  judgement: Judgement;
  /** Null for a forged or broken claim, which lends its owner nothing. */
  details: ClaimDetails | null;
};

export type CheckedClaim = JudgedClaim & {
  /** The one field that may turn anything green. */
  verified: boolean;
  /** Another once-good claim on this key, which its owner marked compromised. */
  compromisedBy: Claim | null;
  /** The owner's reverse name. Only a once-good claim gets one. */
  ensName: string | null;
};

export type Identity = {
  /** With an ENS name normalised. */
  query: Query;
  /** What an ENS name resolved to, if anything. */
  resolvedAddress: Address | null;
  claims: CheckedClaim[];
  /** By fingerprint, the stored copies that hold a revocation, which counts for every claim on that key. */
  revokedCopies: ReadonlyMap<string, Uint8Array[]>;
  /** Of the claims to be judged, which include other owners' claims on the same keys. */
  progress: { judged: number; total: number };
  /** Until then nothing is verified, and an empty list does not mean that there is nothing. */
  settled: boolean;
};
