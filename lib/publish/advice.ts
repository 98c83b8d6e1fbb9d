import { adviceFor } from '@/lib/claim/advice/adviceFor';
import type { AdviceContext } from '@/lib/claim/advice/parts';
import {
  addAuthenticationSubkey,
  exportKey,
  extendExpiry,
  signStatement,
} from '@/lib/commands/gpgCommands';
import type { Advice } from '@/lib/text/advice';
import type { Unready } from './payload';

const count = (bytes: number): string => bytes.toLocaleString('en');

const TOO_LARGE = {
  signature: 'The signature is',
  key: 'Even trimmed, the key is',
  both: 'Key and signature come to',
};

/** What is said beside the list of an update's changes. */
export const CHANGE_WORDS = {
  none: 'Only the key’s own signatures are newer. Its names, proofs and expiry stay as they are.',
  loss: 'This update takes something away. Go on only if you mean it to.',
  revocation: 'With this revocation stored, the claim verifies for nobody.',
};

export function noLoginSubkey(fingerprint: string): Advice {
  return {
    cause: 'This key has no valid authentication subkey, which is what SSH uses.',
    cure: 'Add one, and run this again:',
    commands: [addAuthenticationSubkey(fingerprint)],
  };
}

/** Why there is nothing to send yet, and what to do about it. */
export function adviceForPlan(
  unready: Unready,
  context: AdviceContext & { fingerprint: string },
): Advice {
  if ('judgement' in unready) return adviceFor(unready.judgement, context);
  const { address, fingerprint } = context;
  const { fault } = unready;
  switch (fault.reason) {
    case 'no-user-id-chosen':
      return {
        cause: 'No user ID is chosen: a claim needs one of the key’s names or emails.',
        cure: 'Choose at least one.',
      };
    case 'standing-changed':
      return {
        cause: 'The chosen user IDs give the key another expiry date or usage than it has now.',
        cure: 'Choose the primary user ID too. Or set the expiry again, which renews every user ID, and use a fresh export.',
        commands: [extendExpiry(fingerprint), exportKey(fingerprint)],
      };
    case 'already-claimed':
      return {
        cause:
          'This key already has an active claim of its own, so it cannot take another’s place.',
        cure: 'Choose another key, or keep this claim and revoke the old one on the Manage page.',
      };
    case 'too-large': {
      const cause = `${TOO_LARGE[fault.part]} ${count(fault.size)} bytes, and the registry takes at most ${count(fault.limit)}.`;
      return fault.part === 'signature'
        ? {
            cause,
            cure: 'Sign again without the notations that your gpg.conf adds.',
            commands: [signStatement(address, fingerprint, ['--no-options'])],
          }
        : {
            cause,
            cure: 'Choose fewer user IDs or subkeys, or remove proofs or signing subkeys that you do not need.',
          };
    }
  }
}
