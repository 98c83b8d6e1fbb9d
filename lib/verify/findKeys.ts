import { keyserverStateOf } from '@/lib/identity/checkedClaim';
import { reverseName } from '@/lib/identity/ens';
import type { CheckedClaim, KeyserverState } from '@/lib/identity/identity';
import { type KnownKey, readClaimsOn, readKey } from '@/lib/identity/readKey';
import { mayBeGenuine } from '@/lib/identity/readStored';
import { personalSources, type Reading, startReading } from '@/lib/identity/sources';
import type { Input } from '@/lib/paste/input';
import { type KeyFacts, partsNamed } from '@/lib/pgp/keyFacts';
import type { Settings } from '@/lib/settings/settings';
import type { Tools } from './tools';

export type Context = { settings: Settings; tools: Tools; now: Date };

/** What the services say of a signer's key. */
export type AboutKey = {
  keyserver: KeyserverState;
  /** The genuine claims on it. Absent when the registry could not be read. */
  claims?: CheckedClaim[];
};

export type FoundKeys = {
  /** By fingerprint, every key that holds one of the signers. */
  keys: Map<string, KnownKey>;
  /** For each fingerprint or key ID that was sought, how the search went. */
  searches: Map<string, AboutKey>;
};

/** For each signer. Anyone can append a signer's subkey to any number of keys. */
const MAX_QUESTIONS = 8;
const KEY_ID_LENGTH = 16;

export class TooManyKeys extends Error {
  override name = 'TooManyKeys';
}

export function readingFor({ settings, tools, now }: Context): Reading {
  return startReading(personalSources(settings, tools), now);
}

/**
 * Finds which keys hold the signers, and has `readKey` read each. The registry knows only primary
 * keys, and a thief may have bound a stolen subkey to a key of their own, so the search goes on from
 * every holder. Throws `TooManyKeys` rather than leave one out, since that could be the revoked one.
 */
export async function findKeys(
  reading: Reading,
  { signers, keyIds }: { signers: readonly string[]; keyIds: readonly string[] },
  pasted: { input: Input; keys: KeyFacts[] },
): Promise<FoundKeys> {
  const found: FoundKeys = { keys: new Map(), searches: new Map() };
  const leadsIn = (key: KeyFacts): string[] => {
    const parts = partsNamed(key, [...signers, ...keyIds]);
    return parts.length > 0 ? [...parts, key].map(({ fingerprint }) => fingerprint) : [];
  };
  // A key that was served for one of its subkeys counts, even if the next request for it fails.
  const given = pasted.keys.length > 0 ? [pasted.input] : [];

  async function search(id: string): Promise<string[]> {
    const isKeyId = id.length === KEY_ID_LENGTH;
    const [reply, stored, known] = await Promise.all([
      reading.askKeyserver(id),
      isKeyId ? readClaimsOn(reading, { keyId: id }) : undefined,
      isKeyId ? undefined : readKey(reading, id, { given: [...given] }),
    ]);
    const served =
      reply.status === 'found' ? await reading.pgp.describeKeys(reply.key, reading.now) : [];
    const holders = served.filter((key) => partsNamed(key, [id]).length > 0);
    if (reply.status === 'found' && holders.some(({ fingerprint }) => fingerprint !== id)) {
      given.push(reply.key);
    }
    if (known?.merged) found.keys.set(id, known);
    const keyserver =
      holders.length > 0 ? 'found' : reply.status === 'missing' ? 'missing' : 'unreachable';
    found.searches.set(id, { keyserver, claims: (stored ?? known?.claims) && [] });
    return [
      ...[...holders, ...(known?.merged ? [known.merged.facts] : [])].flatMap(leadsIn),
      ...(stored ?? []).filter(mayBeGenuine).map(({ fingerprint }) => fingerprint),
    ];
  }

  let leads = [...signers, ...pasted.keys.flatMap(leadsIn)];
  for (;;) {
    const unasked = [...new Set(leads)].filter((id) => !found.searches.has(id));
    if (unasked.length === 0) return found;
    if (found.searches.size + unasked.length > MAX_QUESTIONS * signers.length) {
      throw new TooManyKeys();
    }
    leads = (await Promise.all(unasked.map(search))).flat();
  }
}

/** With the ENS name of each owner whose claim is active. */
export async function aboutKey({ client }: Reading, known: KnownKey): Promise<AboutKey> {
  const named = known.claims
    ?.filter(({ details }) => details)
    .map(async (claim) =>
      claim.state === 'active'
        ? { ...claim, ensName: await reverseName(client, claim.owner) }
        : claim,
    );
  return { keyserver: keyserverStateOf(known.served), claims: named && (await Promise.all(named)) };
}
