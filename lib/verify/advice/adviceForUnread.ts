import { MAX_FILE_BYTES, MAX_INFLATED_BYTES, MAX_PASTE_BYTES } from '@/lib/paste/input';
import type { Advice } from '@/lib/text/advice';
import type { ReadProblem } from '../signedPaste';

const WHAT_TO_GIVE =
  'Give a signed message or mail, a detached signature (a .sig or .asc file), what "git cat-file -p" prints, or an attestation file.';
const GIT_CURE =
  'Give all that "git cat-file -p" prints for the commit or tag, from its first line.';
const MAIL_CURE = 'Save the whole mail as an .eml file in your mail program, and give that file.';
const ASK_GPG = 'It may well be good. Check its file with "gpg --verify".';
const ANYONE = 'Anyone could have made it, whatever name it bears.';

const say = (cause: string, cure: string): Advice => ({ cause, cure });
const mebibytes = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

const otherKind = (name: string, command: string): Advice =>
  say(
    `This is ${name}, and Signet checks only PGP signatures.`,
    `It may well be good. Check it with "${command}", or for git with "git verify-commit" or "git verify-tag".`,
  );

const ADVICE: Record<Exclude<ReadProblem['is'], 'unsigned' | 'version'>, Advice> = {
  empty: say('There is nothing to verify yet.', WHAT_TO_GIVE),
  'no-signature': say('There is no signature in this.', WHAT_TO_GIVE),
  'public-key': say('This is a public key. Give it as the signer’s key.', WHAT_TO_GIVE),
  'private-key': say('This holds a private key. Never share it.', WHAT_TO_GIVE),
  'start-missing': say(
    'The start was not copied: the BEGIN line is missing.',
    'Copy all of it, dashes included.',
  ),
  'cut-short': say(
    'The signature is missing or cut short.',
    'Copy all of it, down to the line that starts with END PGP.',
  ),
  damaged: say(
    'The signature cannot be read: part of it was lost or changed.',
    'Copy or download it again, or give its original file.',
  ),
  'bytes-lost': say(
    'This text was not written in UTF-8, and copying it did not keep the bytes that were signed.',
    'Give its original file in place of a copy.',
  ),
  'git-start-missing': say('This commit’s first lines are missing or changed.', GIT_CURE),
  'git-log': say('This is a commit or tag, but not as git signed it.', GIT_CURE),
  'git-verify-output': say(
    'This is what "git tag -v" or "git verify-commit -v" prints, which leaves the signature out.',
    GIT_CURE,
  ),
  'tag-without-signature': say(
    'There is no signature in this copy of the tag. "git tag -v" leaves it out.',
    `${GIT_CURE} If that has no signature either, anyone could have made the tag.`,
  ),
  'unsigned-mail': say('There is no PGP signature in this mail.', ANYONE),
  'mail-part-missing': say(
    'This is a PGP/MIME mail, but its signed part or its signature is missing.',
    MAIL_CURE,
  ),
  'html-mail': say(
    'The signed message is only in this mail’s HTML, which does not keep the text as it was signed.',
    'Copy the message as your mail program shows it, and give that.',
  ),
  'signed-attachment': say(
    'This mail is not signed itself, but has a signature attached.',
    'Save the attachments, and give the signature together with the file that it signs.',
  ),
  'mail-too-complex': say(
    'This mail has more parts or headers than Signet reads.',
    'It may well be good. Check it in a mail program that knows PGP.',
  ),
  ssh: otherKind('an SSH signature', 'ssh-keygen -Y verify'),
  x509: otherKind('an X.509 (S/MIME) signature', 'gpgsm --verify'),
  encrypted: say(
    'This message is encrypted, so any signature is hidden inside it.',
    'Read it with "gpg --decrypt", which also checks the signature.',
  ),
  'not-dash-escaped': say(
    'This message was made with --not-dash-escaped, which Signet does not read.',
    ASK_GPG,
  ),
  'too-large': say(
    `This is over the limit: ${mebibytes(MAX_PASTE_BYTES)} for clearsigned text, and ${mebibytes(MAX_FILE_BYTES)} for anything but a file with a detached signature.`,
    ASK_GPG,
  ),
  'inflates-too-far': say(
    `This message unpacks to more than ${mebibytes(MAX_INFLATED_BYTES)}, which is Signet’s limit.`,
    ASK_GPG,
  ),
};

/** Why no signature could be checked, for a reader who is not the signer. */
export function adviceForUnread(problem: ReadProblem): Advice {
  if (problem.is === 'unsigned') {
    const merged = problem.mergesTag
      ? ' The signature in it belongs to the tag that it merged.'
      : '';
    return say(`This ${problem.object} is not signed.${merged}`, ANYONE);
  }
  if (problem.is !== 'version') return ADVICE[problem.is];
  return problem.version === 5
    ? say(
        'This is a version 5 signature, which GnuPG makes with Ed448 keys and Signet does not read.',
        'It may well be good. Check its file with "gpg --verify", in GnuPG 2.4 or later.',
      )
    : say(
        `This is a version ${problem.version} signature, an old form that Signet does not read.`,
        ASK_GPG,
      );
}
