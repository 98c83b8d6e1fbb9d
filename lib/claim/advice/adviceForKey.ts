import { addSigningSubkey, exportKey, newKey, signStatement } from '@/lib/commands/gpgCommands';
import type { Advice } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import type { Of } from '../judgement';
import { advice, MAKE_KEY, nameOf, ON_PRIMARY, SIGN_AGAIN, type AdviceContext } from './parts';

export function adviceForWrongKey(judgement: Of<'wrong-key'>, context: AdviceContext): Advice {
  const { reason, signer, given } = judgement;
  const { address, fingerprint } = context;
  const [sign, fresh] = [signStatement(address, fingerprint), exportKey(fingerprint)];
  const key = fingerprint ?? given.join(', ');
  switch (reason) {
    case 'not-the-claimed-key':
      return advice(
        `The key given is ${given.join(', ')}, not ${key}.`,
        'Export the right key.',
        fresh,
      );
    case 'other-signer':
      return advice(`The message was signed by ${signer}, not by ${key}.`, SIGN_AGAIN, sign);
    case 'unknown-signer':
      return advice(
        `The message was signed by ${signer}, which is not in this copy of ${key}.`,
        'If that is a new subkey of yours, use a fresh export. If it is another key, sign again with this one.',
        fresh,
        sign,
      );
    case 'not-bound':
      return advice(
        `The message was signed by ${signer}, which ${key} has not validly bound as its subkey.`,
        'Use a fresh export, or sign again with this key.',
        fresh,
        sign,
      );
    case 'not-for-signing':
      return advice(
        `The message was signed by ${signer}, which this copy of the key does not allow to sign.`,
        `Try a fresh export, with the last command. If that does not help, add a signing subkey ${ON_PRIMARY}, sign again, and export again.`,
        addSigningSubkey(key),
        sign,
        fresh,
      );
  }
}

export function adviceForRevocation(judgement: Of<'key-revoked'>, context: AdviceContext): Advice {
  const { subkey, at, reason, by } = judgement;
  const { address, fingerprint } = context;
  const why = reason === 'unspecified' ? '' : `, as ${reason}`;
  const cause = `${nameOf(subkey)} was revoked on ${formatDate(at)}${why}${by ? `, by its designated revoker ${by}` : ''}.`;
  if (!subkey || !fingerprint) return advice(cause, `That cannot be undone. ${MAKE_KEY}`, newKey());
  return advice(
    cause,
    `If you have no other signing subkey, add one ${ON_PRIMARY}. Then sign again, and use a fresh export.`,
    addSigningSubkey(fingerprint),
    signStatement(address, fingerprint),
    exportKey(fingerprint),
  );
}
