export type KeyUsage = 'certify' | 'sign' | 'encrypt' | 'authenticate';

export type UserIdFacts = {
  text: string;
  email?: string;
  primary: boolean;
  revoked: boolean;
  /** It is revoked, and yet this copy holds its self-signature, which is all that thurin.id reads. */
  stillSigned?: true;
  /** From the newest verified self-signature. A revoked user ID has none. */
  proofs: string[];
  /** The same proofs with their notations’ names, which gpg needs to remove one. */
  proofNotations: { name: string; value: string }[];
};

export type SubkeyFacts = {
  fingerprint: string;
  keyId: string;
  /** Holds `sign` only when the subkey has signed its binding back. */
  usage: KeyUsage[];
  algorithm: string;
  createdAt: Date;
  expiresAt: Date | null;
  revoked: boolean;
};

export type Revocation = {
  at: Date;
  reason: 'unspecified' | 'superseded' | 'compromised' | 'retired';
  /** The fingerprint of the designated revoker that made it, unless the key did so itself. */
  by?: string;
};

/** What a key says of itself under its own verified signatures. */
export type KeyFacts = {
  fingerprint: string;
  keyId: string;
  version: number;
  /** In words, such as "Ed25519" or "RSA 4096". */
  algorithm: string;
  /** Whether a key of this version, algorithm and size can make a claim. */
  supported: boolean;
  usage: KeyUsage[];
  createdAt: Date;
  /** Null for never, and for a key with no self-signature to say. */
  expiresAt: Date | null;
  expired: boolean;
  /** Where it has expired and its user IDs disagree, the later day that gpg shows. */
  expiresInGpg?: Date;
  revoked: boolean;
  revocation?: Revocation;
  /** It holds a revocation, of itself or a part, that can be neither verified nor shown to be forged. */
  mayBeRevoked?: true;
  /** Designated revokers in whose name it holds a revocation, which it takes their keys to check. */
  mayBeRevokedBy?: string[];
  userIds: UserIdFacts[];
  subkeys: SubkeyFacts[];
  /** Its signatures cannot be checked, so its expiry, user IDs and subkeys were not read. */
  unread?: true;
  /** Those of a kind that cannot be read. Nothing shows that they belong to the key. */
  unreadSubkeys?: Pick<SubkeyFacts, 'fingerprint' | 'keyId' | 'algorithm'>[];
  /** It has a user ID that was passed over because it is not in UTF-8. */
  hasOtherCharset?: true;
};

/** The primary user ID, or else the first that is not revoked. */
export function nameOfKey(key?: KeyFacts): string | undefined {
  const live = key?.userIds.filter(({ revoked }) => !revoked) ?? [];
  return (live.find(({ primary }) => primary) ?? live[0])?.text;
}

/** Those of the key and its subkeys that have one of these fingerprints or key IDs. */
export function partsNamed(key: KeyFacts, ids: readonly string[]): { fingerprint: string }[] {
  return [key, ...key.subkeys].filter(
    ({ fingerprint, keyId }) => ids.includes(fingerprint) || ids.includes(keyId),
  );
}
