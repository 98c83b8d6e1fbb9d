import * as z from 'zod/mini';
import { firstAnswer } from '../askInTurn';
import { type Ask, saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Posted, type Provider, type Target, proofToken } from '../provider';
import { readHtml, readHtmlField } from '../readHtml';
import { readActor } from './readActor';

const PATH = /^\/@(?<acct>(?<user>[\w.-]+)(@[\w.-]+)?)$/;

/** Other servers, which lack Mastodon's routes, answer 404 in other words. */
const noRecordSchema = z.object({ error: z.literal('Record not found') });

const accountSchema = z.object({
  acct: z.string(),
  note: z.nullish(z.string()),
  fields: z.nullish(z.array(z.object({ name: z.string(), value: z.string() }))),
  suspended: z.optional(z.boolean()),
});

type Account = Target & { keyNamedHost: string; link: string; acct: string; user: string };

export const mastodon: Provider<Account> = {
  id: 'mastodon',
  name: 'Mastodon',
  place: 'the account’s bio or profile fields',
  samples: [
    'https://social.example/@alice',
    'https://Social.example/@Alice/',
    'https://misskey.example/@alice',
  ],
  setup: {
    post: 'Choose "Edit profile", and put the text in your bio or in an extra field. This works on Misskey too.',
    text: proofToken,
    form: 'https://<server>/@<user>',
    remove: 'Take the text out of your profile.',
  },

  match(uri) {
    const url = matchUrl(uri, PATH);
    const { acct, user } = url?.parts ?? {};
    if (!url || !acct || !user) return undefined;
    const link = `https://${url.host}/@${acct}`;
    return { account: `@${user}@${url.host}`, acct, user, link, keyNamedHost: url.host };
  },

  async *fetch(target, ask) {
    // Mastodon's own route first: it stays open where ActivityPub wants signed requests.
    yield* await firstAnswer(
      () => readAccount(ask, target),
      () => readActor(ask, target.link, target.user),
    );
  },
};

async function readAccount(ask: Ask, { keyNamedHost, acct, user }: Account): Promise<Posted[]> {
  const query = new URLSearchParams({ acct });
  const reply = await ask(`https://${keyNamedHost}/api/v1/accounts/lookup?${query}`);
  if (saysNotFound(reply, noRecordSchema)) throw new ProofFailed('The account does not exist.');
  const account = reply.read(accountSchema);
  if (!sameName(account.acct, user)) {
    throw new ProofFailed(`This is ${account.acct}, not the server’s own account ${user}.`);
  }
  if (account.suspended) throw new ProofFailed('The account is suspended.');
  const fields = account.fields ?? [];
  return [readHtml(account.note), ...fields.map(({ name, value }) => readHtmlField(name, value))];
}
