import * as z from 'zod/mini';
import { askInTurn } from '../askInTurn';
import { CouldNotCheck, ProofFailed } from '../proofErrors';
import { type Provider, proofToken } from '../provider';

const RESOLVERS = ['https://cloudflare-dns.com/dns-query', 'https://dns.google/resolve'];
const TXT = 16;
const NO_ERROR = 0;
const NO_SUCH_DOMAIN = 3;

const answerSchema = z.object({
  Status: z.number(),
  TC: z.optional(z.boolean()),
  Answer: z.optional(z.array(z.object({ type: z.number(), data: z.string() }))),
});

export const dns: Provider = {
  id: 'dns',
  name: 'DNS',
  place: 'any of the domain’s TXT records',
  samples: ['dns:alice.example?type=TXT', 'dns:Alice.example.', 'dns:bücher.example?type=txt'],
  setup: {
    post: 'Where you manage the domain’s DNS, add a TXT record that holds the text.',
    text: proofToken,
    form: 'dns:<domain>?type=TXT',
    remove: 'Delete the TXT record.',
    input: {
      label: 'Domain',
      example: 'example.org',
      toUri: (typed) =>
        `dns:${typed.replace(/^(dns:|https?:\/\/)/i, '').replace(/[/?].*/s, '')}?type=TXT`,
    },
  },

  match(uri) {
    const name = /^dns:([\p{L}\p{M}\p{N}_.-]+?)\.?(\?type=txt)?$/iu.exec(uri)?.[1];
    // It is asked for and shown in punycode, where no letter can pass for another.
    const domain = name && toPunycode(name);
    const valid = domain && domain.length <= 253 && /^([\w-]{1,63}\.)+[a-z][\w-]+$/.test(domain);
    return valid ? { account: domain } : undefined;
  },

  async *fetch({ account }, ask) {
    const answer = await askInTurn(RESOLVERS, async (resolver, timeoutMs) => {
      const options = { accept: 'application/dns-json', timeoutMs };
      const body = (await ask(`${resolver}?name=${account}&type=TXT`, options)).read(answerSchema);
      if ([NO_ERROR, NO_SUCH_DOMAIN].includes(body.Status)) return body;
      throw new CouldNotCheck(`The domain’s name servers failed (DNS code ${body.Status}).`);
    });
    if (answer.Status === NO_SUCH_DOMAIN) throw new ProofFailed('The domain does not exist.');
    // The resolver follows CNAMEs, so a record may carry another name than the one asked for.
    for (const { type, data } of answer.Answer ?? []) {
      if (type === TXT) yield { text: joinStrings(data) };
    }
    if (answer.TC) throw new CouldNotCheck('The list of the domain’s records was cut short.');
  },
};

function toPunycode(name: string): string | undefined {
  try {
    return new URL(`https://${name}`).hostname;
  } catch {
    return undefined;
  }
}

/** Cloudflare quotes each string of a record (RFC 1035, section 5.1); Google joins them itself. */
function joinStrings(data: string): string {
  if (!data.startsWith('"')) return data;
  return [...data.matchAll(/"((?:[^"\\]|\\.)*)"/gs)]
    .map(([, string]) => string)
    .join('')
    .replace(/\\(\d{3}|.)/gs, (_, escaped: string) =>
      escaped.length === 3 ? String.fromCharCode(Number(escaped)) : escaped,
    );
}
