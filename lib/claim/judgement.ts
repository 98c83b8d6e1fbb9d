import type { Input } from '@/lib/paste/input';
import type { PasteProblem } from '@/lib/paste/pasteProblem';
import type { KeyFacts, Revocation } from '@/lib/pgp/keyFacts';

export type ClaimToJudge = {
  address: string;
  /** Clearsigned text, or a bare signature packet over the lower-case statement. */
  signature: Input;
  key: Input;
  /** The claimed fingerprint. Without it, any key in `key` may be the signer. */
  fingerprint?: string;
  /** Further copies to merge in, and the keys of designated revokers. */
  copies?: readonly Input[];
  /** For bytes from the chain: nothing is repaired, and `key` must be one binary key. */
  stored?: boolean;
  now: Date;
};

export type Warning =
  /** `subkey` is set when it is the signing subkey that expires first. */
  | { type: 'expires-soon'; at: Date; subkey?: string }
  | { type: 'clock-ahead'; at: Date }
  | { type: 'signature-expires'; at: Date };

export type Unsupported =
  | 'key'
  | 'subkey'
  | 'no-key-flags'
  /** Too weak. */
  | 'hash'
  | 'unknown-hash'
  | 'critical'
  | 'signature-version';

/** A verdict with its facts. `subkey` is set when the signing subkey alone is at fault. */
export type Finding =
  | { verdict: 'verified'; signer: string; signedAt: Date }
  | { verdict: 'wrong-address'; expected: string; signed: string }
  | {
      verdict: 'wrong-statement';
      reason: 'quoted' | 'placeholder' | 'spacing' | 'extra-text' | 'other';
      /** Cut to a length that can be shown. */
      signedText: string;
    }
  | {
      verdict: 'bad-signature';
      reason: 'mismatch';
      /** gpg's `--not-dash-escaped` signs line ends in a way that no other program reads. */
      notDashEscaped?: boolean;
      /** The signature's armor does not match its own checksum either. */
      checksumFails?: boolean;
    }
  | { verdict: 'bad-signature'; reason: 'future' | 'expired' | 'before-key'; at: Date }
  | {
      verdict: 'wrong-key';
      reason:
        'not-the-claimed-key' | 'unknown-signer' | 'other-signer' | 'not-bound' | 'not-for-signing';
      /** The fingerprint, or else the key ID, that the signature names. */
      signer: string;
      /** The first few keys that were given. */
      given: string[];
    }
  /** `inGpg` is the later day that gpg shows, when the key's user IDs disagree. */
  | { verdict: 'key-expired'; at: Date; subkey?: string; inGpg?: Date }
  | ({ verdict: 'key-revoked'; subkey?: string } & Revocation)
  /** `stripped` when the copy holds none at all, as a keyserver serves it. */
  | { verdict: 'no-user-id'; stripped: boolean; notUtf8?: boolean }
  | {
      verdict: 'unsupported';
      reason: Unsupported;
      /** The algorithm, the version or the critical part, in words. */
      algorithm: string;
    }
  | { verdict: 'unreadable'; field: 'signature' | 'key'; problem: PasteProblem };

export type Verdict = Finding['verdict'];

export type Judgement = Finding & {
  /** Of the key that was judged, which is the claimed one whenever that was given. */
  fingerprint?: string;
  /** Of the merged key. It says nothing of the owner unless `onceGood`. */
  key?: KeyFacts;
  warnings: Warning[];
  /** This key did sign the statement for this owner, whatever has become of it since. */
  onceGood: boolean;
  /** The fingerprint of the key or subkey that did. A statement that has run out has one too. */
  signedBy?: string;
};

export type Of<Verdict> = Extract<Judgement, { verdict: Verdict }>;
