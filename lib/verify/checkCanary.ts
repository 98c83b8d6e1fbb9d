import type { ClaimStatus } from '@/lib/identity/status';
import type { CanaryKey } from './canaryKey';
import { judgeSignatures, listSigners } from './judgeSignatures';
import { readSignedPaste } from './readSignedPaste';
import { type SignatureResult, statusOfSignature } from './signatureResult';
import type { SignedContent } from './signedPaste';

export type CanaryCheck = {
  status: ClaimStatus;
  /** Why it is not good. With `not-in-stored` it is, but not for one who reads only the chain. */
  cause?:
    'unread' | 'other-key' | 'mismatch' | 'unsigned-text' | 'repaired' | 'key' | 'not-in-stored';
  /** What the key signed. */
  text?: string;
};

/** As gpg writes it. Signet reads much that other programs do not. */
const INTACT =
  /^-----BEGIN PGP SIGNED MESSAGE-----\n(?:Hash: .*\n)*\n[^]*\n-----BEGIN PGP SIGNATURE-----\n(?:\w+: .*\n)*\n(?:[\w+/=]+\n)+-----END PGP SIGNATURE-----$/;

/** Judges a clearsigned record as /verify would, with the claim's key alone. It asks nobody. */
export async function checkCanary(record: string, key: CanaryKey, now: Date): Promise<CanaryCheck> {
  const signed = await readSignedPaste(record);
  if (signed.kind !== 'message') return { status: 'unknown', cause: 'unread' };
  const judge = (copies: Uint8Array[]): Promise<SignatureResult | undefined> =>
    judgeWithKey(signed, key.fingerprint, copies, now);
  const result = await judge(key.merged ? [key.merged, key.stored] : [key.stored]);
  if (!result) return { status: 'unknown', cause: 'unread' };
  // The claim's status already holds whatever other claims say of the key.
  const { status, partial } = statusOfSignature(result, { claims: [] });
  if (result.finding.verdict === 'no-key') return { status: 'bad', cause: 'other-key' };
  if (!result.match) return { status, cause: status === 'bad' ? 'mismatch' : 'unread' };

  const { text } = result.match;
  if (status !== 'good') return { status, cause: partial ?? 'key', text };
  if (key.status !== 'good') return { status: key.status, cause: 'key', text };
  if (!INTACT.test(record.trim().replaceAll('\r\n', '\n')))
    return { status: 'doubtful', cause: 'repaired', text };
  const alone = await judge([key.stored]);
  return {
    status,
    cause: alone?.finding.verdict === 'verified' ? undefined : 'not-in-stored',
    text,
  };
}

async function judgeWithKey(
  { signatures, contents }: SignedContent,
  fingerprint: string,
  keys: Uint8Array[],
  now: Date,
): Promise<SignatureResult | undefined> {
  const [list] = await listSigners([signatures]);
  const holders = list?.signers.map(() => [fingerprint]) ?? [];
  const [results = []] = await judgeSignatures({
    documents: [{ signatures, data: contents, holders }],
    keys,
    now,
  });
  return results.find(({ finding }) => finding.verdict !== 'no-key') ?? results[0];
}
