import { lookUpKey } from '@/lib/identity/lookUpKey';
import type { CheckedClaim } from '@/lib/identity/identity';
import { personalSources } from '@/lib/identity/sources';
import { fetchKey } from '@/lib/keyserver/fetchKey';
import type { Input } from '@/lib/paste/input';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { Settings } from '@/lib/settings/settings';
import type { Tools } from './tools';

export type Context = { settings: Settings; tools: Tools; now: Date };

/** What the keyserver and the registry say of one fingerprint or key ID. */
export type Answer = {
  copies: Uint8Array[];
  keyserver: 'found' | 'missing' | 'unreachable';
  /** Absent when the registry could not be read. */
  claims?: CheckedClaim[];
};

/** Anyone can append a signer's subkey to any number of keys. */
const MAX_HOLDERS = 8;

export async function askAbout(id: string, { settings, tools, now }: Context): Promise<Answer> {
  const [reply, claims] = await Promise.all([
    fetchKey(settings.keyserverUrl, id),
    lookUpKey(id, personalSources(settings, tools), now),
  ]);
  const stored = (claims ?? []).flatMap(({ details }) =>
    details ? (details.merged?.bytes ?? details.stored.key) : [],
  );
  if (reply.status === 'found')
    return { copies: [reply.key, ...stored], keyserver: 'found', claims };
  return {
    copies: stored,
    keyserver: reply.status === 'missing' ? 'missing' : 'unreachable',
    claims,
  };
}

/**
 * Asks about each signer, and then about each primary key that has one as a subkey: the registry
 * knows only primary keys, and a pasted key may hide a revocation.
 */
export async function findKeys(
  signers: readonly string[],
  pasted: KeyFacts[],
  context: Context,
): Promise<Map<string, Answer>> {
  const answers = new Map<string, Answer>();
  const ask = (ids: readonly string[]): Promise<unknown> =>
    Promise.all(ids.map(async (id) => answers.set(id, await askAbout(id, context))));
  await ask(signers);

  const served = await Promise.all(
    copiesIn(answers).map((copy) => context.tools.describeKeys(copy, context.now)),
  );
  const isSigner = ({ fingerprint, keyId }: { fingerprint: string; keyId: string }): boolean =>
    signers.includes(fingerprint) || signers.includes(keyId);
  const holders = [...pasted, ...served.flat()].filter(
    (key) =>
      isSigner(key) ||
      key.subkeys.some((subkey) => isSigner(subkey) && subkey.usage.includes('sign')),
  );
  const unasked = new Set(
    holders.map(({ fingerprint }) => fingerprint).filter((id) => !answers.has(id)),
  );
  await ask([...unasked].slice(0, MAX_HOLDERS));
  return answers;
}

export function copiesIn(answers: Map<string, Answer>): Input[] {
  return [...answers.values()].flatMap(({ copies }) => copies);
}
