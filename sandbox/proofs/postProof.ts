import { matchProof } from '@/lib/proofs/providers';
import type { ProofServices } from './ProofServices';

/** Publishes `text` wherever the notation value `uri` points. False when no provider knows it. */
export function postProof(services: ProofServices, uri: string, text: string): boolean {
  const found = matchProof(uri);
  if (!found) return false;
  const { account, link = '' } = found.target;
  const [, , , first = '', second = '', , post] = link.split('/');
  const description = text;
  const posts = {
    'github-gist': () => services.github.addGist({ owner: first, files: { proof: text } }, second),
    dns: () => services.dns.setName(account, { txt: [[text]] }),
    farcaster: () => {
      const hash = second.padEnd(42, '0');
      services.farcaster.deleteCast(hash);
      return services.farcaster.addCast(first, { text, hash });
    },
    'github-repo': () => services.github.addRepository(`${first}/${second}`, { description }),
    codeberg: () => services.forges.addRepository(link, { description }),
    gitlab: () => services.forges.addRepository(link, { description }),
    mastodon: () => services.mastodon.setAccount(first.slice(1).toLowerCase(), { note: text }),
    bluesky: () =>
      post
        ? services.bluesky.addPost(second, { text }, post)
        : services.bluesky.setBio(second, text),
  };
  posts[found.provider.id]();
  return true;
}

/** Lets a person at the demo do the same: `PUT ?uri=…`, with the text as the body. */
export async function postProofRoute(services: ProofServices, request: Request): Promise<Response> {
  const uri = new URL(request.url).searchParams.get('uri') ?? '';
  return request.method === 'PUT' && postProof(services, uri, await request.text())
    ? new Response(null, { status: 204 })
    : new Response('PUT the text to ?uri=<the value of the notation>.\n', { status: 400 });
}
