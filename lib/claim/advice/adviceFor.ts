import {
  addNameOnlyUserId,
  exportKey,
  extendExpiry,
  sendKey,
  setExpiry,
  signStatement,
} from '@/lib/commands/gpgCommands';
import { forEachShell } from '@/lib/commands/quote';
import { adviceForPaste } from '@/lib/paste/advice';
import type { Command, Advice, AdvisedCommand } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import { visibleText } from '@/lib/text/visibleText';
import type { Judgement, Warning, Of } from '../judgement';
import { adviceForRevocation, adviceForWrongKey } from './adviceForKey';
import { adviceForUnsupported } from './adviceForUnsupported';
import { advice, nameOf, ON_PRIMARY, SIGN_AGAIN, type AdviceContext } from './parts';

const formatTime = (date: Date): string =>
  `${date.toISOString().slice(0, 16).replace('T', ' ')} UTC`;

/** The cause and the cure of a refusal. */
export function adviceFor(judgement: Judgement, given: AdviceContext): Advice {
  const context = { ...given, fingerprint: given.fingerprint ?? judgement.fingerprint };
  const { address, fingerprint } = context;
  const sign = signStatement(address, fingerprint);
  switch (judgement.verdict) {
    case 'verified':
      return advice(`This key signed the statement for ${address}.`, 'Nothing needs mending.');
    case 'wrong-address':
      return advice(
        `The message was signed for ${judgement.signed}, but the claim is for ${judgement.expected}.`,
        'Use that account, or sign again for this one.',
        sign,
      );
    case 'wrong-statement':
      return adviceForStatement(judgement, sign);
    case 'bad-signature':
      return adviceForSignature(judgement, context);
    case 'wrong-key':
      return adviceForWrongKey(judgement, context);
    case 'key-expired':
      return adviceForExpiry(judgement, context);
    case 'key-revoked':
      return adviceForRevocation(judgement, context);
    case 'no-user-id':
      return adviceForNoUserId(judgement, fingerprint);
    case 'unsupported':
      return adviceForUnsupported(judgement, context);
    case 'unreadable': {
      const { field, problem } = judgement;
      return adviceForPaste(field, problem, field === 'key' ? exportKey(fingerprint) : sign);
    }
  }
}

export function adviceForWarning(warning: Warning, context: AdviceContext): Advice {
  switch (warning.type) {
    case 'expires-soon':
      return advice(
        `${nameOf(warning.subkey)} expires on ${formatDate(warning.at)}, and the claim stops verifying then.`,
        'Extend it before you publish, and you save paying for an update.',
        ...renewal(context, warning),
      );
    case 'clock-ahead':
      return advice(
        `The computer that signed has its clock ahead, at ${formatTime(warning.at)}.`,
        'You can go on. thurin.id will show the claim only from that time.',
      );
    case 'signature-expires':
      return advice(
        `The signature itself expires on ${formatDate(warning.at)}, and the claim stops verifying then.`,
        'Sign again with no expiry.',
        signStatement(context.address, context.fingerprint, NO_EXPIRY),
      );
  }
}

const NO_EXPIRY = ['--default-sig-expire', '0'];

function adviceForExpiry(judgement: Of<'key-expired'>, context: AdviceContext): Advice {
  const { subkey, at, inGpg } = judgement;
  const cause = inGpg
    ? `The key’s user IDs disagree on its expiry. gpg shows ${formatDate(inGpg)}, but other readers of the registry go by the primary user ID, which says that it expired on ${formatDate(at)}.`
    : `${nameOf(subkey)} expired on ${formatDate(at)}.`;
  return advice(
    cause,
    `${inGpg ? 'Give them all one expiry' : 'Extend it'} ${ON_PRIMARY}, then give the fresh copy of the key. The signed message stays good.`,
    ...renewal(context, judgement),
  );
}

