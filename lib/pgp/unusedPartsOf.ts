import { TAG, writePacket } from '@/lib/packets/framing';
import type { CheckedKey } from './checkKey';
import type { Part } from './trimmedKey';

/** What a key holds besides its verified parts and the signatures that are in force. */
export function unusedPartsOf({
  certificate,
  direct,
  revocation,
  unchecked,
  designated,
  userIds,
  subkeys,
}: CheckedKey): Part[] {
  const inForce = new Set([
    direct,
    revocation,
    ...unchecked,
    ...designated.map(({ designation }) => designation),
    ...userIds.flatMap((each) => [each.certification, each.revocation, ...each.unchecked]),
    ...subkeys.flatMap((each) => [each.binding, each.revocation, ...each.unchecked]),
  ]);
  const superseded = [certificate, ...certificate.userIds.values(), ...certificate.subkeys.values()]
    .flatMap(({ signatures }) => signatures)
    .filter((signature) => !inForce.has(signature))
    .reduce((sum, { body }) => sum + writePacket(TAG.signature, body, 4).length, 0);
  return [
    { label: 'Photos', bytes: certificate.skipped.photos },
    { label: 'Other people’s signatures', bytes: certificate.skipped.foreignSignatures },
    { label: 'Superseded self-signatures', bytes: superseded },
    { label: 'User IDs that are unsigned or not in UTF-8', bytes: certificate.skipped.userIds },
    ...Array.from(certificate.unreadSubkeys.values(), ({ key, bytes }) => ({
      label: `Unsupported subkey ${key.keyId}, ${key.algorithm}`,
      bytes,
    })),
    { label: 'Other packets', bytes: certificate.skipped.other },
  ].filter(({ bytes }) => bytes > 0);
}
