import { matchUrl } from '../matchUrl';
import { holdsFingerprint } from '../pointsAtKey';
import { ProofFailed } from '../proofErrors';
import { type Provider, type Target, proofToken } from '../provider';
import { findAuthor, findCasts } from './farcasterNode';

const PATH = /^\/(?<user>[\w.-]+)\/(?<hash>0x[0-9a-f]{6,40})$/i;
const THURIN_PAGE = 'https://scry.thurin.id/#/pgp/';

export const farcaster: Provider<Target & { user: string; hash: string }> = {
  id: 'farcaster',
  name: 'Farcaster',
  hosts: ['farcaster.xyz', 'warpcast.com'],
  place: 'the cast',
  samples: [
    'https://farcaster.xyz/alice/0xa11ce000000000000000000000000000000000aa',
    'https://farcaster.xyz/alice/0xa11ce000',
    'https://warpcast.com/Alice/0xA11CE0',
  ],
  setup: {
    post: 'Publish the text as a cast, and copy the link to that cast.',
    text: (fingerprint) => `Verifying my identity: ${proofToken(fingerprint)}`,
    form: 'https://farcaster.xyz/<user>/0x<hash>',
    remove: 'Delete the cast.',
  },

  match(uri) {
    const url = matchUrl(uri, PATH);
    const user = url?.parts.user?.toLowerCase();
    const hash = url?.parts.hash?.toLowerCase();
    if (!user || !hash) return undefined;
    return { account: `@${user}`, user, hash, link: castUrl(user, hash) };
  },

  async *fetch({ user, hash }, ask) {
    let found = false;
    for await (const cast of findCasts(ask, await findAuthor(ask, user), hash)) {
      const body = cast.data.castAddBody;
      if (!body) continue;
      found = true;
      const links = body.embeds?.flatMap(({ url }) => url ?? []);
      yield {
        text: body.text,
        links,
        learned: { completedUri: castUrl(user, cast.hash.toLowerCase()) },
      };
    }
    if (!found)
      throw new ProofFailed(`${user} has no such cast: it is deleted, or someone else’s.`);
  },

  // The link alone proves nothing, since anyone may share someone else's page.
  alsoAccepts: ({ text, links = [] }, fingerprint) =>
    /verifying my identity/i.test(text) &&
    [text, ...links].some((part) => holdsFingerprint(part, THURIN_PAGE, fingerprint)),
};

function castUrl(user: string, hash: string): string {
  return `https://farcaster.xyz/${user}/${hash}`;
}
