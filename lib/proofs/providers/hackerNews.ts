import * as z from 'zod/mini';
import { matchUrl } from '../matchUrl';
import { CouldNotCheck, ProofFailed } from '../proofErrors';
import { type Provider, proofToken } from '../provider';
import { readHtml } from '../readHtml';

const userSchema = z.nullable(z.object({ id: z.string(), about: z.nullish(z.string()) }));

export const hackerNews: Provider = {
  id: 'hackernews',
  name: 'Hacker News',
  hosts: ['news.ycombinator.com'],
  place: 'the account’s "about" text',
  samples: [
    'https://news.ycombinator.com/user?id=alice',
    'https://news.ycombinator.com/user?id=Alice_2/',
  ],
  setup: {
    post: 'Open your profile, put the text in "about", and choose "update". The account must have posted or commented at least once.',
    text: proofToken,
    form: 'https://news.ycombinator.com/user?id=<user>',
    remove: 'Take the text out of your profile.',
  },

  match(uri) {
    const id = matchUrl(uri, /^\/(?<page>user)$/)?.query.get('id');
    const account = /^([\w-]+)\/?$/.exec(id ?? '')?.[1];
    if (!account) return undefined;
    return { account, link: `https://news.ycombinator.com/user?id=${account}` };
  },

  async *fetch({ account }, ask) {
    const reply = await ask(`https://hacker-news.firebaseio.com/v0/user/${account}.json`);
    const user = reply.read(userSchema);
    if (!user) {
      throw new CouldNotCheck(
        `Hacker News lists no account ${account}. It lists only those that have posted or commented, and letter case matters.`,
      );
    }
    if (user.id !== account)
      throw new ProofFailed(`This is the account ${user.id}, not ${account}.`);
    yield readHtml(user.about);
  },
};