function adviceForNoUserId({ stripped, notUtf8 }: Of<'no-user-id'>, fingerprint?: string): Advice {
  if (stripped) {
    return advice(
      'This copy of the key has no user ID (a name or an email). A keyserver leaves them out until the email is confirmed.',
      'Export the key from your own gpg, and use that copy.',
      exportKey(fingerprint),
    );
  }
  return advice(
    notUtf8
      ? 'This key’s user ID (its name and email) is not in UTF-8, so readers of the registry cannot check it.'
      : 'None of this key’s user IDs (its names and emails) can be used: each is revoked or not validly self-signed.',
    `Add one ${ON_PRIMARY}, then export the key again.`,
    addNameOnlyUserId(fingerprint ?? '', 'Your Name'),
    exportKey(fingerprint),
  );
}

function renewal(
  { fingerprint, keyserverUrl }: AdviceContext,
  { subkey, at, key, inGpg }: { subkey?: string; at: Date; key?: Judgement['key']; inGpg?: Date },
): AdvisedCommand[] {
  if (!fingerprint) return [];
  // Subkeys often run out together with the primary key, and gpg extends them apart from it.
  const alike = (key?.subkeys ?? [])
    .filter(({ revoked, expiresAt }) => !revoked && expiresAt && Math.abs(+expiresAt - +at) < 864e5)
    .map((each) => each.fingerprint);
  const subkeys = subkey ? [subkey] : alike;
  return [
    !subkey && {
      ...(inGpg ? setExpiry(fingerprint, inGpg) : extendExpiry(fingerprint)),
      label: 'Extend the key',
    },
    subkeys.length > 0 && {
      ...extendExpiry(fingerprint, subkeys),
      label: subkeys.length > 1 ? 'Extend the subkeys' : 'Extend the subkey',
    },
    { ...exportKey(fingerprint), label: 'Print the new copy, to paste' },
    !!keyserverUrl && {
      ...sendKey(fingerprint, keyserverUrl),
      label: 'Or upload it, for all to see',
    },
  ].filter((command) => command !== false);
}

function adviceForStatement({ reason, signedText }: Of<'wrong-statement'>, sign: Command): Advice {
  const shown = `“${signedText.split('\n').map(visibleText).join(' ↵ ')}”`;
  if (reason === 'quoted' && /^["']/.test(signedText)) {
    return advice(
      'The quote marks were signed along with the statement.',
      'cmd.exe does that. There, sign again with the first command, which has none. In any other terminal, use the second.',
      { ...forEachShell(() => sign.cmd), label: 'In cmd.exe' },
      sign,
    );
  }
  const causes = {
    quoted:
      'Curly quote marks were signed along with the statement. Editors and chat put them into commands.',
    spacing: `The words are right, but not the spaces or line breaks between them: ${shown}.`,
    placeholder: `An example was signed, with no real address in it: ${shown}.`,
    'extra-text': `The statement must be signed alone, but the signed text is ${shown}.`,
    other: signedText
      ? `The signed text is ${shown}, which is not the statement.`
      : 'An empty text was signed.',
  };
  return advice(causes[reason], SIGN_AGAIN, sign);
}

function adviceForSignature(judgement: Of<'bad-signature'>, context: AdviceContext): Advice {
  const sign = (options?: string[]): Command =>
    signStatement(context.address, context.fingerprint, options);
  if (judgement.reason === 'mismatch' && judgement.notDashEscaped) {
    return advice(
      'This was signed with gpg’s option not-dash-escaped, and only gpg can read such a message.',
      'Sign again with this command, which leaves out the options in your gpg.conf.',
      sign(['--no-options']),
    );
  }
  if (judgement.reason === 'mismatch') {
    const cause = judgement.checksumFails
      ? 'The signature does not match the text, nor its own checksum: it was changed in copying.'
      : 'The signature does not match the text: one of them changed after signing.';
    return advice(cause, 'Sign again, and paste the result without editing it.', sign());
  }
  if (judgement.reason === 'expired') {
    const cause = `The signature expired on ${formatDate(judgement.at)}.`;
    return advice(cause, 'Sign again with no expiry.', sign(NO_EXPIRY));
  }
  const when =
    judgement.reason === 'future' ? 'more than a day from now' : 'before its key was made';
  const cause = `The signature is dated ${formatTime(judgement.at)}, which is ${when}.`;
  return advice(cause, 'Set the computer’s clock right, then sign again.', sign());
}
