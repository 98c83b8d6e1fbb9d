import {
  addSigningSubkey,
  changeUsage,
  exportKey,
  newKey,
  signStatement,
} from '@/lib/commands/gpgCommands';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { Command, Advice } from '@/lib/text/advice';
import { visibleText } from '@/lib/text/visibleText';
import type { Of } from '../judgement';
import { advice, MAKE_KEY, ON_PRIMARY, type AdviceContext } from './parts';

const TAKES = 'A claim needs a version 4 or 6 key: an elliptic curve, or RSA of 2048 bits or more.';

export function adviceForUnsupported(judgement: Of<'unsupported'>, context: AdviceContext): Advice {
  const { reason, algorithm, key } = judgement;
  const { address, fingerprint = '' } = context;
  const sign = (options?: string[]): Command =>
    signStatement(address, context.fingerprint, options);
  switch (reason) {
    case 'hash':
    case 'unknown-hash': {
      const why = reason === 'hash' ? 'is too weak' : 'Signet cannot check with this key';
      return advice(
        `The statement was signed with ${algorithm.replace(/^SHA(?=\d+$)/, 'SHA-')}, which ${why}.`,
        'Sign again with SHA-256.',
        sign(['--digest-algo', 'SHA256']),
      );
    }
    case 'critical':
      return advice(
        `The signature has a critical ${visibleText(algorithm)}, and a reader that does not know it must refuse the signature.`,
        'Sign again with this command, which leaves out the options in your gpg.conf.',
        sign(['--no-options']),
      );
    case 'key':
      return advice(`This key is ${algorithm}. ${TAKES}`, MAKE_KEY, newKey());
    case 'subkey':
      return withOtherSigner(`The signing subkey is ${algorithm}. ${TAKES}`, context, key);
    case 'signature-version':
      if (algorithm === 'version 5') return adviceForVersion5(context, key);
      return advice(
        `This is a ${algorithm} signature, an old form that readers of the registry do not take.`,
        'Sign again with GnuPG 2.2 or later.',
        sign(),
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

function adviceForVersion5(context: AdviceContext, key?: KeyFacts): Advice {
  const what = 'This is a version 5 signature';
  // A fingerprint of 40 digits is a version 4 key's, which signs so only through a subkey.
  if (context.fingerprint?.length !== 40) {
    return advice(`${what}, which GnuPG makes with Ed448 keys. ${TAKES}`, MAKE_KEY, newKey());
  }
  const subkey = key?.unreadSubkeys?.findLast(({ algorithm }) => algorithm.startsWith('Ed448'));
  const signer = subkey ? `the Ed448 (version 5) subkey ${subkey.keyId}` : 'an Ed448 key or subkey';
  const cause = `${what}, which gpg made with ${signer}. Readers of the registry do not take it.`;
  return withOtherSigner(cause, context, key);
}

/** gpg signs with the newest subkey, unless a part is named with an exclamation mark. */
function withOtherSigner(cause: string, context: AdviceContext, key?: KeyFacts): Advice {
  const { address, fingerprint = '' } = context;
  const addSubkey = `add an Ed25519 signing subkey ${ON_PRIMARY}, sign again, and use a fresh export.`;
  const commands = [
    { ...addSigningSubkey(fingerprint), label: 'Add a subkey' },
    { ...signStatement(address, context.fingerprint), label: 'Sign with it' },
    { ...exportKey(fingerprint), label: 'Print the new copy, to paste' },
  ];
  if (!key?.usage.includes('sign')) return advice(cause, `To mend it, ${addSubkey}`, ...commands);
  return advice(
    cause,
    `Sign with the primary key, as the first command does. Or else ${addSubkey}`,
    { ...signStatement(address, `${fingerprint}!`), label: 'Sign with the primary key' },
    ...commands,
  );
}
