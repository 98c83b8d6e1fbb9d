import { base64LinesOf, base64Of, LINE_BYTES } from './base64';
import { joinBytes, writeNumber } from './bytes';

export type ArmorLabel = 'PUBLIC KEY BLOCK' | 'PRIVATE KEY BLOCK' | 'SIGNATURE' | 'MESSAGE';

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 16;
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x800000 ? (crc << 1) ^ 0x1864cfb : crc << 1;
  return crc;
});

const CRC_START = 0xb704ce;

function crcAfter(before: number, bytes: Uint8Array): number {
  let crc = before;
  for (let at = 0; at < bytes.length; at++) {
    crc = ((crc << 8) ^ (CRC_TABLE[(crc >> 16) ^ (bytes[at] ?? 0)] ?? 0)) & 0xffffff;
  }
  return crc;
}

const digitsOfCrc = (crc: number): string => base64Of(writeNumber(crc, 3));

/** The four digits after the last "=" of armor (RFC 9580, 6.1). */
export function armorChecksum(bytes: Uint8Array): string {
  return digitsOfCrc(crcAfter(CRC_START, bytes));
}

/** gpg 2.2 misreads some armor that has no checksum; version 6 data must not have one. */
export function armor(label: ArmorLabel, bytes: Uint8Array, version = 4): string {
  const lines = [`-----BEGIN PGP ${label}-----`, ''];
  const digits = base64Of(bytes);
  for (let at = 0; at < digits.length; at += 64) lines.push(digits.slice(at, at + 64));
  if (version < 6) lines.push(`=${armorChecksum(bytes)}`);
  return `${lines.join('\n')}\n-----END PGP ${label}-----\n`;
}

/** The same for data of any size. OpenPGP.js's own makes so many strings that the heap grows with it. */
export function armorStream(
  label: ArmorLabel,
  version = 4,
): TransformStream<Uint8Array, Uint8Array> {
  const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);
  let crc = CRC_START;
  let rest: Uint8Array = new Uint8Array();
  return new TransformStream({
    start: (output) => output.enqueue(ascii(`-----BEGIN PGP ${label}-----\n\n`)),
    transform(chunk, output) {
      crc = crcAfter(crc, chunk);
      const bytes = joinBytes([rest, chunk]);
      const whole = bytes.length - (bytes.length % LINE_BYTES);
      rest = bytes.subarray(whole);
      output.enqueue(base64LinesOf(bytes.subarray(0, whole)));
    },
    flush(output) {
      const lines = [base64Of(rest), version < 6 && `=${digitsOfCrc(crc)}`].filter(Boolean);
      output.enqueue(ascii([...lines, `-----END PGP ${label}-----\n`].join('\n')));
    },
  });
}
