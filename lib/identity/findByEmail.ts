import { fetchKeyByEmail, type KeyserverReply } from '@/lib/keyserver/fetchKey';
import { askWkd, wkdUrlsOf } from '@/lib/keyserver/webKeyDirectory';
import type { Settings } from '@/lib/settings/settings';
import { LookupError } from './LookupError';
import type { Reading } from './sources';

export type EmailSearch = {
  /** Who listed the keys for the address. Null when nobody did. */
  foundBy: 'keyserver' | 'wkd' | null;
  fingerprints: string[];
  /** Those keys as they were served. */
  copy?: Uint8Array;
  /** Nothing was found, and the address's own domain has yet to be asked. */
  domainWaits?: boolean;
};

/** A domain can serve any number, and each costs calls to the chain. */
const MAX_KEYS = 8;

/** Asks the keyserver, and then the address's domain if that is allowed. Throws `LookupError`. */
export async function findByEmail(
  reading: Reading,
  email: string,
  askDomain?: Pick<Settings, 'mirrors'>,
): Promise<EmailSearch> {
  const { keyserverUrl, signal } = reading;
  const served = await fetchKeyByEmail(keyserverUrl, email, { signal });
  const onKeyserver = await keysIn(reading, served, email);
  if (onKeyserver) return { foundBy: 'keyserver', ...onKeyserver };

  const hasDomain = wkdUrlsOf(email).length > 0;
  const listed = hasDomain && askDomain ? await askWkd(email, askDomain, signal) : undefined;
  const atDomain = listed && (await keysIn(reading, listed, email));
  if (atDomain) return { foundBy: 'wkd', ...atDomain };
  if (!isAnswer(served)) throw new LookupError('email');
  if (listed && !isAnswer(listed)) throw new LookupError('wkd');
  return { foundBy: null, fingerprints: [], domainWaits: hasDomain && !listed };
}

const isAnswer = ({ status }: KeyserverReply): boolean =>
  status === 'found' || status === 'missing';

/** Only a key that itself names the address counts, whoever serves it. */
async function keysIn(
  { pgp, now }: Reading,
  reply: KeyserverReply,
  email: string,
): Promise<Pick<EmailSearch, 'fingerprints' | 'copy'> | undefined> {
  if (reply.status !== 'found') return undefined;
  const named = (await pgp.describeKeys(reply.key, now)).filter(({ userIds }) =>
    userIds.some((each) => !each.revoked && each.email?.toLowerCase() === email.toLowerCase()),
  );
  const fingerprints = named
    .sort((a, b) => Number(b.createdAt) - Number(a.createdAt))
    .slice(0, MAX_KEYS)
    .map(({ fingerprint }) => fingerprint);
  return fingerprints.length > 0 ? { fingerprints, copy: reply.key } : undefined;
}
