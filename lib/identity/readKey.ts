import { BaseError } from 'viem';
import { fetchKeyserverCopy, type KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import { equalBytes, hexOf } from '@/lib/packets/bytes';
import type { Input } from '@/lib/paste/input';
import type { CombinedKey, SortedCopies } from '@/lib/pgp/combineCopies';
import type { MergedKey } from '@/lib/pgp/mergeKeys';
import { findClaims, type Subject } from '@/lib/registry/readClaims';
import { checkedClaim } from './checkedClaim';
import type { JudgedClaim, CheckedClaim } from './identity';
import { judgeStored, mayBeGenuine, readStored, type StoredClaim } from './readStored';
import type { Reading } from './sources';

/** All that is known about a key. */
export type KnownKey = {
  fingerprint: string;
  served: KeyserverCopy;
  /** Every claim on it, forged ones too, as anyone sees them. Absent when the chain gave no answer. */
  claims?: CheckedClaim[];
  /** All that counts of every copy, to merge into one that is being judged. */
  copies: Input[];
  /** Those copies as one key. Absent when there is none. */
  merged?: MergedKey;
  /** The keys of the designated revokers that it took. They are among `copies` too. */
  revokers: Uint8Array[];
};

export type ReadKeyOptions = {
  /** Copies that the person gave. Nobody else sees them, so they change no claim. */
  given?: readonly Input[];
  /** A copy from a host that anyone may run. Only its revocations that verify count. */
  seen?: Uint8Array;
  /** The keyserver's copy, and every claim on the key, where the caller has read them already. */
  served?: KeyserverCopy;
  stored?: readonly StoredClaim[];
};

/** A key can name any number. Revocations by the rest stay unchecked. */
const MAX_REVOKERS = 4;

/** The one function that gathers a key's copies. An outage is reported in its answer, not thrown. */
export async function readKey(
  reading: Reading,
  fingerprint: string,
  { given = [], seen, ...known }: ReadKeyOptions = {},
): Promise<KnownKey> {
  const [served, stored] = await Promise.all([
    known.served ?? fetchKeyserverCopy(reading, fingerprint),
    known.stored ?? readClaimsOn(reading, { fingerprint }),
  ]);
  const sorted = await Promise.all(
    (stored ?? []).map((each) => tellGenuine(reading, each, served)),
  );
  const keysOf = (claims: JudgedClaim[]): Uint8Array[] => [
    ...new Map(claims.map(({ stored: { key } }) => [hexOf(key), key])).values(),
  ];
  const genuine = sorted.filter((claim) => claim.signedBy);
  const copies = {
    current: [
      ...(served.key ? [served.key] : []),
      ...keysOf(genuine.filter(({ state }) => state === 'active')),
    ],
    earlier: keysOf(genuine.filter(({ state }) => state !== 'active')),
    untrusted: [...keysOf(sorted.filter((claim) => !claim.signedBy)), ...(seen ? [seen] : [])],
  };

  const published = await combine(reading, fingerprint, copies);
  const judged = await Promise.all(sorted.map((each) => judgeWithAll(reading, each, published)));
  const history = { served, merged: published.merged, claims: judged };
  const whole =
    given.length > 0
      ? await combine(reading, fingerprint, { ...copies, current: [...given, ...copies.current] })
      : published;
  const claims = stored && judged.map((claim) => checkedClaim(claim, history));
  return { fingerprint, served, claims, ...whole };
}

/** Gives nothing when the chain could not be read. */
export async function readClaimsOn(
  reading: Reading,
  subject: Subject,
): Promise<StoredClaim[] | undefined> {
  try {
    return (await readStored(reading, await findClaims(reading.client, subject))).stored;
  } catch (error) {
    if (error instanceof BaseError) return undefined;
    throw error;
  }
}

/**
 * Either copy will do. Otherwise a thief could void the owner's compromised mark, by uploading a
 * self-signature that takes signing away from the key that made the statement.
 */
async function tellGenuine(
  reading: Reading,
  claim: StoredClaim,
  served: KeyserverCopy,
): Promise<JudgedClaim> {
  const judgement =
    served.key && mayBeGenuine(claim) && !claim.alone.signedBy
      ? await judgeStored(reading, claim, [served.key])
      : claim.alone;
  return { ...claim, judgement, signedBy: judgement.signedBy };
}

async function judgeWithAll(
  reading: Reading,
  claim: JudgedClaim,
  { copies }: Pick<KnownKey, 'copies'>,
): Promise<JudgedClaim> {
  if (!claim.signedBy) return claim;
  const others = copies.filter(
    (copy) => typeof copy === 'string' || !equalBytes(copy, claim.stored.key),
  );
  if (others.length === 0) return claim;
  return { ...claim, judgement: await judgeStored(reading, claim, others) };
}

async function combine(
  { pgp, askKeyserver, now }: Reading,
  fingerprint: string,
  sorted: Omit<SortedCopies, 'revokers'>,
): Promise<Pick<KnownKey, 'copies' | 'merged' | 'revokers'>> {
  const withRevokers = (revokers: Uint8Array[]): Promise<CombinedKey> =>
    pgp.combineCopies(fingerprint, { ...sorted, revokers }, now);
  const first = await withRevokers([]);
  const wanted = first.wantedRevokers.slice(0, MAX_REVOKERS);
  const replies = await Promise.all(wanted.map((revoker) => askKeyserver(revoker)));
  const revokers = replies.flatMap((reply) => (reply.status === 'found' ? [reply.key] : []));
  const { copies, merged } = revokers.length > 0 ? await withRevokers(revokers) : first;
  return { copies, merged, revokers };
}
