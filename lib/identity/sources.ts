import type { judgeClaim } from '@/lib/claim/judgeClaim';
import type { mergeKeys } from '@/lib/pgp/mergeKeys';
import { type ReadClient, createReadClient } from '@/lib/registry/createReadClient';
import type { Settings } from '@/lib/settings/settings';
import { askGateway } from './askGateway';

/** Passed in, so that a page can run them in a worker. */
export type Pgp = { judgeClaim: typeof judgeClaim; mergeKeys: typeof mergeKeys };

/** What a lookup asks. */
export type Sources = {
  client: ReadClient;
  /** Resolves a name that was asked for. Without it, one kept off chain is a `LookupError`. */
  ensClient?: ReadClient;
  keyserverUrl: string;
  pgp: Pgp;
};

/** For a person's own browser or terminal. A server must not use these: they ask ENS gateways. */
export function personalSources(settings: Settings, pgp: Pgp): Sources {
  return {
    client: createReadClient(settings),
    ensClient: createReadClient(settings, { request: (call) => askGateway(call) }),
    keyserverUrl: settings.keyserverUrl,
    pgp,
  };
}
