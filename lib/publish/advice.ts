import { MAX_KEY_BYTES, MAX_PAYLOAD_BYTES, MAX_SIGNATURE_BYTES } from '@/contracts-abi/limits';
import { exportKey, extendExpiry, signStatement } from '@/lib/commands/gpgCommands';
import type { TrimmedKey } from '@/lib/pgp/trimmedKey';
import type { Advice } from '@/lib/text/advice';
import type { Payload, PayloadRequest } from './payload';

const count = (bytes: number): string => bytes.toLocaleString('en');

export function adviceForChoice(trimmed: TrimmedKey, fingerprint: string): Advice | undefined {
  if (!trimmed.userIds.some(({ chosen }) => chosen)) {
    return {
      cause: 'No user ID is chosen: a claim needs one of the key’s names or emails.',
      cure: 'Choose at least one.',
    };
  }
  if (trimmed.keepsStanding) return undefined;
  return {
    cause: 'The chosen user IDs give the key another expiry date or usage than it has now.',
    cure: 'Choose the primary user ID too. Or set the expiry again, which renews every user ID, and use a fresh export.',
    commands: [extendExpiry(fingerprint), exportKey(fingerprint)],
  };
}

export function adviceForSize(
  { signature, key }: Payload,
  { address, fingerprint }: PayloadRequest,
): Advice | undefined {
  const over = (what: string, size: number, limit: number): string =>
    `${what} ${count(size)} bytes, and the registry takes at most ${count(limit)}.`;
  const cure = 'Choose fewer user IDs, or remove proofs or signing subkeys that you do not need.';
  if (signature.length > MAX_SIGNATURE_BYTES) {
    return {
      cause: over('The signature is', signature.length, MAX_SIGNATURE_BYTES),
      cure: 'Sign again without the notations that your gpg.conf adds.',
      commands: [signStatement(address, fingerprint, ['--no-options'])],
    };
  }
  if (key.length > MAX_KEY_BYTES) {
    return { cause: over('Even trimmed, the key is', key.length, MAX_KEY_BYTES), cure };
  }
  const total = key.length + signature.length;
  if (total <= MAX_PAYLOAD_BYTES) return undefined;
  return { cause: over('Key and signature come to', total, MAX_PAYLOAD_BYTES), cure };
}
