import * as z from 'zod/mini';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import type { Provider } from '../provider';
import { readHtml } from '../readHtml';

const userSchema = z.object({ username: z.string(), about: z.nullish(z.string()) });

export const lobsters: Provider = {
  id: 'lobsters',
  name: 'Lobsters',
  hosts: ['lobste.rs'],
  place: 'the account’s "About" text',
  needsTerminal: true,
  samples: ['https://lobste.rs/~alice', 'https://lobste.rs/u/Alice/'],

  match(uri) {
    const account = matchUrl(uri, /^\/(~|u\/)(?<user>[\w-]+)$/)?.parts.user;
    return account ? { account, link: `https://lobste.rs/~${account}` } : undefined;
  },

  async *fetch({ account }, ask) {
    const { username, about } = (await ask(`https://lobste.rs/~${account}.json`)).read(userSchema);
    if (!sameName(username, account)) {
      throw new ProofFailed(`This is the account ${username}, not ${account}.`);
    }
    yield readHtml(about);
  },
};
