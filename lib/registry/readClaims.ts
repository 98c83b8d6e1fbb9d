import type { Address } from 'viem';
import type { Claim } from './claim';
import type { ReadClient } from './createReadClient';
import { ENTRIES_PER_CALL, firstPages, readLists } from './readLists';
import { type At, type Read, readOne, readTogether } from './readTogether';
import { claimsOf, fingerprintsFor, ownersOf } from './views';

/** Every claim that `owner` ever made, oldest first. */
export async function readClaims(client: ReadClient, owner: Address, at?: At): Promise<Claim[]> {
  const claims: Claim[] = [];
  for (;;) {
    const read = claimsOf(owner)(BigInt(claims.length), BigInt(ENTRIES_PER_CALL));
    const page = await readOne(client, read, at);
    claims.push(...page);
    if (page.length < ENTRIES_PER_CALL) return claims;
  }
}

/** `owner` is in lower case: viem caches each checksum, and most addresses asked for have no claim. */
export type Subject = { owner?: Address; fingerprint?: string; keyId?: string };

/** For each fingerprint, everyone who ever claimed it. */
export type Claimants = Map<string, readonly Address[]>;

/** Every claim by the owner, then every claim on the key or keys, true or not. */
export async function findClaims(
  client: ReadClient,
  { owner, fingerprint, keyId }: Subject,
  alongside: readonly Read<void>[] = [],
): Promise<Claim[]> {
  const own = firstPages(client, owner ? [claimsOf(owner)] : []);
  const owners = firstPages(client, fingerprint ? [ownersOf(fingerprint)] : []);
  const keys = firstPages(client, keyId ? [fingerprintsFor(keyId)] : []);
  const pages = await readTogether(client, own.reads, owners.reads, keys.reads, alongside);

  const ownClaims = (await own.finish(pages[0])).flat();
  const fingerprints = fingerprint ? [fingerprint] : (await keys.finish(pages[2])).flat();
  const lists = fingerprint
    ? await owners.finish(pages[1])
    : await readLists(client, fingerprints.map(ownersOf));
  const claimants = new Map(fingerprints.map((key, position) => [key, lists[position] ?? []]));
  return [...ownClaims, ...(await claimsOnKeys(client, claimants, owner))];
}

/** The claims that these claimants made on these keys, in first-claim order. */
export async function claimsOnKeys(
  client: ReadClient,
  claimants: Claimants,
  except?: Address,
): Promise<Claim[]> {
  const owners = [...new Set([...claimants.values()].flat())].filter(
    (owner) => owner.toLowerCase() !== except,
  );
  const claims = await readLists(client, owners.map(claimsOf));
  return claims.flat().filter(({ fingerprint }) => claimants.has(fingerprint));
}
