import type { Identity } from '@/lib/identity/identity';
import { toIdentityJson } from '@/lib/identity/identityJson';
import { lookUp } from '@/lib/identity/lookUp';
import { LookupError } from '@/lib/identity/LookupError';
import { openPgp } from '@/lib/identity/openPgp';
import { createChainClient } from '@/lib/registry/createChainClient';
import type { ServerSettings } from '@/lib/settings/settings';
import { badgeOf } from './badgeOf';
import { LIMITS } from './limits';
import { type Log, NodeWatch } from './NodeWatch';
import { unavailable, type Answer } from './outcome';
import { servedKeysOf } from './servedKeysOf';
import type { Find } from './SharedLookups';

const NO_CHAIN = unavailable(
  'The chain could not be read, so nothing is known either way. Try again in a few seconds.',
);

/** The server's lookup. It asks its own nodes and keyserver, and no host that anyone else names. */
export function createFind(settings: ServerSettings, log: Log): Find {
  const { network, secretRpcUrls, keyserverUrl, licenceContract } = settings;
  const client = createChainClient({ network, rpcUrls: secretRpcUrls });
  const sources = { client, keyserverUrl, licenceContract, pgp: openPgp };
  const node = new NodeWatch(client, log);

  return async (query, signal) => {
    try {
      if (!(await node.isUp())) return NO_CHAIN;
      return answerOf(await lookUp(query, sources, { signal }));
    } catch (error) {
      if (!(error instanceof LookupError)) {
        if (!signal.aborted) log(`A lookup failed: ${withoutMessage(error)}`);
        return unavailable('The lookup failed. Try again, or look it up in Scry.');
      }
      if (error.source === 'ens-off-chain') return { reason: 'needs-scry', message: error.message };
      if (error.source === 'ens') return unavailable(error.message);
      node.doubt();
      return NO_CHAIN;
    }
  };
}

/** A message may quote a node's URL, with its key. */
function withoutMessage(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const frames = (error.stack ?? '').replace(error.message, '').match(/^ +at .*$/gm) ?? [];
  return [error.name, ...frames].join('\n');
}

function answerOf(identity: Identity): Answer {
  const { claims, licences } = toIdentityJson(identity.query.value, identity);
  const partial =
    licences === null ||
    claims.some(({ keyserver, records }) => keyserver === 'unreachable' || !records);
  return {
    claimsJson: JSON.stringify(claims),
    licencesJson: licences === undefined ? undefined : JSON.stringify(licences),
    hasClaims: claims.length > 0,
    badge: badgeOf(identity),
    keys: servedKeysOf(identity),
    freshUntil: Date.now() + (partial ? LIMITS.partialFreshMs : LIMITS.freshMs),
  };
}
