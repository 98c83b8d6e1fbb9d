import { BlueskyStandIn } from './BlueskyStandIn';
import { DnsStandIn } from './DnsStandIn';
import { FarcasterStandIn } from './FarcasterStandIn';
import { ForgeStandIn } from './ForgeStandIn';
import { GitHubStandIn } from './GitHubStandIn';
import { MastodonStandIn } from './MastodonStandIn';
import type { Hosts } from './standIn';

/** A stand-in for every service that a proof can name. All start empty. */
export class ProofServices {
  readonly github = new GitHubStandIn();
  readonly dns = new DnsStandIn();
  readonly farcaster = new FarcasterStandIn();
  readonly forges = new ForgeStandIn();
  readonly mastodon = new MastodonStandIn();
  readonly bluesky = new BlueskyStandIn();

  readonly hosts: Hosts = {
    ...this.github.hosts,
    ...this.dns.hosts,
    ...this.farcaster.hosts,
    ...this.forges.hosts,
    ...this.mastodon.hosts,
    ...this.bluesky.hosts,
  };
}
