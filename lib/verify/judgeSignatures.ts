import pLimit from 'p-limit';
import { hasRunOut, judgeDates, judgeSigner, judgeStanding } from '@/lib/claim/judgeSignature';
import type { Input } from '@/lib/paste/input';
import { keysOf, mergeCertificates } from '@/lib/pgp/certificate';
import { checkKey, type CheckedKey } from '@/lib/pgp/checkKey';
import { readDataSignatures } from '@/lib/pgp/dataSignatures';
import { factsOf } from '@/lib/pgp/describeKeys';
import { type NewHash, newPortableHash } from '@/lib/pgp/hashes';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { readCertificates } from '@/lib/pgp/readCertificates';
import { namedSigner, type Signature } from '@/lib/pgp/signature';
import { hashNameOf } from '@/lib/pgp/signedText';
import { type Cover, coverOf, type SignedData } from './coverOf';
import type { Progress } from './fileChunks';
import type { SignatureResult } from './signatureResult';

export type SignaturesToJudge = {
  documents: {
    signatures: Uint8Array;
    data: SignedData;
    /** For each signature, the fingerprints of the keys to try, with those expected first. */
    holders: string[][];
  }[];
  /** Every copy of every one of those keys. */
  keys: Input[];
  /** The fingerprints of those that something speaks against. */
  doubted?: readonly string[];
  now: Date;
};

/** Whom a signature names, unverified. */
export type Signer = {
  /** A fingerprint where one is given. Nothing holds the signature to it. */
  named: string;
  /** This alone picks the part of a key that is tried. */
  keyId: string;
};

type Holder = { key: CheckedKey; facts: KeyFacts };
type Outcome = Pick<SignatureResult, 'finding' | 'match'>;

/** The platform verifies on other threads, so a few at once go faster. */
const DOCUMENTS_AT_ONCE = 16;

/** The signer of each signature in each document, and how many could not be read. */
export function listSigners(
  documents: Uint8Array[],
): Promise<{ signers: Signer[]; skipped: number }[]> {
  const lists = documents.map(readDataSignatures).map(({ signatures, skipped }) => ({
    signers: signatures.map((each) => ({ named: namedSigner(each), keyId: each.issuer })),
    skipped,
  }));
  return Promise.resolve(lists);
}

/** Judges each signature alone, holding its key to the same rules as the key of a claim. */
export async function judgeSignatures(
  { documents, keys, doubted = [], now }: SignaturesToJudge,
  onProgress: Progress = () => undefined,
  newHash: NewHash = newPortableHash,
): Promise<SignatureResult[][]> {
  const checked = await checkHolders(
    new Set(documents.flatMap(({ holders }) => holders.flat())),
    keys,
    now,
  );
  return pLimit(DOCUMENTS_AT_ONCE).map(documents, async ({ signatures: bytes, data, holders }) => {
    const trials = readDataSignatures(bytes).signatures.map((signature, at) => ({
      signature,
      candidates: (holders[at] ?? [])
        .flatMap((fingerprint) => checked.get(fingerprint) ?? [])
        .filter(({ key }) =>
          keysOf(key.certificate).some(({ keyId }) => keyId === signature.issuer),
        ),
    }));
    const worthHashing = trials.flatMap(({ signature, candidates }) =>
      candidates.length > 0 ? [signature] : [],
    );
    const cover = coverOf(data, worthHashing, { newHash, onProgress });
    const results: SignatureResult[] = [];
    for (const { signature, candidates } of trials) {
      const outcomes: Outcome[] = [];
      for (const holder of candidates) outcomes.push(await judgeWith(signature, holder, cover));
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
  });
}

/** Each key is checked once, however many signatures it made. */
async function checkHolders(
  wanted: Set<string>,
  copies: Input[],
  now: Date,
): Promise<Map<string, Holder>> {
  const keyrings = await Promise.all(copies.map(readCertificates));
  const certificates = keyrings.flatMap((each) => each.certificates);
  const holders = new Map<string, Holder>();
  for (const certificate of certificates) {
    const { fingerprint } = certificate.primary;
    if (!wanted.has(fingerprint) || holders.has(fingerprint)) continue;
    const key = await checkKey(mergeCertificates(certificate, certificates), now);
    holders.set(fingerprint, { key, facts: factsOf(key) });
  }
  return holders;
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
  { key, facts }: Holder,
  cover: Cover,
): Promise<Outcome> {
  const subkey = key.subkeys.find(
    (each) => each.key.keyId === signature.issuer && each.key.keyId !== key.primary.keyId,
  );
  const signer = subkey?.key ?? key.primary;
  const unfit = judgeSigner(signature, key, subkey);
  if (unfit) return { finding: unfit };
  const covered = await cover(signature, signer);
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
    match: { ...covered, key: facts, signedBy, subkey: subkey?.key.fingerprint },
  };
}
