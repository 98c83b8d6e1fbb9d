import * as z from 'zod/mini';
import { saysNotFound } from '../createAsk';
import { matchUrl } from '../matchUrl';
import { ProofFailed } from '../proofErrors';
import { type Provider, proofToken } from '../provider';

const PATH = /^\/(?<id>(\d{4}-){3}\d{3}[\dX])$/i;
const NOT_FOUND = 9016;

const noRecordSchema = z.object({ 'error-code': z.literal(NOT_FOUND) });
const source = z.nullish(
  z.object({ 'source-client-id': z.nullish(z.object({ path: z.string() })) }),
);
const link = z.object({ source, url: z.nullish(z.object({ value: z.string() })) });
const keyword = z.object({ source, content: z.nullish(z.string()) });
const personSchema = z.object({
  path: z.string(),
  biography: z.nullish(z.object({ content: z.nullish(z.string()) })),
  'researcher-urls': z.nullish(z.object({ 'researcher-url': z.array(link) })),
  keywords: z.nullish(z.object({ keyword: z.array(keyword) })),
});

export const orcid: Provider = {
  id: 'orcid',
  name: 'ORCID',
  hosts: ['orcid.org', 'www.orcid.org'],
  place: 'the record’s public biography, links or keywords',
  samples: ['https://orcid.org/0000-0000-0000-0001', 'https://orcid.org/0000-0000-0000-001x/'],
  setup: {
    post: 'Put the text in your biography or add it as a keyword, and let everyone see that.',
    text: proofToken,
    form: 'https://orcid.org/<iD>',
    remove: 'Take the text out of your record.',
  },

  match(uri) {
    const account = matchUrl(uri, PATH)?.parts.id?.toUpperCase();
    return account ? { account, link: `https://orcid.org/${account}` } : undefined;
  },

  async *fetch({ account }, ask) {
    const accept = 'application/json';
    const reply = await ask(`https://pub.orcid.org/v3.0/${account}/person`, { accept });
    if (saysNotFound(reply, noRecordSchema)) throw new ProofFailed('The record does not exist.');
    const person = reply.read(personSchema);
    // A record that was merged leads on to the other.
    const [, id] = person.path.split('/');
    if (id !== account) throw new ProofFailed(`This is the record ${id}, not ${account}.`);

    // An organisation that the person trusts can add entries too.
    const isOwn = (entry: { source?: z.infer<typeof source> }): boolean =>
      (entry.source?.['source-client-id']?.path ?? account) === account;
    yield { text: person.biography?.content ?? '' };
    for (const { url } of person['researcher-urls']?.['researcher-url'].filter(isOwn) ?? []) {
      yield { text: url?.value ?? '', field: url?.value };
    }
    for (const { content } of person.keywords?.keyword.filter(isOwn) ?? []) {
      yield { text: content ?? '' };
    }
  },
};
