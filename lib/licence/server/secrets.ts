import { createHmac, hkdfSync } from 'node:crypto';
import type { Hex } from 'viem';
import type { Attester } from './attester';

/** Each use of the secret has a key of its own. */
export function keyFor(secret: Uint8Array, use: 'nullifier' | 'ticket'): Uint8Array {
  return new Uint8Array(hkdfSync('sha256', secret, '', `signet licence ${use} 1`, 32));
}

/** Wallets may differ in case, punctuation and leading zeros. Changing this gives licences a second token. */
export function normaliseNumber(number: string): string {
  return number
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/^0+/, '');
}

/** States number their licences independently. `number` is normalised. */
export type LicenceId = { jurisdiction: string; number: string };

/** The same for a licence every time, and unlike its nullifier in any other contract. Frozen too. */
export function nullifierOf(
  { secret, chainId, contract }: Pick<Attester, 'secret' | 'chainId' | 'contract'>,
  { jurisdiction, number }: LicenceId,
): Hex {
  const subject = JSON.stringify([chainId, contract.toLowerCase(), jurisdiction, number]);
  return `0x${createHmac('sha256', keyFor(secret, 'nullifier')).update(subject).digest('hex')}`;
}
