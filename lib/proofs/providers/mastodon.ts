import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, type Target, proofToken } from '../provider';

const PATH = /^\/@(?<acct>(?<user>[\w.-]+)(@[\w.-]+)?)$/;
const BLOCK_TAG = /<\/?(br|p|div|li|blockquote|pre|h\d)\b[^<>]*>/gi;

const accountSchema = z.object({
  acct: z.string(),
  note: z.nullish(z.string()),
  fields: z.nullish(z.array(z.object({ name: z.string(), value: z.string() }))),
  suspended: z.optional(z.boolean()),
});

export const mastodon: Provider<Target & { keyNamedHost: string; acct: string; user: string }> = {
  id: 'mastodon',
  name: 'Mastodon',
  place: 'the account’s bio or profile fields',
  samples: ['https://social.example/@alice', 'https://Social.example/@Alice/'],
  setup: {
    post: 'Choose "Edit profile", and put the text in your bio or in an extra field.',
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

  async *fetch({ keyNamedHost, acct, user }, ask) {
    const query = new URLSearchParams({ acct });
    const reply = await ask(`https://${keyNamedHost}/api/v1/accounts/lookup?${query}`);
    if (saysNotFound(reply)) throw new ProofFailed('The account does not exist.');
    const account = reply.read(accountSchema);
    if (!sameName(account.acct, user)) {
      throw new ProofFailed(`This is ${account.acct}, not the server’s own account ${user}.`);
    }
    if (account.suspended) throw new ProofFailed('The account is suspended.');
    yield { text: toText(account.note ?? '') };
    for (const { name, value } of account.fields ?? []) yield { text: `${name}\n${toText(value)}` };
  },
};

/** Mastodon cuts a link into spans, so inline tags must go without leaving a gap. */
function toText(html: string): string {
  const text = html.replace(BLOCK_TAG, '\n').replace(/<[^<>]*>/g, '');
  // Only a numbered entity can stand for part of a token, and a library's table of names is 14 kB.
  return text.replace(/&#(\d{1,3}|x[0-9a-f]{1,2});/gi, (_, code: string) =>
    String.fromCharCode(Number(`0${code}`)),
  );
}
