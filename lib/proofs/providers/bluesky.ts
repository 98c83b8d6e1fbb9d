import * as z from 'zod/mini';
import type { Reply } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, type Target, proofToken } from '../provider';

const API = 'https://public.api.bsky.app/xrpc';
const PATH = /^\/profile\/(?<actor>[\w.:-]+)(\/post\/(?<post>[\w.~-]+))?$/;

const errorSchema = z.object({ error: z.string(), message: z.optional(z.string()) });
const author = { did: z.string(), handle: z.string() };
const profileSchema = z.object({ ...author, description: z.optional(z.string()) });
const facet = z.object({ features: z.array(z.object({ uri: z.optional(z.string()) })) });
const record = z.object({ text: z.string(), facets: z.optional(z.array(facet)) });
const threadSchema = z.object({
  thread: z.object({ post: z.object({ author: z.object(author), record }) }),
});
const noThreadSchema = z.object({ thread: z.object({ notFound: z.literal(true) }) });

export const bluesky: Provider<Target & { actor: string; post?: string }> = {
  id: 'bluesky',
  name: 'Bluesky',
  hosts: ['bsky.app'],
  place: 'the bio or post that the proof names',
  samples: [
    'https://bsky.app/profile/alice.example',
    'https://bsky.app/profile/alice.example/post/3kproof',
  ],
  setup: {
    post: 'Put the text in your bio and use your profile’s address, or post it and use the post’s.',
    text: proofToken,
    form: 'https://bsky.app/profile/<handle>[/post/<id>]',
    remove: 'Take the text out of your bio, or delete the post.',
  },

  match(uri) {
    const { actor, post } = matchUrl(uri, PATH)?.parts ?? {};
    if (!actor) return undefined;
    const link = `https://bsky.app/profile/${actor}${post ? `/post/${post}` : ''}`;
    return { account: actor.startsWith('did:') ? actor : `@${actor}`, actor, post, link };
  },

  async *fetch({ actor, post }, ask) {
    if (!post) {
      const reply = await ask(`${API}/app.bsky.actor.getProfile?actor=${actor}`);
      if (isGone(reply)) throw new ProofFailed('The account does not exist, or is closed.');
      const profile = reply.read(profileSchema);
      requireAuthor(profile, actor);
      yield { text: profile.description ?? '' };
      return;
    }
    const uri = encodeURIComponent(`at://${actor}/app.bsky.feed.post/${post}`);
    const reply = await ask(`${API}/app.bsky.feed.getPostThread?uri=${uri}&depth=0&parentHeight=0`);
    if (isGone(reply) || reply.peek(noThreadSchema)) {
      throw new ProofFailed('The post does not exist, or was deleted.');
    }
    const { author, record } = reply.read(threadSchema).thread.post;
    requireAuthor(author, actor);
    // A long link is shortened in the text, and whole only in its facet.
    const links = record.facets?.flatMap(({ features }) =>
      features.flatMap(({ uri }) => uri ?? []),
    );
    yield { text: record.text, links };
  },
};

function isGone(reply: Reply): boolean {
  const body = reply.status === 400 ? reply.peek(errorSchema) : undefined;
  return /not ?found|AccountTakedown|AccountDeactivated/i.test(`${body?.error} ${body?.message}`);
}

function requireAuthor({ did, handle }: { did: string; handle: string }, actor: string): void {
  if (did === actor || (sameName(handle, actor) && handle !== 'handle.invalid')) return;
  throw new ProofFailed(`It was written by ${handle}, not ${actor}.`);
}
