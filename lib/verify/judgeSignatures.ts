import { hasRunOut, judgeDates, judgeSigner, judgeStanding } from '@/lib/claim/judgeSignature';
import type { Input } from '@/lib/paste/input';
import { keysOf, mergeCertificates, type Certificate } from '@/lib/pgp/certificate';
import { checkKey, type CheckedKey } from '@/lib/pgp/checkKey';
import { coversData, readDataSignatures } from '@/lib/pgp/dataSignatures';
import { factsOf } from '@/lib/pgp/describeKeys';
import type { KeyMaterial } from '@/lib/pgp/keyMaterial';
import { readCertificates } from '@/lib/pgp/readCertificates';
import { namedSigner, type Signature } from '@/lib/pgp/signature';
import { hashNameOf } from '@/lib/pgp/signedText';
import { coversFile } from './coversFile';
import type { SignatureFinding, SignatureResult } from './signatureResult';
import type { Content } from './signedPaste';

export type SignaturesToJudge = {
  signatures: Uint8Array;
  /** A file, or the texts that may have been signed. */
  data: Blob | Content[];
  /** Every copy of every key that may be the signer's. */
  keys: Input[];
  /** The fingerprints of those that something speaks against. */
  doubted?: readonly string[];
  now: Date;
};

type Outcome = Pick<SignatureResult, 'finding' | 'match'>;
type Covered = { text?: string; repaired: boolean; hasUnsignedText?: boolean } | SignatureFinding;
type Progress = (share: number) => void;

const MISMATCH = { verdict: 'bad-signature', reason: 'mismatch' } as const;

/** Whom the signatures name, unverified, and how many could not be read. */
export type Signers = {
  /** Fingerprints where they are given. Nothing holds a signature to the one that it gives. */
  signers: string[];
  /** These alone pick the keys that are tried. */
  keyIds: string[];
  skipped: number;
};

export function listSigners(bytes: Uint8Array): Promise<Signers> {
  const { signatures, skipped } = readDataSignatures(bytes);
  const signers = [...new Set(signatures.map(namedSigner))];
  return Promise.resolve({ signers, keyIds: signatures.map(({ issuer }) => issuer), skipped });
}

/** Judges each signature alone, holding its key to the same rules as the key of a claim. */
export async function judgeSignatures(
  { signatures: bytes, data, keys, doubted = [], now }: SignaturesToJudge,
  onProgress: Progress = () => undefined,
): Promise<SignatureResult[]> {
  const { signatures } = readDataSignatures(bytes);
  const certificates = (await Promise.all(keys.map(readCertificates))).flatMap(
    (each) => each.certificates,
  );
  const results: SignatureResult[] = [];
  for (const [at, signature] of signatures.entries()) {
    const report: Progress = (share) => onProgress((at + share) / signatures.length);
    // Several keys may hold one signer, and the file is still read once.
    const tried = new Map<string, Promise<Covered>>();
    const cover = (signer: KeyMaterial): Promise<Covered> => {
      const covered = tried.get(signer.fingerprint) ?? findCovered(signature, signer, data, report);
      tried.set(signer.fingerprint, covered);
      return covered;
    };
    const outcomes: Outcome[] = [];
    for (const holder of holdersOf(signature, certificates)) {
      outcomes.push(await judgeWith(signature, await checkKey(holder, now), cover));
    }
    const [best = { finding: { verdict: 'no-key' } as const }] = outcomes.sort(
      (a, b) => rankOf(b, doubted) - rankOf(a, doubted),
    );
    results.push({
      ...best,
      named: namedSigner(signature),
      signedAt: signature.createdAt,
      hash: hashNameOf(signature),
    });
  }
  return results;
}

function holdersOf({ issuer }: Signature, certificates: Certificate[]): Certificate[] {
  const holders = certificates.filter((each) => keysOf(each).some(({ keyId }) => keyId === issuer));
  const distinct = new Map(holders.map((holder) => [holder.primary.fingerprint, holder]));
  return [...distinct.values()].map((holder) => mergeCertificates(holder, certificates));
}

/** A thief can bind a stolen subkey to a key of their own, so its owner's warning comes first. */
function rankOf({ finding: { verdict }, match }: Outcome, doubted: readonly string[]): number {
  if (!match) return verdict === 'wrong-key' ? 0 : 1;
  if (verdict === 'key-revoked') return 6;
  if (doubted.includes(match.key.fingerprint)) return 5;
  return 3 + ['key-expired', 'verified'].indexOf(verdict);
}

async function judgeWith(
  signature: Signature,
  key: CheckedKey,
  cover: (signer: KeyMaterial) => Promise<Covered>,
): Promise<Outcome> {
  const subkey = key.subkeys.find(
    (each) => each.key.keyId === signature.issuer && each.key.keyId !== key.primary.keyId,
  );
  const signer = subkey?.key ?? key.primary;
  const unfit = judgeSigner(signature, key, subkey);
  if (unfit) return { finding: unfit };
  const covered = await cover(signer);
  if ('verdict' in covered) return { finding: covered };
  const good = {
    verdict: 'verified',
    signer: signer.fingerprint,
    signedAt: signature.createdAt,
  } as const;
  const standing = judgeStanding(key, subkey);
  const misdated =
    standing?.verdict === 'key-revoked' ? undefined : judgeDates(signature, signer, key.now);
  const signedBy = !misdated || hasRunOut(misdated) ? signer.fingerprint : undefined;
  return {
    finding: misdated ?? standing ?? good,
    match: { ...covered, key: factsOf(key), signedBy, subkey: subkey?.key.fingerprint },
  };
}

async function findCovered(
  signature: Signature,
  signer: KeyMaterial,
  data: Blob | Content[],
  onProgress: Progress,
): Promise<Covered> {
  if (!Array.isArray(data)) {
    const covers = await coversFile(signature, signer, data, onProgress);
    if (covers === 'unreadable') return { verdict: 'file-unreadable' };
    return covers ? { repaired: false } : MISMATCH;
  }
  for (const { bytes, ...covered } of data) {
    if (await coversData(signature, signer, bytes)) return covered;
  }
  return MISMATCH;
}
