// A mail domain's own list of keys: draft-koch-openpgp-webkey-service, section 3.1.
import { sha1 } from '@noble/hashes/legacy';
import { utf8ToBytes } from '@noble/hashes/utils';
import { utils } from '@scure/base';
import { isPublicHost } from '@/lib/net/isPublicHost';
import type { Settings } from '@/lib/settings/settings';
import { fetchKeyAt, type KeyserverReply } from './fetchKey';

const zBase32 = utils.chain(
  utils.radix2(5),
  utils.alphabet('ybndrfg8ejkmcpqxot1uwisza345h769'),
  utils.join(''),
);

/** Where the address's key would be, the advanced method first. None unless the domain is a public one. */
export function wkdUrlsOf(email: string): URL[] {
  const [local = '', typed] = email.split('@');
  const domain = asciiDomain(typed);
  if (!domain || !isPublicHost(domain)) return [];
  const lowered = local.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const file = `hu/${zBase32.encode(sha1(utf8ToBytes(lowered)))}?l=${encodeURIComponent(local)}`;
  return [
    new URL(`https://openpgpkey.${domain}/.well-known/openpgpkey/${domain}/${file}`),
    new URL(`https://${domain}/.well-known/openpgpkey/${file}`),
  ];
}

function asciiDomain(typed = ''): string | undefined {
  try {
    const { host, href } = new URL(`https://${typed}/`);
    return href === `https://${host}/` ? host : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A browser cannot tell a host that does not exist from one that refuses it, so both methods are
 * tried, and either one's "no" is taken when the other gives no answer. The domain sees the visitor.
 */
export async function askWkd(
  email: string,
  { mirrors }: Pick<Settings, 'mirrors'>,
  signal?: AbortSignal,
): Promise<KeyserverReply> {
  let outcome: KeyserverReply = { status: 'down' };
  for (const { href, host, pathname, search } of wkdUrlsOf(email)) {
    const url = Object.hasOwn(mirrors, host) ? `${mirrors[host]}${pathname}${search}` : href;
    // A redirect could lead into the visitor's own network.
    const reply = await fetchKeyAt(url, { signal, redirect: 'error' });
    if (reply.status === 'found') return reply;
    if (outcome.status !== 'missing') outcome = reply;
  }
  return outcome;
}
