import { enums } from 'openpgp';
import { base64Of } from '@/lib/packets/base64';
import { joinBytes, writeNumber } from '@/lib/packets/bytes';
import type { KeyMaterial } from './keyMaterial';

const { rsaEncryptSign, rsaSign, ecdsa, eddsaLegacy, ed25519 } = enums.publicKey;
const SSH_CURVES = ['nistP256', 'nistP384', 'nistP521'];

type Numbers = Record<'n' | 'e' | 'Q' | 'A', Uint8Array>;

/** The key as a line of `authorized_keys`, with no comment. Nothing for a kind that SSH lacks. */
export function sshKeyOf({ packet, supported }: KeyMaterial): string | undefined {
  if (!packet || !supported) return undefined;
  const { n, e, Q, A } = packet.publicParams as Numbers;
  const { curve = '' } = packet.getAlgorithmInfo();
  switch (packet.algorithm) {
    case rsaEncryptSign:
    case rsaSign:
      return lineOf('ssh-rsa', positive(e), positive(n));
    case ed25519:
      return lineOf('ssh-ed25519', A);
    case eddsaLegacy:
      // OpenPGP puts 0x40 before the point (RFC 9580, 11.2.2).
      return lineOf('ssh-ed25519', Q.subarray(1));
    case ecdsa: {
      if (!SSH_CURVES.includes(curve)) return undefined;
      const name = curve.toLowerCase();
      return lineOf(`ecdsa-sha2-${name}`, new TextEncoder().encode(name), Q);
    }
    default:
      return undefined;
  }
}

/** RFC 4253, 6.6; RFC 5656, 3.1; RFC 8709, 4. */
function lineOf(type: string, ...fields: Uint8Array[]): string {
  const sized = [new TextEncoder().encode(type), ...fields].flatMap((field) => [
    writeNumber(field.length, 4),
    field,
  ]);
  return `${type} ${base64Of(joinBytes(sized))}`;
}

/** SSH's numbers are signed, and OpenPGP's are not (RFC 4251, 5). */
function positive(number: Uint8Array): Uint8Array {
  return (number[0] ?? 0) < 0x80 ? number : joinBytes([Uint8Array.of(0), number]);
}
