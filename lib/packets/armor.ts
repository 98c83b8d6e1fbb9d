import { base64Of } from './base64';
import { writeNumber } from './bytes';

export type ArmorLabel = 'PUBLIC KEY BLOCK' | 'PRIVATE KEY BLOCK' | 'SIGNATURE' | 'MESSAGE';

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 16;
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x800000 ? (crc << 1) ^ 0x1864cfb : crc << 1;
  return crc;
});

/** The four digits after the last "=" of armor (RFC 9580, 6.1). */
export function armorChecksum(bytes: Uint8Array): string {
  let crc = 0xb704ce;
  for (let at = 0; at < bytes.length; at++) {
    crc = ((crc << 8) ^ (CRC_TABLE[(crc >> 16) ^ (bytes[at] ?? 0)] ?? 0)) & 0xffffff;
  }
  return base64Of(writeNumber(crc, 3));
}

/** gpg 2.2 misreads some armor that has no checksum; version 6 data must not have one. */
export function armor(label: ArmorLabel, bytes: Uint8Array, version = 4): string {
  const lines = [`-----BEGIN PGP ${label}-----`, ''];
  const digits = base64Of(bytes);
  for (let at = 0; at < digits.length; at += 64) lines.push(digits.slice(at, at + 64));
  if (version < 6) lines.push(`=${armorChecksum(bytes)}`);
  return `${lines.join('\n')}\n-----END PGP ${label}-----\n`;
}
