import type { Finding } from '@/lib/claim/judgement';
import type { KnownKey } from '@/lib/identity/readKey';
import { type Assessment, statusOf } from '@/lib/identity/status';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { readSums, type Sum } from './readSums';
import type { ReadProblem } from './signedPaste';

export type SignatureFinding =
  | Finding
  | { verdict: 'no-key' | 'file-unreadable' }
  /** It does not match, but what was given is seen to be a spoilt copy. */
  | { verdict: 'spoilt'; problem: ReadProblem };

export type SignatureResult = {
  finding: SignatureFinding;
  /** The fingerprint or key ID that the signature names. It is the signature's own word. */
  named: string;
  signedAt: Date;
  hash: string;
  /** There only when this key is shown to have signed these very bytes. */
  match?: {
    key: KeyFacts;
    /** The key or subkey that signed, unless its date shows that it cannot have. */
    signedBy?: string;
    /** The subkey that signed, unless the primary key did. */
    subkey?: string;
    /** What was signed, unless that is a file. */
    text?: string;
    /** The checksums in a signed file that is a list of them. */
    sums?: Sum[];
    /** The SHA-256 of that file. */
    listHash?: string;
    /** It is not the text as pasted, but the same with its layout put back. */
    repaired: boolean;
    /** What was given has words besides those that were signed. */
    hasUnsignedText?: boolean;
  };
};

export type SignatureStatus = Assessment & {
  /** The text that was signed is not all, or not exactly, what was pasted. */
  partial?: 'unsigned-text' | 'repaired';
};

/** A signature has its key's status, unless it leaves part of the paste uncovered. */
export function statusOfSignature(
  { finding, match }: SignatureResult,
  holder: Pick<KnownKey, 'claims'> | undefined,
): SignatureStatus {
  const { verdict } = finding;
  // One that is too weak to rely on was not checked either, and may well match.
  if (
    verdict === 'no-key' ||
    verdict === 'file-unreadable' ||
    verdict === 'spoilt' ||
    verdict === 'unsupported'
  ) {
    return { status: 'unknown', doubts: [], marked: false };
  }
  const act = { judgement: { verdict, key: match?.key }, signedBy: match?.signedBy };
  const assessment = statusOf(act, holder?.claims);
  if (!match || !(match.hasUnsignedText || match.repaired)) return assessment;
  const status = assessment.status === 'good' ? 'doubtful' : assessment.status;
  return { ...assessment, status, partial: match.hasUnsignedText ? 'unsigned-text' : 'repaired' };
}

export const isMismatch = ({ finding }: SignatureResult): boolean =>
  finding.verdict === 'bad-signature' && finding.reason === 'mismatch';

/** The checksums in what was signed, and never in what stands round it. */
export function sumsOf({ sums, text = '' }: NonNullable<SignatureResult['match']>): Sum[] {
  return sums ?? readSums(text);
}
