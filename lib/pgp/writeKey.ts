// Each part of a key as packets, in the order of RFC 9580, 10.1.
import { joinBytes } from '@/lib/packets/bytes';
import { TAG, writePacket } from '@/lib/packets/framing';
import type { CheckedKey, CheckedSubkey, CheckedUserId } from './checkKey';
import type { KeyMaterial } from './keyMaterial';
import type { Signature } from './signature';
import { writeSignature } from './writeSignature';

export function writePrimary(key: CheckedKey): Uint8Array {
  const { primary, revocation, unchecked, direct, designated } = key;
  const own = [designated.length > 0 ? undefined : revocation, ...unchecked];
  // A revoker's revocation means nothing without the signature that names the revoker.
  const directs = new Set([direct, ...designated.map(({ designation }) => designation)]);
  return joinBytes([
    writePart(primary, TAG.publicKey, primary.body, own),
    ...designated.flatMap(({ by, revocations }) =>
      revocations.map((each) => writeSignature(each, { fingerprint: by, version: 4 })),
    ),
    ...[...directs].flatMap((each) => (each ? [writeSignature(each, primary)] : [])),
  ]);
}

export function writeUserId({ primary }: CheckedKey, userId: CheckedUserId): Uint8Array {
  const { body, revocation, unchecked, certification } = userId;
  return writePart(primary, TAG.userId, body, [revocation, ...unchecked, certification]);
}

export function writeSubkey({ primary }: CheckedKey, subkey: CheckedSubkey): Uint8Array {
  const { key, binding, revocation, unchecked, usage } = subkey;
  return joinBytes([
    writePart(primary, TAG.publicSubkey, key.body, [revocation, ...unchecked]),
    writeSignature(binding, primary, usage.includes('sign') ? key : undefined),
  ]);
}

export function writePart(
  primary: KeyMaterial,
  tag: number,
  body: Uint8Array,
  signatures: (Signature | undefined)[],
): Uint8Array {
  return joinBytes([
    writePacket(tag, body, primary.version),
    ...signatures.flatMap((each) => (each ? [writeSignature(each, primary)] : [])),
  ]);
}

/** Each designated revoker that has revoked the key, as a bare key, so that the bytes alone show it. */
export function writeRevokers({ designated }: CheckedKey): Uint8Array[] {
  return designated.flatMap(({ revoker }) =>
    revoker ? [writePacket(TAG.publicKey, revoker.body, revoker.version)] : [],
  );
}
