import { armor, enums, type Key, PacketList, type User } from 'openpgp';
import { groupFingerprint } from '@/lib/text/format';
import { visibleText } from '@/lib/text/visibleText';
import { ANY_ORIGIN } from '@/sandbox/services/handler';
import type { KeyStore } from './KeyStore';
import type { StoredKey } from './storedKey';

const reply = (status: number, body: string, headers = {}): Response =>
  new Response(body, {
    status,
    headers: {
      ...ANY_ORIGIN,
      'cache-control': 'no-cache',
      'content-type': 'text/html',
      'content-length': String(Buffer.byteLength(body)),
      ...headers,
    },
  });

/** `GET /vks/v1/by-<kind>/<query>`. Lower-case hex is well-formed, but finds nothing. */
export function vksLookup(store: KeyStore, kind: string, query: string): Response {
  const id = query.replace(/^0x/, '');
  const [name, wellFormed] =
    kind === 'email'
      ? ['e-mail address', query.includes('@')]
      : kind === 'keyid'
        ? ['key id', /^[0-9a-f]{16}$/i.test(id)]
        : ['fingerprint', /^[0-9a-f]{40}$/i.test(id)];
  if (!wellFormed) return reply(400, `malformed ${name}`);
  const stored = kind === 'email' ? store.byEmail(query) : store.byId(id);
  if (!stored) return reply(404, `No key found for this ${name}.`);
  return keyReply(stored, store.publishedUsers(stored));
}

/** `GET /pks/lookup`. */
export function hkpLookup(store: KeyStore, parameters: URLSearchParams): Response {
  const operation = parameters.get('op');
  const search = parameters.get('search')?.trim() ?? '';
  if (operation !== 'get' && operation !== 'index') return reply(400, 'Invalid request.');
  const stored = search.includes('@')
    ? store.byEmail(search.replace(/^<|>$/g, ''))
    : store.byId(search.replace(/^0x/i, '').toUpperCase());
  if (!stored) return reply(404, 'No key found.');
  return (operation === 'get' ? keyReply : indexReply)(stored, store.publishedUsers(stored));
}

function keyReply({ key, fingerprint }: StoredKey, users: User[]): Response {
  const comments = [groupFingerprint(fingerprint), ...users.map(userIdOf)]
    .map((comment) => `Comment: ${visibleText(comment)}\n`)
    .join('');
  // gpg 2.2 can misread armor that has no checksum.
  const block = armor(enums.armor.publicKey, servedPackets(key, users), 0, 0, undefined, true);
  return reply(
    200,
    block.replace('\n', () => `\n${comments}`),
    {
      'content-type': 'application/pgp-keys',
      'content-disposition': `attachment; filename="${fingerprint}.asc"`,
    },
  );
}

// Photos, other people's certifications and unconfirmed user IDs are left out.
function servedPackets(key: Key, users: User[]): Uint8Array {
  const all = key.toPacketList();
  const withheld = new Set<unknown>([
    ...key.users.flatMap((user) => user.otherCertifications),
    ...key.users
      .filter((user) => !users.includes(user))
      .flatMap((user) => [...user.toPacketList()]),
  ]);
  const served = new PacketList();
  served.push(...[...all].filter((packet) => !withheld.has(packet)));
  return served.write();
}

function indexReply({ key, fingerprint, revoked }: StoredKey, users: User[]): Response {
  const created = key.getCreationTime().getTime() / 1000;
  const { bits = '' } = key.getAlgorithmInfo();
  const lines = [
    'info:1:1',
    `pub:${fingerprint}:${key.keyPacket.algorithm}:${bits}:${created}::${revoked ? 'r' : ''}`,
    ...users.map((user) => `uid:${encodeURIComponent(userIdOf(user))}:::`),
  ];
  return reply(200, `${lines.join('\r\n')}\r\n`, { 'content-type': 'text/plain' });
}

const userIdOf = (user: User): string => user.userID?.userID ?? '';
