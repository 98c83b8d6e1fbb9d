import {
  laterExpiryInGpg,
  standingOf,
  type CheckedKey,
  type CheckedSubkey,
} from '@/lib/pgp/checkKey';
import { keyRevocationOf, revocationOf } from '@/lib/pgp/describeKeys';
import type { KeyMaterial } from '@/lib/pgp/keyMaterial';
import { earliest, hasPassed } from '@/lib/pgp/selfSignatures';
import { CLOCK_SKEW_MS, criticalPartOf, namedSigner, type Signature } from '@/lib/pgp/signature';
import {
  findSignedText,
  hashNameOf,
  hasKnownHash,
  hasStrongHash,
  type SignedText,
} from '@/lib/pgp/signedText';
import type { Finding, Unsupported, Warning } from './judgement';
import { judgeStatement } from './judgeStatement';

/** What was signed, and by which part of the key. */
export type Evidence = { text: string; signature: Signature; signer: KeyMaterial };

/** `evidence` is there once the key is shown to have signed this owner's statement. */
export type Outcome = {
  finding: Finding;
  warnings?: Warning[];
  evidence?: Evidence;
  signedBy?: string;
};

const EXPIRY_WARNING_MS = 90 * 24 * 3600 * 1000;

/** The rules of a claim, in order, for one signature and the key that it names. */
export async function judgeSignature(
  signed: SignedText,
  key: CheckedKey,
  address: string,
): Promise<Outcome> {
  const { signature } = signed;
  const subkey =
    signature.issuer === key.primary.keyId
      ? undefined
      : key.subkeys.find((each) => each.key.keyId === signature.issuer);
  const signer = subkey?.key ?? key.primary;
  const unfit = judgeSigner(signature, key, subkey);
  if (unfit) return { finding: unfit };

  const text = await findSignedText(signed, signer);
  if (text === undefined) {
    const { notDashEscaped } = signed;
    return { finding: { verdict: 'bad-signature', reason: 'mismatch', notDashEscaped } };
  }
  const wrong = judgeStatement(text, address);
  if (wrong) return { finding: wrong };
  const misdated = judgeDates(signature, signer, key.now);
  if (misdated && !hasRunOut(misdated)) return { finding: misdated };
  const signedBy = signer.fingerprint;
  if (misdated) return { finding: misdated, signedBy };

  const evidence = { text, signature, signer };
  const ended = judgeStanding(key, subkey);
  if (ended) return { finding: ended, evidence, signedBy };
  const finding = {
    verdict: 'verified',
    signer: signer.fingerprint,
    signedAt: signature.createdAt,
  } as const;
  return { finding, warnings: warningsFor(signature, key, subkey), evidence, signedBy };
}

export function judgeSigner(
  signature: Signature,
  key: CheckedKey,
  subkey?: CheckedSubkey,
): Finding | undefined {
  const { primary } = key;
  const wrongKey = (reason: 'not-bound' | 'not-for-signing'): Finding => ({
    verdict: 'wrong-key',
    reason,
    signer: namedSigner(signature),
    given: [primary.fingerprint],
  });
  const unsupported = (reason: Unsupported, algorithm: string): Finding => ({
    verdict: 'unsupported',
    reason,
    algorithm,
  });
  if (!subkey && signature.issuer !== primary.keyId) return wrongKey('not-bound');
  if (!primary.supported) return unsupported('key', primary.algorithm);
  if (subkey && !subkey.key.supported) return unsupported('subkey', subkey.key.algorithm);

  // With no user ID, nothing states the primary key's usage: that has a verdict of its own.
  const { selfSignature, usage } = subkey
    ? { selfSignature: subkey.binding, usage: subkey.usage }
    : standingOf(key);
  if (selfSignature && !selfSignature.packet.keyFlags) {
    return unsupported('no-key-flags', (subkey?.key ?? primary).algorithm);
  }
  if (selfSignature && !usage.includes('sign')) return wrongKey('not-for-signing');
  if (!hasKnownHash(signature)) return unsupported('unknown-hash', hashNameOf(signature));
  if (!hasStrongHash(signature)) return unsupported('hash', hashNameOf(signature));
  const critical = criticalPartOf(signature);
  return critical === undefined ? undefined : unsupported('critical', critical);
}

export function judgeDates(
  { createdAt, expiresAt }: Signature,
  signer: KeyMaterial,
  now: Date,
): Finding | undefined {
  const verdict = 'bad-signature';
  if (createdAt.getTime() > now.getTime() + CLOCK_SKEW_MS) {
    return { verdict, reason: 'future', at: createdAt };
  }
  if (createdAt < signer.createdAt) return { verdict, reason: 'before-key', at: createdAt };
  return expiresAt && expiresAt <= now ? { verdict, reason: 'expired', at: expiresAt } : undefined;
}

/** Of all faults in its dates, this alone leaves a signature truly made. */
export const hasRunOut = (finding: Finding): boolean =>
  finding.verdict === 'bad-signature' && finding.reason === 'expired';

export function judgeStanding(key: CheckedKey, subkey?: CheckedSubkey): Finding | undefined {
  const { primaryUserId, selfSignature, expiresAt } = standingOf(key);
  const named = { subkey: subkey?.key.fingerprint };
  const revocation = keyRevocationOf(key);
  if (revocation) return { verdict: 'key-revoked', ...revocation };
  if (subkey?.revocation) {
    return { verdict: 'key-revoked', ...revocationOf(subkey.revocation), ...named };
  }
  if (expiresAt && hasPassed(expiresAt, key.now)) {
    return { verdict: 'key-expired', at: expiresAt, inGpg: laterExpiryInGpg(key) };
  }
  if (subkey?.expiresAt && hasPassed(subkey.expiresAt, key.now)) {
    return { verdict: 'key-expired', at: subkey.expiresAt, ...named };
  }
  if (primaryUserId && selfSignature) return undefined;
  const { userIds, skipped, hasOtherCharset: notUtf8 } = key.certificate;
  return { verdict: 'no-user-id', stripped: userIds.size === 0 && skipped.userIds === 0, notUtf8 };
}

function warningsFor(signature: Signature, key: CheckedKey, subkey?: CheckedSubkey): Warning[] {
  const warnings: Warning[] = [];
  const { selfSignature, expiresAt } = standingOf(key);
  const end = earliest(expiresAt, subkey?.expiresAt ?? null);
  if (end && end.getTime() - key.now.getTime() <= EXPIRY_WARNING_MS) {
    const first = end === expiresAt ? undefined : subkey?.key.fingerprint;
    warnings.push({ type: 'expires-soon', at: end, subkey: first });
  }
  const times = [signature, selfSignature, subkey?.binding].map((each) =>
    Number(each?.createdAt ?? 0),
  );
  const latest = new Date(Math.max(...times));
  if (latest > key.now) warnings.push({ type: 'clock-ahead', at: latest });
  if (signature.expiresAt) warnings.push({ type: 'signature-expires', at: signature.expiresAt });
  return warnings;
}
