import type { Finding } from '@/lib/claim/judgement';
import type { KeyFacts } from '@/lib/pgp/keyFacts';

export type SignatureFinding = Finding | { verdict: 'no-key' | 'file-unreadable' };

export type SignatureResult = {
  finding: SignatureFinding;
  /** The fingerprint or key ID that the signature names. It is the signature's own word. */
  named: string;
  signedAt: Date;
  hash: string;
  /** There only when this key is shown to have signed these very bytes. */
  match?: {
    key: KeyFacts;
    /** The subkey that signed, unless the primary key did. */
    subkey?: string;
    /** What was signed, unless that is a file. */
    text?: string;
    /** It is not the text as pasted, but the same with its layout put back. */
    repaired: boolean;
  };
};
