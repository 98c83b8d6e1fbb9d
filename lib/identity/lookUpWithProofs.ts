import type { MatchHash } from '@/lib/proofs/hashes/matchHash';
import type { Settings } from '@/lib/settings/settings';
import { checkProofs } from './checkProofs';
import type { Identity } from './identity';
import { lookUp, type LookUpOptions } from './lookUp';
import { openPgp } from './openPgp';
import type { EmailQuery, Query } from './parseQuery';
import { personalSources } from './sources';

type Options = Pick<LookUpOptions, 'onUpdate' | 'signal'> & {
  /** The person agreed that hosts which only a key or an email address names be asked. */
  askHosts?: boolean;
  matchHash?: MatchHash;
};

/** The whole answer at once, for the command and the library. */
export async function lookUpWithProofs(
  query: Query | EmailQuery,
  settings: Settings,
  { askHosts, matchHash, onUpdate, signal }: Options,
): Promise<Identity> {
  const askDomain = askHosts ? settings : undefined;
  const sources = personalSources(settings, openPgp);
  const found = await lookUp(query, sources, { onUpdate, signal, askDomain });
  const how = { pgp: openPgp, matchHash, signal, askKeyNamedHost: askHosts };
  return checkProofs(found, { ...settings, ...how });
}
