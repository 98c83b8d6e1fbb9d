import type { Query } from '@/lib/identity/parseQuery';
import type { Context } from './context';
import type { Pins } from './decide';
import { type GivenKeys, KeyFinder } from './KeyFinder';
import { readNamedSigner } from './readNamedSigner';

export type Pinned = { pins: Pins; finder: KeyFinder };

/** Whom these keys and signers accept, and a finder that has their keys. Throws `QueryError`. */
export async function findPins(
  context: Context,
  given: readonly GivenKeys[],
  named: readonly Query[],
): Promise<Pinned> {
  const finder = new KeyFinder(context, given);
  const signers = await Promise.all(named.map((query) => readNamedSigner(query, finder)));
  const keys = given.flatMap((each) => each.keys.map(({ fingerprint }) => fingerprint));
  return { pins: { keys, signers }, finder };
}
