import type { Provider, Target } from './provider';
import { bluesky } from './providers/bluesky';
import { codeberg } from './providers/codeberg';
import { dns } from './providers/dns';
import { farcaster } from './providers/farcaster';
import { githubGist } from './providers/githubGist';
import { githubRepo } from './providers/githubRepo';
import { gitlab } from './providers/gitlab';
import { mastodon } from './providers/mastodon';

export const PROVIDERS: readonly Provider[] = [
  githubGist,
  dns,
  farcaster,
  githubRepo,
  codeberg,
  gitlab,
  mastodon,
  bluesky,
];

export function matchProof(uri: string): { provider: Provider; target: Target } | undefined {
  for (const provider of PROVIDERS) {
    const target = provider.match(uri.trim());
    if (target) return { provider, target };
  }
  return undefined;
}
