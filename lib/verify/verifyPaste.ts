import { statusOfKey } from '@/lib/identity/status';
import { adviceForPaste } from '@/lib/paste/advice';
import type { Input } from '@/lib/paste/input';
import { findPasteProblem } from '@/lib/paste/pasteProblem';
import { adviceForUnread } from './advice/adviceForUnread';
import { checkAttestation, type AttestationReport } from './checkAttestation';
import {
  aboutKey,
  type AboutKey,
  readingFor,
  findKeys,
  TooManyKeys,
  type Context,
} from './findKeys';
import { readSignedPaste } from './readSignedPaste';
import { type SignatureStatus, statusOfSignature, type SignatureResult } from './signatureResult';
import { unusable, type Detached, type SignedContent, type Unusable } from './signedPaste';

export type ToVerify = { paste: Input; file?: Blob; key?: string };

/** A signature's result and status, and beside them what the services say of its key. */
export type SignatureReport = SignatureResult & SignatureStatus & AboutKey;

export type SignedReport = {
  kind: (SignedContent | Detached)['kind'];
  signatures: SignatureReport[];
  skipped: number;
};

export type Report = SignedReport | AttestationReport | Unusable;

/** Who signed this? Only fingerprints go to the keyserver and the chain, never what was signed. */
export async function verifyPaste(
  { paste, file, key = '' }: ToVerify,
  context: Context,
  onProgress?: (share: number) => void,
): Promise<Report> {
  const { tools, now } = context;
  const signed = await readSignedPaste(paste);
  if (signed.kind === 'unread')
    return { kind: 'unusable', advice: adviceForUnread(signed.problem) };
  if (signed.kind === 'attestation') return checkAttestation(signed.text, context);

  const { signers, keyIds, skipped } = await tools.listSigners(signed.signatures);
  if (signers.length === 0) {
    return unusable(
      'The signature cannot be read: it is damaged, or of a version or kind that Signet does not take.',
      'Copy it again, or choose its file. If that does not help, try "gpg --verify".',
    );
  }
  const data = signed.kind === 'detached' ? file : signed.contents;
  if (!data) {
    return unusable(
      'This is a signature without what it signs.',
      'Choose the signed file too. If it ends a message, copy that from BEGIN PGP SIGNED MESSAGE on.',
    );
  }
  const pasted = await tools.describeKeys(key, now);
  if (key.trim() && pasted.length === 0) {
    const { cause } = adviceForPaste('key', findPasteProblem(key, 'public-key'));
    return unusable(
      `The signer’s key cannot be read. ${cause}`,
      'Paste the whole public key, or empty that field.',
    );
  }

  const reading = readingFor(context);
  const given = { input: key, keys: pasted };
  const found = await findKeys(reading, { signers, keyIds }, given).catch((error: unknown) => {
    if (error instanceof TooManyKeys) return undefined;
    throw error;
  });
  if (!found) {
    return unusable(
      'Too many keys hold the one that signed, so not all could be checked for revocations.',
      'Paste the signer’s own key alone, or empty that field.',
    );
  }
  const known = [...found.keys.values()];
  const doubted = known.flatMap((each) =>
    statusOfKey(each).doubts.length > 0 ? each.fingerprint : [],
  );
  const keys = [...new Set(known.flatMap(({ copies }) => copies))];
  const results = await tools.judgeSignatures(
    { signatures: signed.signatures, data, keys, doubted, now },
    onProgress,
  );
  const signatures = results.map(async (result): Promise<SignatureReport> => {
    const holder = result.match && found.keys.get(result.match.key.fingerprint);
    // A signature that does not match must not borrow the identity that it names.
    const about = holder ? await aboutKey(reading, holder) : found.searches.get(result.named);
    const assessment = statusOfSignature(result, holder);
    return { ...result, ...assessment, keyserver: 'unreachable', ...about };
  });
  return { kind: signed.kind, signatures: await Promise.all(signatures), skipped };
}
