import * as z from 'zod/mini';
import { type Ask, saysNotFound } from '../createAsk';
import { hostOf, sameName } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import type { Posted } from '../provider';
import { readHtml, readHtmlField } from '../readHtml';

const field = z.object({ name: z.nullish(z.string()), value: z.nullish(z.string()) });
const actorSchema = z.object({
  type: z.enum(['Person', 'Service', 'Group', 'Organization', 'Application']),
  id: z.string(),
  preferredUsername: z.string().check(z.regex(/^[\w.-]+$/)),
  summary: z.nullish(z.string()),
  attachment: z.nullish(z.union([z.array(field), field])),
});
const goneSchema = z.union([
  z.object({ type: z.literal('Tombstone') }),
  z.object({ error: z.string().check(z.regex(/^(not.found|gone|couldnt_find_\w+)$/i)) }),
]);

/** The bio and fields of the ActivityPub account `user`, whose page is `link`. */
export async function readActor(ask: Ask, link: string, user: string): Promise<Posted[]> {
  const reply = await ask(link, { accept: 'application/activity+json' });
  if (saysNotFound(reply, goneSchema)) throw new ProofFailed('The account does not exist.');
  const { id, preferredUsername: name, summary, attachment } = reply.read(actorSchema);
  const { host } = new URL(link);
  // A server also keeps copies of other servers' accounts.
  if (hostOf(id) !== host) {
    throw new ProofFailed(`This is ${id}, not the server’s own account ${user}.`);
  }
  // Misskey has a number where other servers have the name.
  if (!sameName(name, user) && id !== link) {
    throw new ProofFailed(`This is the account ${name}, not ${user}.`);
  }
  const learned = sameName(name, user) ? {} : { account: `@${name}@${host}` };
  const fields = [attachment ?? []].flat();
  return [
    readHtml(summary),
    ...fields.map(({ name, value }) => readHtmlField(name ?? '', value ?? '')),
  ].map((posted) => ({ ...posted, learned: { service: 'Fediverse', ...learned } }));
}
