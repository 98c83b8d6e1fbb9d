import { CHECKED_PROVIDERS } from '@/lib/proofs/providers';
import type { Hosts, Neighbours, StandIn } from './standIn';
import type BlueskyStandIn from './standIns/bluesky';
import type DnsStandIn from './standIns/dns';
import type FarcasterStandIn from './standIns/farcaster';
import type GitHubStandIn from './standIns/github';
import type MastodonStandIn from './standIns/mastodon';

type StandInModule = { default: new (neighbours: Neighbours) => StandIn };

/** Tests steer these by name. */
type Steered = {
  bluesky: BlueskyStandIn;
  dns: DnsStandIn;
  farcaster: FarcasterStandIn;
  github: GitHubStandIn;
  mastodon: MastodonStandIn;
};

export type ProofServices = Steered & {
  hosts: Hosts;
  standInFor: (providerId: string) => StandIn;
};

const nameOf = (providerId: string): string => providerId.replace(/-.*/, '');

/** A stand-in for every service that Signet asks, found by its provider's id. All start empty. */
export async function createProofServices(neighbours: Neighbours): Promise<ProofServices> {
  const standIns: Record<string, StandIn> = {};
  const hosts: Hosts = {};
  for (const name of new Set(CHECKED_PROVIDERS.map(({ id }) => nameOf(id)))) {
    const module = (await import(`./standIns/${name}.ts`)) as StandInModule;
    const standIn = (standIns[name] = new module.default(neighbours));
    Object.assign(hosts, standIn.hosts);
  }
  function standInFor(providerId: string): StandIn {
    const standIn = standIns[nameOf(providerId)];
    if (!standIn) throw new Error(`Nothing stands in for "${providerId}".`);
    return standIn;
  }
  return { ...(standIns as Steered), hosts, standInFor };
}
