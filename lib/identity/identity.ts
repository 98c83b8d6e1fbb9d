import type { Address } from 'viem';
import type { Judgement } from '@/lib/claim/judgement';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { MergedKey } from '@/lib/pgp/mergeKeys';
import type { Proof } from '@/lib/proofs/describeProof';
import type { ClaimRecord } from '@/lib/registry/views';
import type { LicenceToken } from '@/lib/token/TokenWatch';
import type { EmailSearch } from './findByEmail';
import type { EmailQuery, Query } from './parseQuery';
import type { StoredClaim } from './readStored';
import type { Assessment } from './status';

export const KEYSERVER_STATES = ['found', 'missing', 'unreachable'] as const;
export type KeyserverState = (typeof KEYSERVER_STATES)[number];

/** A notation's value. `keyProofsOf` says what account it names. */
export type NamedProof = {
  uri: string;
  /** Set by `checkProofs`. */
  checked?: Proof;
  /** The keyserver's copy lacks it, so its removal would show only after an update on chain. */
  storedOnly: boolean;
};

/** What a claim may show once its key is known to have signed for its owner. */
export type ClaimDetails = {
  /** Of every copy merged, with the user IDs of this claim's copy and the keyserver's. */
  key: KeyFacts;
  /** Absent until the keyserver has answered or failed to. */
  merged?: MergedKey;
  keyserver?: KeyserverState;
  /** Another copy has a proof, an expiry or a revocation that the stored copy lacks. */
  storedCopyBehind: boolean;
  proofs: NamedProof[];
  /** Null when they are not read yet, or could not be. */
  records: ClaimRecord[] | null;
};

export type JudgedClaim = StoredClaim & {
  /** With every copy of the key merged in. */
  judgement: Judgement;
  /** The key or subkey that signed for this owner. A claim that has one is genuine. */
  signedBy?: string;
};

export type CheckedClaim = JudgedClaim &
  Assessment & {
    /** Null for a forged or broken claim, which lends its owner nothing. */
    details: ClaimDetails | null;
    /** The owner's reverse name. Only a genuine claim gets one. */
    ensName: string | null;
    /** The `id.thurin` record of the name that was asked for, or of that one, if it names another key. */
    otherEnsKey?: { name: string; fingerprint: string };
  };

export type Identity = {
  /** With an ENS name normalised. */
  query: Query | EmailQuery;
  /** What an ENS name resolved to, if anything. */
  resolvedAddress: Address | null;
  /** For an email address, how the search for its key went. */
  email?: EmailSearch;
  claims: CheckedClaim[];
  /**
   * The valid tokens of the address asked for, and of each active genuine claim's owner. Null if they
   * could not be read. Absent until the lookup is over, and where no contract is set.
   */
  licences?: LicenceToken[] | null;
  /** Of the claims to be judged, which include other owners' claims on the same keys. */
  progress: { judged: number; total: number };
  /** Until then nothing is good, and an empty list does not mean that there is nothing. */
  settled: boolean;
};
