import { findPasteProblem, type PasteProblem } from '@/lib/paste/pasteProblem';
import { isPlainKey, readCertificates, type Keyring } from '@/lib/pgp/readCertificates';
import { readSignedTexts, readStoredText, type SignedTexts } from '@/lib/pgp/signedText';
import { keyStatement } from '@/lib/text/statements';
import type { ClaimToJudge, Finding } from './judgement';

export const unreadable = (field: 'signature' | 'key', problem: PasteProblem): Finding => ({
  verdict: 'unreadable',
  field,
  problem,
});

export async function readClaimSignature(claim: ClaimToJudge): Promise<SignedTexts | Finding> {
  const read = claim.stored ? readStoredText : readSignedTexts;
  const signed = await read(claim.signature, keyStatement(claim.address));
  const found = signed.found.filter(({ texts }) => texts.length > 0);
  if (found.length > 0) return { ...signed, found };
  if (signed.found.length > 0) return unreadable('signature', { kind: 'text-too-long' });
  if (signed.otherVersion) {
    const algorithm = `version ${signed.otherVersion}`;
    return { verdict: 'unsupported', reason: 'signature-version', algorithm };
  }
  if (claim.stored) return unreadable('signature', { kind: 'not-as-stored' });
  return unreadable(
    'signature',
    findPasteProblem(claim.signature, 'signed-message', signed.endMissing),
  );
}

export async function readClaimKey({ key, stored }: ClaimToJudge): Promise<Keyring | Finding> {
  const [keyring, isPlain] = await Promise.all([readCertificates(key), !stored || isPlainKey(key)]);
  const [first] = keyring.certificates;
  if (keyring.holdsSecret) return unreadable('key', { kind: 'private-key' });
  if (!first && keyring.oldVersion) {
    return { verdict: 'unsupported', reason: 'key', algorithm: `version ${keyring.oldVersion}` };
  }
  // OpenPGP.js cannot read a key of an unknown kind, which has a better verdict than this.
  const isOfUnknownKind = first && !first.primary.packet;
  const isAlone = keyring.certificates.length === 1 && keyring.unreadable === 0;
  if (stored && !(isAlone && (isPlain || isOfUnknownKind))) {
    return unreadable('key', { kind: 'not-as-stored' });
  }
  return first
    ? keyring
    : unreadable('key', findPasteProblem(key, 'public-key', keyring.endMissing));
}
