import {
  exportKey,
  listFingerprints,
  nameTerminal,
  newKey,
  restartAgent,
  showCard,
} from '@/lib/commands/gpgCommands';
import type { Command, Advice } from '@/lib/text/advice';
import type { GpgError } from './findGpgError';
import { MAX_FILE_BYTES, MAX_PASTE_BYTES } from './input';
import type { Field, PasteProblem } from './pasteProblem';

const CURES: Record<Field, string> = {
  fingerprint: 'Run this command, and paste all that it prints.',
  signature:
    'Run this command, and paste all that it prints, from BEGIN PGP SIGNED MESSAGE to END PGP SIGNATURE.',
  key: 'Run this command, and paste all that it prints, from the BEGIN line to the END line.',
};

const WANTED: Record<Field, string> = {
  fingerprint: 'a fingerprint',
  signature: 'a signed message',
  key: 'a public key',
};

const mebibytes = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

function causeOf(kind: PasteProblem['kind'], wanted: string): string {
  const instead = (thing: string): string => `This is ${thing}, where ${wanted} belongs.`;
  const causes: Record<PasteProblem['kind'], string> = {
    empty: `There is nothing here, where ${wanted} belongs.`,
    'too-large': `This is over the limit: ${mebibytes(MAX_PASTE_BYTES)} in the browser, ${mebibytes(MAX_FILE_BYTES)} for the command.`,
    'private-key': 'This holds a private key. Never share it: Signet has no use for it.',
    'public-key': instead('a public key'),
    revocation: instead('a revocation certificate'),
    'signed-message': instead('a signed message'),
    signature:
      'This is a signature without its text: the start was not copied, or it was made with --detach-sign and not --clearsign.',
    message: instead('a message made with --sign or --encrypt and not --clearsign'),
    'armor-end': 'The start was not copied: the BEGIN line is missing.',
    attestation: instead('an attestation file'),
    'ssh-key': instead('an SSH key'),
    listing: instead('a fingerprint or a list of keys'),
    'gpg-error': 'gpg stopped with an error.',
    command: 'This is the command itself. What it prints in a terminal belongs here.',
    statement: instead('the statement with no signature'),
    unknown: `This does not look like ${wanted}.`,
    'cut-short': 'The end was not copied: the END line is missing.',
    damaged: `This looks like ${wanted}, but part of it was lost or changed in copying.`,
    'text-too-long': `The signed text is over ${mebibytes(MAX_PASTE_BYTES)}, and the statement is one line.`,
    'not-as-stored': `The stored bytes are not ${wanted} in the form that readers of the registry take.`,
    'empty-block': 'This key block is empty: it holds no key.',
    'utf-16':
      'The signed text is in UTF-16, as Windows PowerShell and Notepad can save a file. A statement must be in UTF-8.',
    'old-key': 'This is a version 3 key, an old form that neither Signet nor today’s gpg reads.',
    'old-signature': 'This is a version 3 signature, an old form that Signet does not read.',
    'version-5-signature':
      'This is a version 5 signature, which GnuPG makes with Ed448 keys and Signet does not read.',
  };
  return causes[kind];
}

export function adviceForGpgError(error: GpgError, again: Command): Advice {
  const advice = (cause: string, cure: string, ...first: Command[]): Advice => ({
    cause,
    cure,
    commands: [...first, again],
  });
  switch (error) {
    case 'no-terminal':
      return advice(
        'gpg could not ask for your passphrase, because it does not know which terminal to use.',
        'Set GPG_TTY with the first command, then run the second in the same terminal.',
        nameTerminal(),
      );
    case 'not-installed':
      return advice(
        'gpg is not installed, or this terminal cannot find it.',
        'Install GnuPG (Gpg4win on Windows), open a new terminal, and run the command again.',
      );
    case 'no-pinentry':
      return advice(
        'gpg could not start the program that asks for your passphrase.',
        'Install pinentry (pinentry-mac on macOS), restart gpg’s agent, and try again.',
        restartAgent(),
      );
    case 'bad-passphrase':
      return advice('The passphrase or PIN was wrong.', 'Run the command again, and retype it.');
    case 'cancelled':
      return advice(
        'The passphrase prompt was closed, or timed out.',
        'Run the command again, and answer the prompt. It may open behind other windows.',
      );
    case 'no-card':
      return advice(
        'gpg could not reach your smartcard.',
        'Plug it in, check that gpg sees it, and try again.',
        showCard(),
      );
    case 'unusable-key':
      return advice(
        'gpg cannot sign with this key: it has expired, is revoked, or has no signing key here.',
        'The first command shows which. Extend the key or choose another, then try again.',
        listFingerprints(),
      );
    case 'no-secret-key':
      return advice(
        'gpg on this computer does not have the private half of this key.',
        'The first command lists the keys that can sign here. Choose one, or use the computer that has the key.',
        listFingerprints(),
      );
    case 'no-public-key':
      return {
        cause: 'gpg found no key by that name.',
        cure: 'List your keys with this command. If it prints nothing, make a key first.',
        commands: [listFingerprints()],
      };
    case 'other':
      return advice(
        'This is a remark from gpg, and not its result.',
        'Mend what the lines that start with "gpg:" say, then run the command again.',
      );
  }
}

/** For a key of a version that no copy or command can mend. */
export function otherKey(cause: string): Advice {
  const cure = 'Use another key, or make one with this command and your own name and email.';
  return { cause, cure, commands: [newKey()] };
}

/** `command` prints what belongs in the field. */
export function adviceForPaste(field: Field, problem: PasteProblem, command?: Command): Advice {
  const again = command ?? (field === 'key' ? exportKey() : listFingerprints());
  if (problem.gpgError) return adviceForGpgError(problem.gpgError, again);
  const cause = causeOf(problem.kind, WANTED[field]);
  if (problem.kind === 'old-key' || problem.kind === 'version-5-signature') return otherKey(cause);
  return { cause, cure: CURES[field], commands: [again] };
}
