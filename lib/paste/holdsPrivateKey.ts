import { base64DigitsOf, bytesOfDigits } from '@/lib/packets/base64';
import { firstTagOf, packetsOf, TAG } from '@/lib/packets/framing';
import { holdsSecretShape } from './holdsSecretShape';
import type { Input } from './input';
import { plainTextOf } from './plainText';

const MARKERS = [
  /(?:BEGIN|END)[\sA-Z0-9>]{0,48}(?:PRIVATE|SECRET)[\s>]{0,24}KEY/,
  /PuTTY-User-Key-File-\d|AGE-SECRET-KEY-1/,
  // gpg-agent's own key files.
  /\((?:\d\d:)?(?:protected-)?private-key\s{0,8}\(/,
  // How OpenSSH, PKCS #1, PKCS #8 and SEC 1 keys start, for when their first line is lost.
  /b3BlbnNzaC1rZXktdjE|MII[\w+/]{3}IBA(?:AKC|DANBgkqhkiG)|MC4CAQAwBQYDK2V|MIGHAgEAMBMG|MHcCAQEEI/,
];

const SECRET_TAGS: number[] = [TAG.secretKey, TAG.secretSubkey];

/**
 * Goes by content as well as by labels, so that a damaged or relabelled key is found too. A caller
 * that has `plainTextOf(input)` already may pass it.
 */
export function holdsPrivateKey(input: Input, plain?: string): boolean {
  if (typeof input !== 'string') {
    if (holdsSecretPacket(input)) return true;
    if (firstTagOf(input) !== undefined) return hasMarker(new TextDecoder().decode(input));
  }
  const text = plain ?? plainTextOf(input);
  if (hasMarker(text)) return true;
  // A key may start at any digit, so each of the four ways to group them is read.
  const digits = base64DigitsOf(text);
  return [0, 1, 2, 3].some((skip) => holdsSecretShape(bytesOfDigits(digits.subarray(skip))));
}

const hasMarker = (text: string): boolean => MARKERS.some((marker) => marker.test(text));

function holdsSecretPacket(bytes: Uint8Array): boolean {
  const firstTag = firstTagOf(bytes);
  if (firstTag !== undefined) {
    if (SECRET_TAGS.includes(firstTag)) return true;
    for (const { tag, body } of packetsOf(bytes)) {
      if (SECRET_TAGS.includes(tag) && [4, 5, 6].includes(body[0] ?? 0)) return true;
    }
  }
  return holdsSecretShape(bytes);
}
