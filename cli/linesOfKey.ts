import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { formatDate } from '@/lib/text/format';

function lifeOf(key: { revoked: boolean; expiresAt: Date | null }, now: Date): string {
  if (key.revoked) return 'revoked';
  if (!key.expiresAt) return 'no expiry';
  return `${key.expiresAt <= now ? 'expired' : 'expires'} ${formatDate(key.expiresAt)}`;
}

export function linesOfKey(key: KeyFacts, now: Date): string[] {
  const made = `made ${formatDate(key.createdAt)}`;
  if (key.unread) {
    return [
      key.fingerprint,
      `  key      ${key.algorithm}, ${made}, cannot make a claim`,
      '  warning  Signet cannot check such a key, so its expiry, user IDs and subkeys were not read',
    ];
  }
  const support = key.supported ? '' : ', cannot make a claim';
  return [
    key.fingerprint,
    `  key      ${key.algorithm}, version ${key.version}, ${made}, ${lifeOf(key, now)}${support}`,
    ...(key.mayBeRevokedBy ?? []).map(
      (by) => `  warning  may be revoked by ${by}, whose key is not here`,
    ),
    ...(key.mayBeRevoked && !key.mayBeRevokedBy
      ? ['  warning  holds a revocation that cannot be checked']
      : []),
    ...(key.expiresInGpg
      ? [`  warning  its user IDs disagree on expiry: gpg shows ${formatDate(key.expiresInGpg)}`]
      : []),
    ...(key.hasOtherCharset ? ['  user ID  one that is not in UTF-8, and was not read'] : []),
    ...(key.userIds.length === 0 && !key.hasOtherCharset
      ? ['  user ID  none that is validly self-signed']
      : []),
    ...key.userIds.flatMap(({ text, revoked, proofs }) => [
      `  user ID  ${revoked ? '[revoked] ' : ''}${text}`,
      ...proofs.map((proof) => `    proof  ${proof}`),
    ]),
    ...key.subkeys.map((subkey) => {
      const facts = [subkey.algorithm, ...subkey.usage, lifeOf(subkey, now)];
      return `  subkey   ${subkey.keyId} ${facts.join(', ')}`;
    }),
    ...(key.unreadSubkeys ?? []).map(
      ({ keyId, algorithm }) =>
        `  subkey   ${keyId} ${algorithm}, unsupported, left out of a claim`,
    ),
  ];
}
