import { armorChecksum } from '@/lib/packets/armor';
import { base64DigitsOf, bytesOfDigits } from '@/lib/packets/base64';
import { firstTagOf, isWholePackets } from '@/lib/packets/framing';
import { plainText, unescapeText } from './plainText';

export type ArmorBody = { bytes: Uint8Array; checksumFails: boolean };

const MAX_HEADER_DIGITS = 16_384;
const MAX_STARTS = 8;
/** How much padding may follow the checksum. */
const MAX_TAIL = 16_384;
/** The first base64 digit of each packet that can open OpenPGP data. */
const FIRST_DIGITS = base64DigitsOf('hijklmnoqwxy');

/**
 * The bytes between two armor lines. Once line breaks are lost, nothing marks where the headers
 * end, so the data starts at the first digit from which whole packets follow.
 */
export function decodeArmorBody(body: string): ArmorBody {
  const text = plainText(unescapeText(body)).replace(/^[> ]{0,16}gpg: .*$/gm, '');
  const tail = text.slice(-MAX_TAIL).replace(/[^A-Za-z0-9+/=]+/g, '');
  const checksum = /=([^=]{4})$/.exec(tail.slice(-5))?.[1];
  const digits = base64DigitsOf(text).subarray(0, checksum ? -4 : undefined);

  // Digits can be grouped in only four ways, so all tries share four arrays.
  const groupings: Uint8Array[] = [];
  const tries: Uint8Array[] = [];
  for (let at = 0; at < Math.min(digits.length, MAX_HEADER_DIGITS); at++) {
    if (!FIRST_DIGITS.includes(digits[at] ?? 0)) continue;
    if (firstTagOf(bytesOfDigits(digits.subarray(at, at + 12))) === undefined) continue;
    const grouping = (groupings[at % 4] ??= bytesOfDigits(digits.subarray(at % 4)));
    const bytes = grouping.subarray(Math.floor(at / 4) * 3);
    if (checksum && armorChecksum(bytes) === checksum) return { bytes, checksumFails: false };
    if (tries.push(bytes) === MAX_STARTS) break;
  }
  // Words in a header can pass for a message, whose one packet runs to the end.
  const whole = tries.filter(isWholePackets);
  const bytes = whole.at(-1) === whole[0] ? whole[0] : whole.find(holdsKeyOrSignature);
  return { bytes: bytes ?? tries[0] ?? new Uint8Array(), checksumFails: checksum !== undefined };
}

function holdsKeyOrSignature(bytes: Uint8Array): boolean {
  return [0x88, 0x89, 0x98, 0x99, 0xc2, 0xc6].includes(bytes[0] ?? 0);
}
