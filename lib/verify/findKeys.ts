import type { CheckedClaim, KeyserverState } from '@/lib/identity/identity';
import { lookUpKey } from '@/lib/identity/lookUpKey';
import { personalSources } from '@/lib/identity/sources';
import { askEachKeyOnce } from '@/lib/keyserver/fetchKey';
import { fetchRevokers } from '@/lib/keyserver/fetchRevokers';
import type { Input } from '@/lib/paste/input';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { Settings } from '@/lib/settings/settings';
import type { Tools } from './tools';

export type Context = { settings: Settings; tools: Tools; now: Date };

/** What the keyserver and the registry say of one fingerprint or key ID. */
export type KeyAnswer = {
  copies: Uint8Array[];
  keyserver: KeyserverState;
  /** Absent when the registry could not be read. */
  claims?: CheckedClaim[];
};

/** For each signer. Anyone can append a signer's subkey to any number of keys. */
const MAX_QUESTIONS = 8;

export class TooManyKeys extends Error {
  override name = 'TooManyKeys';
}

export async function askAbout(id: string, { settings, tools, now }: Context): Promise<KeyAnswer> {
  const askKeyserver = askEachKeyOnce(settings.keyserverUrl);
  const [reply, claims] = await Promise.all([
    askKeyserver(id),
    lookUpKey(id, personalSources(settings, tools), now),
  ]);
  const stored = (claims ?? []).flatMap(({ details }) =>
    details ? (details.merged?.bytes ?? details.stored.key) : [],
  );
  // A reply that holds another key, or a damaged one, is no answer about this key.
  const served = reply.status === 'found' ? await tools.describeKeys(reply.key, now) : [];
  const holder = served.find((key) => partsOf(key, [id]).length > 0);
  if (reply.status === 'found' && holder) {
    const revokers = await fetchRevokers(askKeyserver, holder);
    return { copies: [reply.key, ...stored, ...revokers], keyserver: 'found', claims };
  }
  const keyserver = reply.status === 'missing' ? 'missing' : 'unreachable';
  return { copies: stored, keyserver, claims };
}

/** Those of the key and its subkeys that have one of these fingerprints or key IDs. */
function partsOf(key: KeyFacts, ids: readonly string[]): { fingerprint: string }[] {
  return [key, ...key.subkeys].filter(
    ({ fingerprint, keyId }) => ids.includes(fingerprint) || ids.includes(keyId),
  );
}

/**
 * Asks about each signer, and then about every key that holds one, until none is left unasked: the
 * registry knows only primary keys, and a pasted key may hide a revocation. Throws `TooManyKeys`
 * rather than leave one out, since that could be the revoked one.
 */
export async function findKeys(
  signers: readonly string[],
  pasted: KeyFacts[],
  context: Context,
  keyIds: readonly string[] = [],
): Promise<Map<string, KeyAnswer>> {
  const answers = new Map<string, KeyAnswer>();
  const seen = [...pasted];
  let unasked = signers;
  while (unasked.length > 0) {
    if (answers.size + unasked.length > MAX_QUESTIONS * signers.length) throw new TooManyKeys();
    const asking = unasked.map(async (id) => {
      const answer = await askAbout(id, context);
      answers.set(id, answer);
      const copies = answer.copies.map((copy) => context.tools.describeKeys(copy, context.now));
      return (await Promise.all(copies)).flat();
    });
    seen.push(...(await Promise.all(asking)).flat());
    unasked = [
      ...new Set(seen.flatMap((key) => fingerprintsHolding(key, [...signers, ...keyIds]))),
    ].filter((id) => !answers.has(id));
  }
  return answers;
}

/** The signers that are a part of this key, and the key itself if there are any. */
function fingerprintsHolding(key: KeyFacts, ids: readonly string[]): string[] {
  const parts = partsOf(key, ids);
  return parts.length > 0 ? [...parts, key].map(({ fingerprint }) => fingerprint) : [];
}

export function copiesIn(answers: Map<string, KeyAnswer>): Input[] {
  return [...answers.values()].flatMap(({ copies }) => copies);
}
