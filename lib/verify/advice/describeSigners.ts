import type { Advice, Wording } from '@/lib/text/advice';
import type { SignatureReport } from '../verifyDocuments';

export const NO_SIGNATURE_READ: Advice = {
  cause:
    'The signature cannot be read: it is damaged, or of a version or kind that Signet does not take.',
  cure: 'Copy it again, or give its file. If that does not help, try "gpg --verify".',
};

export const KEYSERVER_SILENT: Wording = {
  tone: 'warn',
  title: 'This may be out of date',
  text: 'The keyserver gave no answer. If the owner has withdrawn this key there, that would not show here. Verify again later.',
};

export const hasUnknownSigner = ({ finding }: SignatureReport): boolean =>
  finding.verdict === 'no-key';

/** One line for all the signatures whose key is not at hand. */
export function describeUnknownSigners(signatures: readonly SignatureReport[]): Wording {
  const sought = signatures.filter(({ cutShort }) => !cutShort);
  const has = (cause: SignatureReport['cutShort']): boolean =>
    signatures.some(({ cutShort }) => cutShort === cause);
  const causes = [
    sought.some(({ keyserver }) => keyserver === 'unreachable') && 'The keyserver gave no answer.',
    sought.some(({ claims }) => !claims) && 'The registry could not be read.',
    has('many-signers') && 'There are too many signers to look for them all.',
    has('many-keys') && 'Too many keys hold one that signed to check them all for revocations.',
  ];
  return {
    tone: 'unknown',
    title:
      signatures.length === 1
        ? '1 signature is by a key that was not found'
        : `${signatures.length.toLocaleString('en')} signatures are by keys that were not found`,
    text: [
      ...causes.filter(Boolean),
      'Give the public key of a signer whom you expect, and check again.',
    ].join(' '),
  };
}

export function describeSkipped(count: number): string {
  return `${count} more could not be read: damaged, or of another version or kind.`;
}
