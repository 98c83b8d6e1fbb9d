import { keyserverStateOf } from '@/lib/identity/checkedClaim';
import { reverseName } from '@/lib/identity/ens';
import type { CheckedClaim, KeyserverState } from '@/lib/identity/identity';
import type { KnownKey } from '@/lib/identity/readKey';
import { personalSources, type Reading, startReading } from '@/lib/identity/sources';
import type { Settings } from '@/lib/settings/settings';
import type { Tools } from './tools';

/** `stored-only` does not ask the keyserver, and `offline` asks nobody. */
export type Reach = 'everywhere' | 'stored-only' | 'offline';

export type Context = {
  settings: Settings;
  tools: Tools;
  now: Date;
  reach?: Reach;
  signal?: AbortSignal;
};

/** What the services say of a signer's key. */
export type AboutKey = {
  keyserver: KeyserverState;
  /** The genuine claims on it. Absent when the registry could not be read. */
  claims?: CheckedClaim[];
};

export function readingFor({
  settings,
  tools,
  now,
  reach = 'everywhere',
  signal,
}: Context): Reading {
  const storedOnly = reach !== 'everywhere';
  return startReading({ ...personalSources(settings, tools), storedOnly }, now, signal);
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
