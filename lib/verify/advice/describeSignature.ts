import type { Finding } from '@/lib/claim/judgement';
import { describeDoubts, NOT_ALL_READ, TONE_OF } from '@/lib/identity/advice';
import type { Wording } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import { visibleText } from '@/lib/text/visibleText';
import type { SignatureFinding } from '../signatureResult';
import type { Report, SignatureReport, SignedReport } from '../verifyPaste';
import { adviceForUnread } from './adviceForUnread';
import { describeAttestation } from './describeAttestation';

const say = (tone: Wording['tone'], title: string, text: string): Wording => ({
  tone,
  title,
  text,
});

const OWN_WORD = 'A signature’s date is only its signer’s word.';
const GIVE_KEY = 'Give the signer’s current public key, and check again.';
const MAIL_HEADERS =
  'The mail’s headers, such as its sender, recipients, subject and date, are not signed. Nor is any other part of it.';
const NOT_SHOWN =
  'What was signed is no text, or too long to show. "gpg --decrypt" writes it out of the message.';
const GIT_AGAIN =
  'In case copying changed it, save the output of "git cat-file -p" to a file and give that.';
const IF_INNOCENT: Record<SignedReport['kind'], string> = {
  message:
    'Mail and chat programs can change a text too: if you have the original file, give that.',
  mail: 'Mailing lists and copying can change a mail too: if this was pasted, give its .eml file.',
  detached:
    'See that it is the right file for this signature, or download it again. If the signature came with a mail, give the whole .eml file in its place.',
  commit: GIT_AGAIN,
  tag: GIT_AGAIN,
};

/** What a signature's result means, for a reader who is not its signer. */
export function describeSignature(report: SignatureReport, kind: SignedReport['kind']): Wording {
  const wording = describeFinding(report, kind);
  if (!report.match || kind === 'detached') return wording;
  const notes = [kind === 'mail' && MAIL_HEADERS, report.match.text === undefined && NOT_SHOWN];
  return { ...wording, text: [wording.text, ...notes].filter(Boolean).join(' ') };
}

/** Whether another copy of the signer's key may change the result. */
export function isCuredByKey(finding: SignatureFinding): boolean {
  if (finding.verdict === 'key-expired') return !finding.inGpg;
  if (finding.verdict === 'no-user-id') return !finding.notUtf8;
  return finding.verdict === 'no-key' || finding.verdict === 'wrong-key';
}

function describeFinding(report: SignatureReport, kind: SignedReport['kind']): Wording {
  const { finding, signedAt, status, doubts, marked } = report;
  const thing = { detached: 'file', mail: 'text' }[kind as string] ?? kind;
  const part = 'subkey' in finding && finding.subkey ? 'signing subkey' : 'key';
  const signed = `The key below signed this ${thing}`;
  if (doubts.length > 0 && finding.verdict !== 'key-revoked') {
    const title = `Signed by a key ${marked ? 'marked compromised' : 'that may be revoked'}`;
    return say(TONE_OF.doubtful, title, `${signed}. ${describeDoubts(doubts).text}`);
  }
  switch (finding.verdict) {
    case 'verified':
      if (status === 'good') {
        return say(TONE_OF.good, 'Good signature', `${signed}, and it has not changed since.`);
      }
      return status === 'unknown'
        ? say(
            TONE_OF.unknown,
            'The signature matches, but its key could not be checked',
            `${signed}. ${NOT_ALL_READ} Verify again later.`,
          )
        : describeMismatch(report);
    case 'key-expired': {
      if (finding.inGpg) {
        const text = `The signature matches. The key’s primary user ID says that it expired on ${formatDate(finding.at)}, and another says ${formatDate(finding.inGpg)}, which gpg shows. Its owner can give them all one expiry with "gpg --quick-set-expire".`;
        return say('warn', 'Signed by a key whose user IDs disagree on its expiry', text);
      }
      const isBefore = signedAt < finding.at;
      const text = `The signature matches, but the ${part} expired on ${formatDate(finding.at)}. It is dated ${isBefore ? 'before that, as is usual for an old one' : 'after that'}. ${OWN_WORD} If the key was extended, give a newer copy.`;
      return say('warn', `Signed by a ${part} that has expired`, text);
    }
    case 'key-revoked': {
      const isRetired = finding.reason === 'retired' || finding.reason === 'superseded';
      const revoked = `The signature matches, but the ${part} was revoked on ${formatDate(finding.at)}${finding.reason === 'unspecified' ? '' : `, as ${finding.reason}`}.`;
      const title = `Signed by a revoked ${part}`;
      return isRetired && signedAt < finding.at
        ? say('warn', title, `${revoked} It is dated before that. ${OWN_WORD}`)
        : say('error', title, `${revoked} Do not rely on it: a thief can sign with any date.`);
    }
    case 'no-user-id':
      return describeNoUserId(finding);
    case 'bad-signature': {
      if (finding.reason === 'mismatch') {
        return say(
          'error',
          'Bad signature',
          `This ${thing} is not what was signed, or the signature is forged. Do not rely on it. ${IF_INNOCENT[kind]}`,
        );
      }
      const date = formatDate(finding.at);
      if (finding.reason === 'expired')
        return say(
          'warn',
          'The signature has expired',
          `It matches, but its signer made it valid only until ${date}.`,
        );
      const when = finding.reason === 'future' ? 'in the future' : 'before the key was made';
      return say(
        'error',
        'The signature has an impossible date',
        `It matches, but is dated ${date}, which is ${when}. Check this computer’s clock.`,
      );
    }
    case 'wrong-key':
      return say(
        'error',
        'The key that was found is not the signer’s',
        `It holds the key that the signature names, but not as a part that may sign for it. Anyone can append another person’s subkey to their own key, so nobody is named here. ${GIVE_KEY}`,
      );
    case 'unsupported':
      return describeUnsupported(finding, thing);
    case 'spoilt': {
      const { cause, cure } = adviceForUnread(finding.problem);
      return say(
        'unknown',
        'Could not check: this copy is spoilt',
        `${cause} ${cure} Until then, do not rely on it.`,
      );
    }
    case 'file-unreadable':
      return say(
        'unknown',
        'Could not read the file',
        'It was moved or changed while it was read. Give it again.',
      );
    default:
      return say(
        'unknown',
        'Could not check: the signer’s key was not found',
        `${whereItWasSought(report)} ${GIVE_KEY}`,
      );
  }
}

