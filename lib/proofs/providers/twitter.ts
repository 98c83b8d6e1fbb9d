import * as z from 'zod/mini';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import type { Provider, Target } from '../provider';
import { readHtml } from '../readHtml';

const PATH = /^\/(?<user>\w{1,15})\/status(es)?\/(?<id>\d{1,20})$/;

const embedSchema = z.object({ author_url: z.string(), html: z.string() });

export const twitter: Provider<Target & { user: string; id: string }> = {
  id: 'twitter',
  name: 'X',
  hosts: ['x.com', 'www.x.com', 'twitter.com', 'www.twitter.com', 'mobile.twitter.com'],
  place: 'the post',
  needsTerminal: true,
  samples: ['https://x.com/alice/status/1234567890', 'https://twitter.com/Alice/status/123?s=20'],

  match(uri) {
    const { user, id } = matchUrl(uri, PATH)?.parts ?? {};
    if (!user || !id) return undefined;
    return { account: `@${user}`, user, id, link: `https://x.com/${user}/status/${id}` };
  },

  async *fetch({ user, id }, ask) {
    const url = `https://twitter.com/${user}/status/${id}`;
    const query = new URLSearchParams({ url, omit_script: '1' });
    const reply = await ask(`https://publish.twitter.com/oembed?${query}`);
    const { author_url, html } = reply.read(embedSchema);
    // The number alone picks the post.
    const author = matchUrl(author_url, /^\/(?<name>\w+)$/)?.parts.name;
    if (!author) throw reply.unreadable();
    if (!sameName(author, user)) throw new ProofFailed(`It was written by ${author}, not ${user}.`);
    yield readHtml(html);
  },
};
