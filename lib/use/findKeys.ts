import { KEYSERVER_NOT_ASKED } from '@/lib/identity/advice';
import { lookUp } from '@/lib/identity/lookUp';
import type { Query } from '@/lib/identity/parseQuery';
import type { Sources } from '@/lib/identity/sources';
import { findParts } from '@/lib/pgp/findParts';
import type { Advice } from '@/lib/text/advice';
import { visibleText } from '@/lib/text/visibleText';
import { adviceForRefusal, describeChoice, warningsFor } from './advice';
import { type KeyInUse, type KeyRefusal, keysFor, type KeysInUse, type Use } from './keysFor';

/** There is no key to use, or none that can be trusted now. */
export class NoKeyError extends Error {
  override name = 'NoKeyError';
  /** Nothing is known against the key, and a later try may pass. */
  readonly isOutage: boolean;

  constructor({ reason }: KeyRefusal, { cause, cure }: Advice) {
    super(visibleText(`${cause} ${cure}`));
    this.isOutage = reason === 'keyserver-unreachable';
  }
}

/** What the JSON of `signet key` and of `signet encrypt` has in common. Fields are only ever added. */
export type ChoiceJson = {
  fingerprint: string;
  owner: string;
  claimedAt: string;
  message: string;
  warnings: string[];
};

export type FoundKeys = Pick<KeysInUse, 'keys'> & { json: ChoiceJson };

/** Looks someone up for a use of their key. Throws `NoKeyError`, and whatever `lookUp` throws. */
export async function findKeys(
  query: Query,
  use: Use,
  sources: Sources,
  signal?: AbortSignal,
): Promise<FoundKeys> {
  const now = new Date();
  const identity = await lookUp(query, sources, { now, signal });
  const found = await keysFor(identity, use, { findParts, now });
  if ('reason' in found) throw new NoKeyError(found, adviceForRefusal(found, identity));
  const { fingerprint, owner, createdAt } = found.keys[0].claim;
  const describe = (key: KeyInUse): string => visibleText(describeChoice(key, use));
  const warnings = warningsFor(found).map(({ cause, cure }) => visibleText(`${cause} ${cure}`));
  const json = {
    fingerprint,
    owner,
    claimedAt: createdAt.toISOString(),
    message: found.keys.map(describe).join('\n'),
    warnings: sources.storedOnly ? [...warnings, KEYSERVER_NOT_ASKED] : warnings,
  };
  return { keys: found.keys, json };
}
