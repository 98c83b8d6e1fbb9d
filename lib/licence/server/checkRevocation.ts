import {
  IdentifierFoundInRevokedListError,
  InvalidRevocationListError,
  type IssuerAuth,
} from '@owf/mdoc';
import { MAX_REPLY_BYTES, readBounded } from '@/lib/net/readBounded';
import { SERVICE_TIMEOUT_MS } from '@/lib/net/timeouts';
import type { Attester, Root } from './attester';
import { type Certificate, derOf, revocationListsOf, x509 } from './certificates';
import { mdocContext } from './mdocContext';
import { orRefuse, Refused } from './Refused';

type Hosts = Pick<Attester, 'statusHosts' | 'mirrors'>;
type Signed = { issuerAuth: IssuerAuth; signer: Certificate; root: Root };

/**
 * Asks each list that the licence or its signer names, and refuses unless all of them clear it.
 * Call it only once the issuer's signatures hold, so that no stranger chooses what is fetched.
 */
export async function checkRevocation(
  attester: Attester,
  signed: Signed,
  now: Date,
): Promise<void> {
  await orRefuse('status-unknown', () => checkCertificateList(attester, signed, now));
  await orRefuse('status-unknown', () => checkStatusList(attester, signed, now));
}

async function checkCertificateList(
  hosts: Hosts,
  { signer, root }: Signed,
  now: Date,
): Promise<void> {
  const lists = revocationListsOf(signer);
  if (lists.length === 0) return;
  const address = lists.find((each) => isListed(hosts, each));
  if (!address) throw new Refused('status-host-unlisted');
  const list = new x509.X509Crl(await (await fetchList(hosts, address)).arrayBuffer());
  const { subject, publicKey } = root.certificate;
  const isGenuine = list.issuer === subject && (await list.verify({ publicKey }));
  if (!isGenuine) throw new Refused('status-unknown');
  if (list.findRevoked(signer)) throw new Refused('revoked');
  if (list.nextUpdate && list.nextUpdate < now) throw new Refused('status-unknown');
}

async function checkStatusList(
  attester: Attester,
  { issuerAuth, root }: Signed,
  now: Date,
): Promise<void> {
  const { statusList, identifierList } = issuerAuth.mobileSecurityObject.status ?? {};
  if ([statusList, identifierList].some((list) => list && !isListed(attester, list.uri))) {
    throw new Refused('status-host-unlisted');
  }
  // The list may be signed under a newer root of the same authority.
  const trustedStatusCertificates = attester.roots
    .filter(({ jurisdiction }) => jurisdiction === root.jurisdiction)
    .map(({ certificate }) => derOf(certificate));
  const fetch: typeof globalThis.fetch = (address, init) =>
    fetchList(attester, new Request(address).url, init?.headers);
  try {
    await issuerAuth.verifyStatus(
      { now, checkFreshness: true, trustedStatusCertificates },
      { ...mdocContext, fetch },
    );
  } catch (error) {
    throw saysRevoked(error) ? new Refused('revoked') : error;
  }
}

/** The library gives a set bit the class of a stale list. Both refuse: this only picks the words. */
function saysRevoked(error: unknown): boolean {
  if (error instanceof IdentifierFoundInRevokedListError) return true;
  return error instanceof InvalidRevocationListError && /^Status for id /.test(error.message);
}

/** Plain HTTP is usual for these lists, which are signed. */
function isListed({ statusHosts }: Hosts, address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { protocol, host } = new URL(address);
  return ['http:', 'https:'].includes(protocol) && statusHosts.includes(host);
}

async function fetchList(hosts: Hosts, address: string, headers?: HeadersInit): Promise<Response> {
  if (!isListed(hosts, address)) throw new Refused('status-host-unlisted');
  const { host, pathname, search } = new URL(address);
  const mirror = Object.hasOwn(hosts.mirrors, host) ? hosts.mirrors[host] : undefined;
  const response = await fetch(mirror ? `${mirror}${pathname}${search}` : address, {
    headers,
    cache: 'no-store',
    // A redirect could lead to a host that is not listed.
    redirect: 'error',
    signal: AbortSignal.timeout(SERVICE_TIMEOUT_MS),
  });
  const body = await readBounded(response, MAX_REPLY_BYTES);
  if (!response.ok || !body) throw new Refused('status-unknown');
  return new Response(new Uint8Array(body), { headers: response.headers });
}
