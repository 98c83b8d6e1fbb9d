import { adviceForPaste } from '@/lib/paste/advice';
import { findPasteProblem } from '@/lib/paste/pasteProblem';
import { isMarkedCompromised } from './advice/describeSignature';
import { checkAttestation, type AttestationReport } from './checkAttestation';
import { copiesIn, findKeys, TooManyKeys, type KeyAnswer, type Context } from './findKeys';
import { readSignedPaste } from './readSignedPaste';
import type { SignatureResult } from './signatureResult';
import { unusable, type Detached, type SignedContent, type Unusable } from './signedPaste';

export type ToVerify = { paste: string; file?: Blob; key?: string };

/** A signature's result, and beside it what the services say of the key. The one never sets the other. */
export type SignatureReport = SignatureResult & Omit<KeyAnswer, 'copies'>;

export type SignedReport = {
  kind: (SignedContent | Detached)['kind'];
  signatures: SignatureReport[];
  skipped: number;
  hasUnsignedText: boolean;
};

export type Report = SignedReport | AttestationReport | Unusable;

/** Who signed this? Only fingerprints go to the keyserver and the chain, never what was signed. */
export async function verifyPaste(
  { paste, file, key = '' }: ToVerify,
  context: Context,
  onProgress?: (share: number) => void,
): Promise<Report> {
  const { tools, now } = context;
  const signed = readSignedPaste(paste);
  if (signed.kind === 'unusable') return signed;
  if (signed.kind === 'attestation') {
    return checkAttestation(
      paste.slice(paste.indexOf('{'), paste.lastIndexOf('}') + 1) || paste,
      context,
    );
  }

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

  const answers = await findKeys(signers, pasted, context, keyIds).catch((error: unknown) => {
    if (error instanceof TooManyKeys) return undefined;
    throw error;
  });
  if (!answers) {
    return unusable(
      'Too many keys hold the one that signed, so not all could be checked for revocations.',
      'Paste the signer’s own key alone, or empty that field.',
    );
  }
  const compromised = [...answers].flatMap(([id, { claims }]) =>
    isMarkedCompromised(claims) ? id : [],
  );
  const keys = [key, ...copiesIn(answers)];
  const results = await tools.judgeSignatures(
    { signatures: signed.signatures, data, keys, compromised, now },
    onProgress,
  );
  const signatures = results.map((result) => {
    const { keyserver = 'unreachable', claims } =
      answers.get(result.match?.key.fingerprint ?? result.named) ?? {};
    // A signature that does not match must not borrow the identity that it names.
    return { ...result, keyserver, claims: result.match ? claims : claims && [] };
  });
  return {
    kind: signed.kind,
    signatures,
    skipped,
    hasUnsignedText: 'contents' in signed && signed.hasUnsignedText,
  };
}
