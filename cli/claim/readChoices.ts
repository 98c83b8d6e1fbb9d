import { addAuthenticationSubkey, addNameOnlyUserId } from '@/lib/commands/gpgCommands';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { hasPassed } from '@/lib/pgp/selfSignatures';
import type { SubkeyPicks, TrimmedKey } from '@/lib/pgp/trimmedKey';
import { visibleText } from '@/lib/text/visibleText';
import { linesOfAdvice } from '../print';
import { CommandError } from '../subcommand';
import { linesOfParts } from '../write/linesOfReview';
import { refusal } from '../write/refusal';

export type Choices = { userIds?: string[]; subkeys?: SubkeyPicks };

/** What `--user-id` and `--ssh` ask of this key. */
export function readChoices(
  key: KeyFacts,
  { 'user-id': typed, ssh }: { 'user-id'?: string[]; ssh?: boolean },
  now: Date,
): Choices {
  return {
    userIds: typed?.map((text) => userIdNamed(key, text)),
    subkeys: ssh ? authenticationSubkeys(key, now) : undefined,
  };
}

/** Never a part of one: a name alone must not publish the email beside it. */
function userIdNamed({ userIds }: KeyFacts, typed: string): string {
  const live = userIds.filter(({ revoked }) => !revoked);
  const wanted = typed.trim().normalize();
  const email = wanted.replace(/^<(.*)>$/, '$1').toLowerCase();
  const exact = live.filter(({ text }) => text.trim().normalize() === wanted);
  const [only, second] =
    exact.length > 0 ? exact : live.filter((each) => each.email?.toLowerCase() === email);
  if (only && !second) return only.text;
  throw new CommandError(
    [
      `--user-id takes one of these in full, or an email that only one of them has, and not "${visibleText(typed)}":`,
      ...live.map(({ text }) => `  ${visibleText(text)}`),
    ].join('\n'),
  );
}

function authenticationSubkeys(key: KeyFacts, now: Date): SubkeyPicks {
  const valid = key.subkeys.filter(
    ({ usage, revoked, expiresAt }) =>
      usage.includes('authenticate') && !revoked && !hasPassed(expiresAt, now),
  );
  if (valid.length > 0 || key.usage.includes('authenticate')) {
    return Object.fromEntries(valid.map(({ fingerprint }) => [fingerprint, true]));
  }
  throw refusal({
    cause: 'This key has no valid authentication subkey, which is what SSH uses.',
    cure: 'Add one, and run this again:',
    commands: [addAuthenticationSubkey(key.fingerprint)],
  });
}

export type Contents = Omit<TrimmedKey, 'bytes' | 'keepsStanding'>;

/** What stays off the chain, and the flags that would change that. */
export function notesOn(contents: Contents, fingerprint: string): string[][] {
  const { userIds, subkeys, leftOut, proofsLeftOut } = contents;
  const hasSpareName = userIds.some(({ chosen }) => !chosen);
  const hasSpareLogin = subkeys.some(
    ({ chosen, usage }) => !chosen && usage.includes('authenticate'),
  );
  const withoutEmail = {
    cause: 'Every name on this key has an email.',
    cure: 'To publish none, add a name without one, and choose that with --user-id:',
    commands: [addNameOnlyUserId(fingerprint, 'Your Name')],
  };
  return [
    leftOut.length > 0
      ? [
          'Left out, in bytes',
          ...linesOfParts(leftOut),
          ...proofsLeftOut.map((proof) => `The proof ${proof} is left out with its name.`),
          ...(hasSpareName ? ['To choose other names, give --user-id once for each.'] : []),
          ...(hasSpareLogin ? ['To let people take your SSH key from the claim, add --ssh.'] : []),
        ]
      : [],
    userIds.every(({ email }) => email) ? linesOfAdvice(withoutEmail) : [],
  ];
}
