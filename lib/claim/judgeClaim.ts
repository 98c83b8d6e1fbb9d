import { holdsWideText } from '@/lib/paste/decodeText';
import { keysOf, mergeCertificates, type Certificate } from '@/lib/pgp/certificate';
import { checkKey, type CheckedKey } from '@/lib/pgp/checkKey';
import { factsOf } from '@/lib/pgp/describeKeys';
import { readCertificates } from '@/lib/pgp/readCertificates';
import { namedSigner } from '@/lib/pgp/signature';
import { MAX_SIGNATURES, type SignedText } from '@/lib/pgp/signedText';
import { unusedPartsOf } from '@/lib/pgp/unusedPartsOf';
import type { ClaimToJudge, Judgement, Finding } from './judgement';
import { judgeSignature, type Evidence, type Outcome } from './judgeSignature';
import { readClaimKey, readClaimSignature, unreadable } from './readClaim';

/** The one verdict function: the wizard, Scry, the server and the command all ask it. */
export async function judgeClaim(claim: ClaimToJudge): Promise<Judgement> {
  return (await examineClaim(claim)).judgement;
}

export type Examination = { judgement: Judgement; evidence?: Evidence };

type KeyOutcome = Outcome & { key?: CheckedKey };

/** The work of `judgeClaim`, with the verified text and signature for those who will store them. */
export async function examineClaim(claim: ClaimToJudge): Promise<Examination> {
  const { finding, warnings = [], evidence, signedBy, key } = await findOutcome(claim);
  const judgement = {
    ...finding,
    fingerprint: key?.primary.fingerprint,
    key: key && factsOf(key),
    warnings,
    onceGood: evidence !== undefined,
    signedBy,
  };
  return { judgement, evidence };
}

async function findOutcome(claim: ClaimToJudge): Promise<KeyOutcome> {
  const signed = await readClaimSignature(claim);
  if ('verdict' in signed) {
    return signed.verdict === 'unsupported' ? withOtherVersion(signed, claim) : { finding: signed };
  }
  const keyring = await readClaimKey(claim);
  if ('verdict' in keyring) return { finding: keyring };

  const others = (await Promise.all((claim.copies ?? []).map(readCertificates))).flatMap(
    (each) => each.certificates,
  );
  const claimed = claimedIn(keyring.certificates, claim).map((certificate) =>
    mergeCertificates(certificate, others),
  );

  const outcome =
    (await bestOutcome(signed.found, claimed, claim)) ??
    (await withoutSigner(signed.found, claimed, keyring.certificates, claim.now));

  const { finding } = outcome;
  if (finding.verdict === 'bad-signature' && finding.reason === 'mismatch') {
    if (holdsWideText(claim.signature)) {
      return { ...outcome, finding: unreadable('signature', { kind: 'utf-16' }) };
    }
    finding.checksumFails = signed.checksumFails;
  }

  // Damage in copying can pass for another fault, whose cure would be no help.
  const { verdict } = finding;
  // A wrong checksum is let pass only when all else in the key verifies: a revocation may be hit.
  const isSpoilt =
    keyring.checksumFails &&
    (verdict === 'verified' && outcome.key
      ? unusedPartsOf(outcome.key).length > 0 || factsOf(outcome.key).mayBeRevoked
      : ['wrong-key', 'no-user-id'].includes(verdict));
  const mayBeLost = verdict === 'wrong-key' && keyring.endMissing;
  if (verdict === 'wrong-key' && signed.checksumFails) {
    return { finding: unreadable('signature', { kind: 'damaged' }) };
  }
  const breaksOff = outcome.key && outcome.key.certificate.ending !== 'whole';
  if (breaksOff || isSpoilt || mayBeLost) {
    return { finding: unreadable('key', { kind: mayBeLost ? 'cut-short' : 'damaged' }) };
  }
  return outcome;
}

function claimedIn(certificates: Certificate[], { fingerprint }: ClaimToJudge): Certificate[] {
  const wanted = fingerprint?.replace(/\s|^0x/g, '').toUpperCase();
  return certificates.filter(
    ({ primary }) => wanted === undefined || primary.fingerprint === wanted,
  );
}

/** The cure for a signature of version 3 or 5 depends on the key, which may be of that version too. */
async function withOtherVersion(finding: Finding, claim: ClaimToJudge): Promise<KeyOutcome> {
  // Without a signature that can be read, nothing that is stored ties the key to the claim.
  if (claim.stored) return { finding };
  const keyring = await readClaimKey(claim);
  if ('verdict' in keyring)
    return { finding: keyring.verdict === 'unsupported' ? keyring : finding };
  const [only, another] = claimedIn(keyring.certificates, claim);
  if (!only || another) return { finding };
  const key = await checkKey(only, claim.now);
  const { supported, algorithm } = only.primary;
  return {
    finding: supported ? finding : { verdict: 'unsupported', reason: 'key', algorithm },
    key,
  };
}

const holdsSigner = (certificate: Certificate, { signature }: SignedText): boolean =>
  keysOf(certificate).some(({ keyId }) => keyId === signature.issuer);

/** Several keys may hold the signer, since anyone can append another's subkey to their own. */
async function bestOutcome(
  signatures: SignedText[],
  certificates: Certificate[],
  { address, now }: ClaimToJudge,
): Promise<KeyOutcome | undefined> {
  const rank = ({ finding, evidence }: Outcome): number =>
    evidence ? 2 : finding.verdict === 'wrong-key' ? 0 : 1;
  const checked = new Map<Certificate, CheckedKey>();
  let best: KeyOutcome | undefined;
  for (const signed of signatures) {
    const holders = certificates.filter((each) => holdsSigner(each, signed));
    for (const certificate of holders.slice(0, MAX_SIGNATURES)) {
      const key = checked.get(certificate) ?? (await checkKey(certificate, now));
      checked.set(certificate, key);
      const outcome = { ...(await judgeSignature(signed, key, address)), key };
      if (outcome.finding.verdict === 'verified') return outcome;
      if (!best || rank(outcome) > rank(best)) best = outcome;
    }
  }
  return best;
}

async function withoutSigner(
  signatures: SignedText[],
  claimed: Certificate[],
  given: Certificate[],
  now: Date,
): Promise<KeyOutcome> {
  const [signed] = signatures;
  const other = signed && given.find((each) => holdsSigner(each, signed));
  const [only] = claimed.length === 1 ? claimed : [];
  const reason =
    claimed.length === 0 ? 'not-the-claimed-key' : other ? 'other-signer' : 'unknown-signer';
  // A key that cannot be read may have subkeys that cannot either.
  if (only && !only.primary.packet) {
    const finding = {
      verdict: 'unsupported',
      reason: 'key',
      algorithm: only.primary.algorithm,
    } as const;
    return { finding, key: await checkKey(only, now) };
  }
  const finding: Finding = {
    verdict: 'wrong-key',
    reason,
    signer: other?.primary.fingerprint ?? (signed ? namedSigner(signed.signature) : ''),
    given: given.slice(0, 3).map(({ primary }) => primary.fingerprint),
  };
  return { finding, key: only && (await checkKey(only, now)) };
}
