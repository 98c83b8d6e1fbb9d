// Each part of a key as packets, in the order of RFC 9580, 10.1.
import { joinBytes } from '@/lib/packets/bytes';
import { TAG, writePacket } from '@/lib/packets/framing';
import type { CheckedKey, CheckedSubkey, CheckedUserId } from './checkKey';
import type { KeyMaterial } from './keyMaterial';
import type { Signature } from './signature';
import { writeSignature } from './writeSignature';

export function writePrimary({ primary, revocation, direct, designated }: CheckedKey): Uint8Array {
  // A revoker's revocation means nothing without the signature that names the revoker.
  const directs = new Set([direct, ...designated.map(({ designation }) => designation)]);
  return joinBytes([
    writePart(primary, TAG.publicKey, primary.body, designated.length > 0 ? [] : [revocation]),
    ...designated.flatMap(({ by, revocations }) =>
      revocations.map((each) => writeSignature(each, { fingerprint: by, version: 4 })),
    ),
    ...[...directs].flatMap((each) => (each ? [writeSignature(each, primary)] : [])),
  ]);
}

export function writeUserId({ primary }: CheckedKey, userId: CheckedUserId): Uint8Array {
  return writePart(primary, TAG.userId, userId.body, [userId.revocation, userId.certification]);
}

export function writeSubkey({ primary }: CheckedKey, subkey: CheckedSubkey): Uint8Array {
  const { key, binding, revocation, usage } = subkey;
  return joinBytes([
    writePart(primary, TAG.publicSubkey, key.body, [revocation]),
    writeSignature(binding, primary, usage.includes('sign') ? key : undefined),
  ]);
}

function writePart(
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
