import { armor, type ArmorLabel } from '@/lib/packets/armor';
import { firstTagOf, TAG } from '@/lib/packets/framing';
import { decodeText } from './decodeText';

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
