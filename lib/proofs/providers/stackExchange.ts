import * as z from 'zod/mini';
import { matchUrl } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, type Target, proofToken } from '../provider';
import { readHtml } from '../readHtml';

// The name after the number is dropped: the site takes any name there.
const PATH = /^\/(users|u)\/(?<id>[1-9]\d{0,9})(\/[^/]*)?$/;
const SITES = [
  'stackoverflow.com',
  'askubuntu.com',
  'superuser.com',
  'serverfault.com',
  'stackapps.com',
  'mathoverflow.net',
];
// The API leaves out `about_me` unless a filter asks for it. Filters never change or expire.
const WITH_ABOUT_ME = '!AH)b5JqVyImf';

const usersSchema = z.object({
  items: z.array(z.object({ user_id: z.optional(z.int()), about_me: z.nullish(z.string()) })),
});

export const stackExchange: Provider<Target & { site: string; id: string }> = {
  id: 'stackexchange',
  name: 'Stack Exchange',
  hosts: ['*.stackexchange.com', ...SITES, ...SITES.map((site) => `*.${site}`)],
  place: 'the account’s "About me"',
  samples: [
    'https://stackoverflow.com/users/1234/alice',
    'https://unix.stackexchange.com/users/1234?tab=profile',
    'https://pt.stackoverflow.com/users/1234',
  ],
  setup: {
    post: 'On Stack Overflow or another of its sites, choose "Edit profile", and put the text in "About me".',
    text: proofToken,
    form: 'https://stackoverflow.com/users/<number>',
    remove: 'Take the text out of your profile.',
  },

  match(uri) {
    const url = matchUrl(uri, PATH);
    const id = url?.parts.id;
    if (!url || !id) return undefined;
    const site = url.host.replace(/^www\./, '');
    const account = `${site}/users/${id}`;
    return { account, site, id, link: `https://${account}` };
  },

  async *fetch({ site, id }, ask) {
    const query = new URLSearchParams({ site, filter: WITH_ABOUT_ME });
    const reply = await ask(`https://api.stackexchange.com/2.3/users/${id}?${query}`);
    const [user] = reply.read(usersSchema).items;
    if (!user) throw new ProofFailed('The account does not exist.');
    if (user.user_id !== undefined && user.user_id !== Number(id)) {
      throw new ProofFailed(`This is the account ${user.user_id}, not ${id}.`);
    }
    yield readHtml(user.about_me);
  },
};
