import { adviceForPaste } from '@/lib/paste/advice';
import type { Input } from '@/lib/paste/input';
import { findPasteProblem } from '@/lib/paste/pasteProblem';
import { adviceForUnread } from './advice/adviceForUnread';
import { NO_SIGNATURE_READ } from './advice/describeSigners';
import { checkAttestation, type AttestationReport } from './checkAttestation';
import type { Context } from './context';
import type { Progress } from './fileChunks';
import { KeyFinder } from './KeyFinder';
import { readSignedPaste } from './readSignedPaste';
import { unusable, type Unusable } from './signedPaste';
import { type SignedReport, verifyDocuments } from './verifyDocuments';
import { withSignedFile } from './withSignedFile';

export type { SignatureReport, SignedReport } from './verifyDocuments';

export type ToVerify = { paste: Input; file?: Blob; key?: string };

export type Report = SignedReport | AttestationReport | Unusable;

/** Who signed this? It answers for what the fields of /verify hold. */
export async function verifyPaste(
  { paste, file, key = '' }: ToVerify,
  context: Context,
  onProgress?: Progress,
): Promise<Report> {
  const signed = await withSignedFile(await readSignedPaste(paste), file);
  if (signed.kind === 'unread')
    return { kind: 'unusable', advice: adviceForUnread(signed.problem) };
  if (signed.kind === 'attestation') return checkAttestation(signed.text, context);

  const data = signed.kind === 'detached' ? file : signed.contents;
  if (!data) {
    return unusable(
      'This is a signature without what it signs.',
      'Choose the signed file too. If it ends a message, copy that from BEGIN PGP SIGNED MESSAGE on.',
    );
  }
  const keys = await context.tools.describeKeys(key, context.now);
  if (key.trim() && keys.length === 0) {
    const { cause } = adviceForPaste('key', findPasteProblem(key, 'public-key'));
    return unusable(
      `The signer’s key cannot be read. ${cause}`,
      'Paste the whole public key, or empty that field.',
    );
  }

  const finder = new KeyFinder(context, [{ input: key, keys }]);
  const [report] = await verifyDocuments([{ ...signed, data }], finder, onProgress);
  if (!report?.signatures.length) return { kind: 'unusable', advice: NO_SIGNATURE_READ };
  if (report.signatures.every(({ cutShort }) => cutShort === 'many-keys')) {
    return unusable(
      'Too many keys hold the one that signed, so not all could be checked for revocations.',
      'Paste the signer’s own key alone, or empty that field.',
    );
  }
  return report;
}
