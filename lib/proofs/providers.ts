import { hostOf } from './matchUrl';
import type { NamedOnly, Provider, Setup, Target } from './provider';
import * as list from './providers/list';

export const PROVIDERS: readonly (Provider | NamedOnly)[] = Object.values(list).sort((a, b) =>
  a.name.localeCompare(b.name, 'en'),
);

export const PROVIDER_IDS = PROVIDERS.map(({ id }) => id);

export const CHECKED_PROVIDERS = PROVIDERS.filter((provider) => 'fetch' in provider);

export type OfferedProvider = Provider & { setup: Setup };

/** Those that `/proofs` and the guide help to set up. */
export const OFFERED_PROVIDERS = CHECKED_PROVIDERS.filter(
  (provider): provider is OfferedProvider => provider.setup !== undefined,
);

export function matchProof(
  uri: string,
): { provider: Provider | NamedOnly; target: Target } | undefined {
  for (const provider of candidatesFor(uri.trim())) {
    const target = provider.match(uri.trim());
    if (target) return { provider, target };
  }
  return undefined;
}

/** A host's own providers, or else the forges that people run themselves, then the bare patterns. */
function candidatesFor(uri: string): (Provider | NamedOnly)[] {
  const host = hostOf(uri) ?? '';
  const isHost = (own: string): boolean =>
    own.startsWith('*.') ? host.endsWith(own.slice(1)) : host === own;
  const owners = PROVIDERS.filter(({ hosts }) => hosts?.some(isHost));
  if (owners.length > 0) return owners;
  return [
    ...PROVIDERS.filter(({ selfHosted }) => selfHosted),
    ...PROVIDERS.filter(({ hosts }) => !hosts),
  ];
}
