import { addNameOnlyUserId } from '@/lib/commands/gpgCommands';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { SubkeyPicks, TrimmedKey } from '@/lib/pgp/trimmedKey';
import { noLoginSubkey } from '@/lib/publish/advice';
import { findUserId, pickLoginSubkeys } from '@/lib/publish/namedParts';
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

function userIdNamed(key: KeyFacts, typed: string): string {
  const found = findUserId(key, typed);
  if (found !== undefined) return found;
  const live = key.userIds.filter(({ revoked }) => !revoked);
  throw new CommandError(
    [
      `--user-id takes one of these in full, or an email that only one of them has, and not "${visibleText(typed)}":`,
      ...live.map(({ text }) => `  ${visibleText(text)}`),
    ].join('\n'),
  );
}

function authenticationSubkeys(key: KeyFacts, now: Date): SubkeyPicks {
  const picks = pickLoginSubkeys(key, now);
  if (picks) return picks;
  throw refusal(noLoginSubkey(key.fingerprint));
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
