import {
  addSigningSubkey,
  changeUsage,
  exportKey,
  newKey,
  signStatement,
} from '@/lib/commands/gpgCommands';
import type { Command, Advice } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import type { Of } from '../judgement';
import { advice, nameOf, SIGN_AGAIN, type AdviceContext } from './parts';

const MAKE_KEY = 'Make a new key, and claim that one.';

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
        'Use a fresh export. If that does not help, add a signing subkey and sign again.',
        fresh,
        addSigningSubkey(key),
        sign,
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
    'Add a signing subkey if you have no other, sign again, and use a fresh export.',
    addSigningSubkey(fingerprint),
    signStatement(address, fingerprint),
    exportKey(fingerprint),
  );
}

export function adviceForUnsupported(judgement: Of<'unsupported'>, context: AdviceContext): Advice {
  const { reason, algorithm } = judgement;
  const { address, fingerprint = '' } = context;
  const sign = (options?: string[]): Command =>
    signStatement(address, context.fingerprint, options);
  const takes =
    'A claim needs a version 4 or 6 key: an elliptic curve, or RSA of 2048 bits or more.';
  switch (reason) {
    case 'hash':
      return advice(
        `The statement was signed with ${algorithm.replace(/^SHA(?=\d+$)/, 'SHA-')}, which is too weak.`,
        'Sign again with SHA-256.',
        sign(['--digest-algo', 'SHA256']),
      );
    case 'key':
      return advice(`This key is ${algorithm}. ${takes}`, MAKE_KEY, newKey());
    case 'signature-version':
      return advice(
        `This is a ${algorithm} signature. ${takes}`,
        'Sign again with GnuPG 2.2 or later. If the key itself is of that version, make a new one.',
        sign(),
        newKey(),
      );
    case 'subkey':
      return advice(
        `The signing subkey is ${algorithm}. ${takes}`,
        'Add a new signing subkey, sign again, and use a fresh export.',
        addSigningSubkey(fingerprint),
        sign(),
        exportKey(fingerprint),
      );
    case 'no-key-flags':
      return advice(
        'This old key does not say that it may sign, so other readers of the registry would refuse it.',
        'Run the first command and keep Sign switched on, then use a fresh export.',
        changeUsage(fingerprint),
        exportKey(fingerprint),
      );
  }
}
