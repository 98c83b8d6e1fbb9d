import { type AskKeyserver, askEachKeyOnce } from '@/lib/keyserver/fetchKey';
import { type ReadClient, createReadClient } from '@/lib/registry/createReadClient';
import type { Settings } from '@/lib/settings/settings';
import { askGateway } from './askGateway';
import type { Pgp } from './openPgp';

/** What a lookup asks. */
export type Sources = {
  client: ReadClient;
  /** Resolves a name that was asked for. Without it, one kept off chain is a `LookupError`. */
  ensClient?: ReadClient;
  keyserverUrl: string;
  /** The keyserver is not asked, and counts as lacking every key. */
  storedOnly?: boolean;
  pgp: Pgp;
} & Pick<Settings, 'licenceContract'>;

/** For a person's own browser or terminal. A server must not use these: they ask ENS gateways. */
export function personalSources(settings: Settings, pgp: Pgp): Sources {
  return {
    client: createReadClient(settings),
    ensClient: createReadClient(settings, { request: (call) => askGateway(call) }),
    keyserverUrl: settings.keyserverUrl,
    licenceContract: settings.licenceContract,
    pgp,
  };
}

/** One task's view of the sources: it has one clock, and asks the keyserver for each key once. */
export type Reading = Sources & { now: Date; signal?: AbortSignal; askKeyserver: AskKeyserver };

export function startReading(sources: Sources, now: Date, signal?: AbortSignal): Reading {
  const askKeyserver: AskKeyserver = sources.storedOnly
    ? () => Promise.resolve({ status: 'missing' })
    : askEachKeyOnce(sources.keyserverUrl, signal);
  return { ...sources, now, signal, askKeyserver };
}
