import { armor, type ArmorLabel } from '@/lib/packets/armor';
import { firstTagOf, TAG } from '@/lib/packets/framing';
import { decodeBytes, decodeText, holdsWideText } from './decodeText';

const LABELS: Record<number, ArmorLabel> = {
  [TAG.publicKey]: 'PUBLIC KEY BLOCK',
  [TAG.secretKey]: 'PRIVATE KEY BLOCK',
  [TAG.secretSubkey]: 'PRIVATE KEY BLOCK',
  [TAG.signature]: 'SIGNATURE',
};

/** A chosen file as text for a field. Binary OpenPGP data becomes armor. */
export function fieldTextOf(bytes: Uint8Array): string {
  const tag = firstTagOf(bytes);
  if (tag !== undefined) return armor(LABELS[tag] ?? 'MESSAGE', bytes);
  // Without its NULs, a wide text would look like one that was changed after signing.
  return holdsWideText(bytes) ? decodeBytes(bytes) : decodeText(bytes);
}