function describeNoUserId({
  stripped,
  notUtf8,
}: Extract<Finding, { verdict: 'no-user-id' }>): Wording {
  if (notUtf8) {
    return say(
      'warn',
      'The signature matches a key whose name cannot be read',
      'The key’s user ID is not in UTF-8, so Signet cannot check it, nor tell whether the key has expired. "gpg --verify" can. The signer can add another with "gpg --quick-add-uid".',
    );
  }
  const why = stripped
    ? 'A keyserver leaves out the name until its email is confirmed.'
    : 'Each is revoked or not validly self-signed.';
  return say(
    'warn',
    'The signature matches a key with no name',
    `This copy of the key has no valid user ID, so it does not say whether it has expired. ${why} ${GIVE_KEY}`,
  );
}

function describeUnsupported(
  { reason, algorithm }: Extract<Finding, { verdict: 'unsupported' }>,
  thing: string,
): Wording {
  const askAgain = 'It was not checked further. Ask the signer for a new signature.';
  const weak = (text: string): Wording =>
    say('error', 'Too weak to rely on', `${text} ${askAgain}`);
  const unknown = (title: string, text: string): Wording =>
    say('unknown', `Could not check: ${title}`, `${text} ${askAgain}`);
  switch (reason) {
    case 'hash':
      return weak(
        `The signature uses ${algorithm}, with which two different ${thing}s can be made to share one signature.`,
      );
    case 'unknown-hash':
      return unknown(
        'an unusual hash',
        `The signature uses ${algorithm}, which Signet cannot check with this key.`,
      );
    case 'critical':
      return unknown(
        'the signature has a condition',
        `It has a critical ${visibleText(algorithm)}, and a reader that does not know it must refuse the signature.`,
      );
    case 'no-key-flags':
      return weak('The key does not say that it may sign.');
    default:
      return weak(`The key is ${algorithm}, which is too weak or too unusual to rely on.`);
  }
}

function whereItWasSought({ keyserver, claims }: SignatureReport): string {
  const served =
    keyserver === 'unreachable' ? 'The keyserver gave no answer' : 'The keyserver does not have it';
  const stored = claims ? 'it was not found in the registry' : 'the registry could not be read';
  return `${served}, and ${stored}.`;
}

/** For a signature that covers less than, or other than, what was pasted. */
export function describeMismatch({ partial }: SignatureReport): Wording {
  return say(
    TONE_OF.doubtful,
    partial === 'unsigned-text'
      ? 'Part of what you pasted is not signed'
      : 'What you pasted is not exactly what was signed',
    'The signature matches only the signed text below. Anyone could have added or changed the rest.',
  );
}

/** The result in a few words, for screen readers. */
export function headlineOf(report: Report | 'failed'): string {
  if (report === 'failed') return 'Could not check';
  if (report.kind === 'unusable') return report.advice.cause;
  if (report.kind === 'attestation') return describeAttestation(report).title;
  const titles = report.signatures.map((each) => describeSignature(each, report.kind).title);
  return [...new Set(titles)].join('. ');
}
