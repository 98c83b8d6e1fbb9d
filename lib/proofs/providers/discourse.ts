import * as z from 'zod/mini';
import { firstAnswer } from '../askInTurn';
import { type Ask, saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { CouldNotCheck, ProofFailed } from '../proofErrors';
import type { Posted, Provider, Target } from '../provider';
import { readActor } from './readActor';

const PATH = /^\/u\/(?<user>\w[\w.-]*)(\/summary)?$/;

const noUserSchema = z.object({ error_type: z.literal('not_found') });
const profileSchema = z.object({
  user: z.object({
    username: z.string(),
    bio_raw: z.nullish(z.string()),
    website: z.nullish(z.string()),
    profile_hidden: z.optional(z.boolean()),
    trust_level: z.optional(z.number()),
  }),
});

/** The two have the same form of address, so only the reply tells them apart. */
export const discourse: Provider<Target & { link: string; user: string }> = {
  id: 'discourse',
  name: 'Discourse/Lemmy',
  place: 'the account’s bio',
  pageCaveat:
    'Most Discourse forums let no web page ask them, but "signet lookup --ask-hosts" can.',
  samples: [
    'https://forum.example/u/alice',
    'https://forum.example/u/Alice/summary',
    'https://lemmy.example/u/alice',
  ],

  match(uri) {
    const url = matchUrl(uri, PATH);
    const user = url?.parts.user;
    if (!url || !user) return undefined;
    const link = `https://${url.host}/u/${user}`;
    return { account: `@${user}@${url.host}`, user, link, keyNamedHost: url.host };
  },

  async *fetch({ link, user }, ask) {
    yield* await firstAnswer(
      () => readForumProfile(ask, link, user),
      () => readActor(ask, link, user),
    );
  },
};

async function readForumProfile(ask: Ask, link: string, name: string): Promise<Posted[]> {
  const reply = await ask(`${link}.json`);
  if (saysNotFound(reply, noUserSchema)) throw new ProofFailed('The account does not exist.');
  const { user } = reply.read(profileSchema);
  if (!sameName(user.username, name)) {
    throw new ProofFailed(`This is the account ${user.username}, not ${name}.`);
  }
  // A newcomer's bio is kept from visitors too.
  if (user.profile_hidden || (user.trust_level === 0 && !user.bio_raw)) {
    throw new CouldNotCheck('The forum does not show this profile to visitors.');
  }
  const learned = { service: 'Discourse' };
  const website = user.website ?? '';
  return [
    { text: user.bio_raw ?? '', learned },
    { text: website, field: website, learned },
  ];
}
