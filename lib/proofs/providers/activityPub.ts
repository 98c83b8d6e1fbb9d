import { matchUrl } from '../matchUrl';
import { type Provider, type Target, proofToken } from '../provider';
import { readActor } from './readActor';

const PATH = /^\/(?<kind>users?|a|accounts|profile|c|video-channels)\/(?<user>\w[\w.-]*)$/;
const GROUPS = ['c', 'video-channels'];

export const activityPub: Provider<Target & { link: string; user: string }> = {
  id: 'activitypub',
  name: 'Fediverse',
  place: 'the account’s bio or profile fields',
  samples: [
    'https://fedi.example/users/alice',
    'https://fedi.example/a/Alice/',
    'https://fedi.example/c/alice_films',
  ],
  setup: {
    post: 'On Akkoma, PeerTube, Friendica or another ActivityPub server, put the text in your bio. If your address has the form /@name, choose Mastodon.',
    text: proofToken,
    form: 'https://<server>/users/<user>',
    remove: 'Take the text out of your profile.',
  },

  match(uri) {
    const url = matchUrl(uri, PATH);
    const { kind, user } = url?.parts ?? {};
    if (!url || !kind || !user) return undefined;
    const page = `${url.host}/${kind}/${user}`;
    // On Lemmy, anyone may start a community under a person's name.
    const account = GROUPS.includes(kind) ? page : `@${user}@${url.host}`;
    return { account, user, link: `https://${page}`, keyNamedHost: url.host };
  },

  async *fetch({ link, user }, ask) {
    yield* await readActor(ask, link, user);
  },
};
