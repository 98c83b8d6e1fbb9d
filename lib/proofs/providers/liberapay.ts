import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, proofToken } from '../provider';

const noAccountSchema = z.object({ error_code: z.number() });
const profileSchema = z.object({
  username: z.string(),
  statements: z.array(z.object({ content: z.string() })),
});

export const liberapay: Provider = {
  id: 'liberapay',
  name: 'Liberapay',
  // Each language has a subdomain.
  hosts: ['liberapay.com', '*.liberapay.com'],
  place: 'the profile’s description',
  samples: ['https://liberapay.com/alice', 'https://en.liberapay.com/Alice/'],
  setup: {
    post: 'Edit your profile, and put the text in its full description, in any language.',
    text: proofToken,
    form: 'https://liberapay.com/<user>',
    remove: 'Take the text out of your profile.',
  },

  match(uri) {
    const account = matchUrl(uri, /^\/(?<user>[\w-][\w.-]*)$/)?.parts.user;
    return account ? { account, link: `https://liberapay.com/${account}` } : undefined;
  },

  async *fetch({ account }, ask) {
    const accept = 'application/json';
    const reply = await ask(`https://liberapay.com/${account}/public.json`, { accept });
    if (saysNotFound(reply, noAccountSchema)) throw new ProofFailed('The account does not exist.');
    const { username, statements } = reply.read(profileSchema);
    // A name that was given up leads on to its last holder.
    if (!sameName(username, account)) {
      throw new ProofFailed(`This is the account ${username}, not ${account}.`);
    }
    for (const { content } of statements) yield { text: content };
  },
};
