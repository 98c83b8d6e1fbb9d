import { absenceOf, describeLapse, KEYSERVER_NOT_ASKED } from '@/lib/identity/advice';
import type { Wording } from '@/lib/text/advice';
import { visibleText } from '@/lib/text/visibleText';
import { type CheckedFile, statusOfFiles } from '../checkSums';
import type { Reach } from '../context';
import { type CheckStatus, type Decision, hasPins, type Pins, worstOf } from '../decide';
import type { NamedSigner } from '../readNamedSigner';
import { MAX_LIST_BYTES } from '../readSums';
import { mayBeGood, type ReadProblem } from '../signedPaste';
import { adviceForUnread } from './adviceForUnread';
import { describeFiles, FILE_LABELS } from './describeFiles';
import {
  describeSkipped,
  describeUnknownSigners,
  hasUnknownSigner,
  NO_SIGNATURE_READ,
} from './describeSigners';
import { linesOfSignature, linesOfSignedText, nameOfSigner } from './linesOfSignature';

export type SignatureAnswer = { status: CheckStatus; fingerprint: string | null; message: string };

/** A check's result in lines of plain text, which may hold control characters. */
export type Answer = {
  status: CheckStatus;
  /** For people: blocks of lines, to be read before the summary. */
  details: string[][];
  summary: string[];
  signatures: SignatureAnswer[];
  /** What became of the listed files. For programs, it ends the message. */
  files?: string[];
};

type Options = {
  reach: Reach;
  showsText?: boolean;
  /** It is one of many objects in a repository, which no copying has touched. */
  isStored?: boolean;
};

const MAX_ABSENT_SHOWN = 3;

export const NOT_ASKED: Record<Reach, string[]> = {
  everywhere: [],
  'stored-only': [KEYSERVER_NOT_ASKED],
  offline: [
    'This was checked offline, so a revocation would go unseen unless the key that you gave holds it.',
  ],
};

export const messageOf = (lines: readonly string[]): string => lines.map(visibleText).join('\n');
const sentence = ({ title, text }: Wording): string => `${title}. ${text}`;

export function answerJson({
  status,
  summary,
  files = [],
  signatures,
}: Answer): Pick<Answer, 'status' | 'signatures'> & { message: string } {
  return { status, message: messageOf([...summary, ...files]), signatures };
}

export function answerForUnread(problem: ReadProblem): Answer {
  const { cause, cure } = adviceForUnread(problem);
  const status = mayBeGood(problem) ? 'unknown' : 'bad';
  return { status, details: [], summary: [`${cause} ${cure}`], signatures: [] };
}

export function answerForDocument(decision: Decision, pins: Pins, options: Options): Answer {
  const { status, kind, skipped, deciding } = decision;
  const worded = decision.signatures.map((each) => ({
    ...each,
    lines: linesOfSignature(each, kind, options),
  }));
  const unknown = worded.filter(
    ({ signature }) => worded.length > 1 && hasUnknownSigner(signature),
  );
  const shown = worded
    .filter(({ signature }) => worded.length === 1 || !hasUnknownSigner(signature))
    .sort((a, b) => Number(b.counts) - Number(a.counts));
  const folded =
    unknown.length > 0 && describeUnknownSigners(unknown.map(({ signature }) => signature));
  const rest = [
    ...(folded ? [hasPins(pins) ? `Not counted: ${folded.title}.` : sentence(folded)] : []),
    ...(skipped > 0 && worded.length > 0 ? [describeSkipped(skipped)] : []),
  ];
  const text = deciding ? linesOfSignedText(deciding.signature, kind, options.showsText) : [];
  return {
    status,
    details: [...shown.map(({ lines }) => lines), text, rest].filter((lines) => lines.length > 0),
    summary: [headlineOf(decision), ...(status === 'good' ? [] : pins.signers.flatMap(whyNoKey))],
    signatures: worded.map(({ status, signature: { match, named }, lines }) => ({
      status,
      fingerprint: match?.key.fingerprint ?? named,
      message: messageOf(lines),
    })),
  };
}

/** The answer for a checksum list, once the files that it names are checked too. */
export function withFiles(list: Answer, checked: readonly CheckedFile[]): Answer {
  const missing = checked.filter(({ outcome }) => outcome === 'missing');
  const isFolded = missing.length > MAX_ABSENT_SHOWN;
  const files = [
    ...checked
      .filter(({ outcome }) => !isFolded || outcome !== 'missing')
      .map(({ name, outcome }) => `  ${FILE_LABELS[outcome]}: ${name}`),
    ...(isFolded
      ? [`  ${FILE_LABELS.missing}: ${missing.length} files, such as ${missing[0]?.name}`]
      : []),
  ];
  const result =
    checked.length > 0
      ? sentence(describeFiles(checked, list.status))
      : `No file was checked. What was signed lists no checksums, or is over ${MAX_LIST_BYTES / 2 ** 20} MiB.`;
  const [headline = '', ...rest] = list.summary;
  return {
    ...list,
    status: worstOf([list.status, statusOfFiles(checked)]),
    details: [...list.details, ...(files.length > 0 ? [['Files', ...files]] : [])],
    summary: [result, `The list itself: ${headline}`, ...rest],
    files,
  };
}

function headlineOf({ status, deciding, signatures }: Decision): string {
  if (signatures.length === 0) return `${NO_SIGNATURE_READ.cause} ${NO_SIGNATURE_READ.cure}`;
  if (!deciding) {
    const mayBeNew = signatures.some(({ signature }) => hasUnknownSigner(signature));
    return status === 'bad'
      ? `Not signed by any key or signer that you named.${mayBeNew ? ' If they have a new subkey, give their newest key.' : ''}`
      : 'Could not tell whether a key or signer that you named signed this. Check again later, or give their newest key.';
  }
  const { signature, claim } = deciding;
  if (status === 'bad') return 'A signature does not match. Do not rely on this.';
  if (!signature.match) return 'No signature could be checked.';
  const signed = `Signed by ${nameOfSigner(deciding)}`;
  if (status === 'good') return `${signed}.`;
  const key = `Signed by the key ${signature.match.key.fingerprint}`;
  if (status === 'unknown') return `${key}, but a revocation could not be ruled out.`;
  return claim && claim.status !== 'good'
    ? `${key}. ${describeLapse(claim)}`
    : `${key}, but not so that it can be relied on.`;
}

function whyNoKey({ failure, ...signer }: NamedSigner): string[] {
  const absence = absenceOf({ ...signer, progress: { judged: 0, total: 0 }, settled: true });
  const reason = failure?.message ?? (absence && `${absence.cause}. ${absence.cure}`);
  return reason ? [`${signer.query.value}: ${reason}`] : [];
}
