import { enums, type Key, type SignaturePacket, type Subkey, type User } from 'openpgp';

/** An uploaded key, with what the keyserver has worked out about it. */
export type StoredKey = {
  key: Key;
  fingerprint: string;
  revoked: boolean;
  /** The self-signed user IDs that hold an email address. */
  users: { user: User; email: string; revoked: boolean }[];
  /** The fingerprints under which it is found. */
  indexed: string[];
};

/** In place of a date: the keyserver does not care whether a signature has expired. */
export const ANY_TIME = null as unknown as Date;

export const fingerprintOf = (key: Key | Subkey): string => key.getFingerprint().toUpperCase();

export async function toStoredKey(key: Key): Promise<StoredKey> {
  const users: StoredKey['users'] = [];
  for (const user of key.users) {
    const email = emailIn(user.userID?.userID ?? '');
    const signatures = await validSelfSignatures(key, user);
    if (!email || signatures.length === 0) continue;
    const revoked = await user.isRevoked(newest(signatures), key.keyPacket, ANY_TIME);
    users.push({ user, email, revoked });
  }
  return {
    key,
    fingerprint: fingerprintOf(key),
    revoked: await key.isRevoked(undefined, undefined, ANY_TIME),
    users,
    indexed: [key, ...key.subkeys.filter(maySign)].map(fingerprintOf),
  };
}

function emailIn(userId: string): string | undefined {
  return /(?:^|<)([^\s<>@]+@[^\s<>@]+)>?$/.exec(userId.trim())?.[1]?.toLowerCase();
}

async function validSelfSignatures(key: Key, user: User): Promise<SignaturePacket[]> {
  const signed = { key: key.keyPacket, userID: user.userID };
  const checks = await Promise.allSettled(
    user.selfCertifications.map((signature) =>
      signature.verify(key.keyPacket, enums.signature.certGeneric, signed, ANY_TIME),
    ),
  );
  return user.selfCertifications.filter((_, at) => checks[at]?.status === 'fulfilled');
}

function newest(signatures: SignaturePacket[]): SignaturePacket {
  return signatures.reduce((a, b) => (Number(b.created) >= Number(a.created) ? b : a));
}

function maySign({ bindingSignatures }: Subkey): boolean {
  const flags = bindingSignatures.length > 0 ? newest(bindingSignatures).keyFlags?.[0] : undefined;
  return (
    flags === undefined || (flags & (enums.keyFlags.signData | enums.keyFlags.certifyKeys)) > 0
  );
}
