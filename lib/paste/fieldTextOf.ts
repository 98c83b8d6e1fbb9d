import { armor, type ArmorLabel } from './armor';
import { decodeText } from './decodeText';
import { firstTagOf, TAG } from './packets';

const LABELS: Record<number, ArmorLabel> = {
  [TAG.publicKey]: 'PUBLIC KEY BLOCK',
  [TAG.secretKey]: 'PRIVATE KEY BLOCK',
  [TAG.secretSubkey]: 'PRIVATE KEY BLOCK',
  [TAG.signature]: 'SIGNATURE',
};

/** A chosen file as text for a field. Binary OpenPGP data becomes armor. */
export function fieldTextOf(bytes: Uint8Array): string {
  const tag = firstTagOf(bytes);
  return tag === undefined ? decodeText(bytes) : armor(LABELS[tag] ?? 'MESSAGE', bytes);
}
