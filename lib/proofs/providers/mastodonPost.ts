import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, type Target, proofToken } from '../provider';
import { readHtml } from '../readHtml';

const PATH = /^\/(@|users\/)(?<user>[\w.-]+)(\/statuses)?\/(?<id>\d{1,20})$/;

// The second is for a post that is not public.
const noPostSchema = z.object({ error: z.enum(['Record not found', 'Not Found']) });
const statusSchema = z.object({
  account: z.object({ acct: z.string() }),
  content: z.string(),
  reblog: z.optional(z.unknown()),
});

export const mastodonPost: Provider<Target & { keyNamedHost: string; user: string; id: string }> = {
  id: 'mastodon-post',
  name: 'Mastodon post',
  place: 'the post',
  samples: [
    'https://social.example/@alice/109876543210',
    'https://social.example/users/Alice/statuses/109876543210',
  ],
  setup: {
    post: 'Publish the text in a public post, and copy the link to that post.',
    text: (fingerprint) => `Verifying my identity: ${proofToken(fingerprint)}`,
    form: 'https://<server>/@<user>/<id>',
    remove: 'Delete the post.',
  },

  match(uri) {
    const url = matchUrl(uri, PATH);
    const { user, id } = url?.parts ?? {};
    if (!url || !user || !id) return undefined;
    const link = `https://${url.host}/@${user}/${id}`;
    return { account: `@${user}@${url.host}`, user, id, link, keyNamedHost: url.host };
  },

  async *fetch({ keyNamedHost, user, id }, ask) {
    // Mastodon lets no page read a post as ActivityPub.
    const reply = await ask(`https://${keyNamedHost}/api/v1/statuses/${id}`);
    if (saysNotFound(reply, noPostSchema)) {
      throw new ProofFailed('The post does not exist, or is not public.');
    }
    const { account, content, reblog } = reply.read(statusSchema);
    if (!sameName(account.acct, user)) {
      throw new ProofFailed(`It was written by ${account.acct}, not ${user}.`);
    }
    if (reblog) throw new ProofFailed('The post is a boost, so someone else may have written it.');
    yield readHtml(content);
  },
};
