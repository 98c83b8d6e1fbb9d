import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, proofToken } from '../provider';

const noUserSchema = z.object({ error: z.literal('Not found') });
const userSchema = z.object({
  username: z.string(),
  disabled: z.optional(z.boolean()),
  profile: z.optional(z.object({ bio: z.nullish(z.string()), links: z.nullish(z.string()) })),
});

export const lichess: Provider = {
  id: 'lichess',
  name: 'Lichess',
  hosts: ['lichess.org'],
  place: 'the account’s biography or links',
  samples: ['https://lichess.org/@/alice', 'https://lichess.org/@/Alice/'],
  setup: {
    post: 'Choose "Edit profile", and put the text in your biography.',
    text: proofToken,
    form: 'https://lichess.org/@/<user>',
    remove: 'Take the text out of your profile.',
  },

  match(uri) {
    const account = matchUrl(uri, /^\/@\/(?<user>[\w-]+)$/)?.parts.user;
    return account ? { account, link: `https://lichess.org/@/${account}` } : undefined;
  },

  async *fetch({ account }, ask) {
    const accept = 'application/json';
    const reply = await ask(`https://lichess.org/api/user/${account}`, { accept });
    if (saysNotFound(reply, noUserSchema)) throw new ProofFailed('The account does not exist.');
    const { username, disabled, profile } = reply.read(userSchema);
    if (!sameName(username, account)) {
      throw new ProofFailed(`This is the account ${username}, not ${account}.`);
    }
    if (disabled) throw new ProofFailed('The account is closed.');
    yield { text: profile?.bio ?? '' };
    for (const line of profile?.links?.split('\n') ?? []) yield { text: line, field: line };
  },

  // Keyoxide looks for no more than the fingerprint among the links.
  alsoAccepts: ({ field = '' }, fingerprint) => sameName(field.replace(/\s/g, ''), fingerprint),
};
