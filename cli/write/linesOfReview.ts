import { adviceForWarning } from '@/lib/claim/advice/adviceFor';
import { describeDoubts } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { openPgp } from '@/lib/identity/openPgp';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { listContents } from '@/lib/pgp/listContents';
import type { Part } from '@/lib/pgp/trimmedKey';
import { CHANGE_WORDS } from '@/lib/publish/advice';
import type { KeyChange } from '@/lib/publish/keyChanges';
import type { ClaimRecord } from '@/lib/registry/views';
import type { Settings } from '@/lib/settings/settings';
import { describeDeadline, WORDS_FOR_OP } from '@/lib/sponsor/advice';
import { type Handoff, marksCompromised } from '@/lib/sponsor/handoff';
import { reviewPayload } from '@/lib/sponsor/reviewPayload';
import { groupFingerprint } from '@/lib/text/format';
import { describeEffect, FOR_EVER, REASON_WORDS } from '@/lib/write/advice/describeWrite';
import { REVOCATION_UNSEEN } from '@/lib/write/advice/refusals';
import type { WriteVerdict } from '@/lib/write/judgeWrite';
import { effectOf, type KeyWrite, type Write } from '@/lib/write/write';
import { fact, linesOfAdvice } from '../print';

export type Review = {
  write: Write;
  handoff: Handoff;
  /** The claim that is changed or ended. */
  claim?: CheckedClaim;
  verdict: WriteVerdict;
  /** Signet's own trimming knows what each part is for, which the bytes alone do not say. */
  parts?: Part[];
  /** Blocks of the command's own, such as what its flags left out. */
  notes?: string[][];
};

export const warning = (...lines: string[]): string[] =>
  lines.map((line, at) => (at === 0 ? `Warning: ${line}` : line));

export const linesOfParts = (parts: readonly Part[]): string[] =>
  parts.map(({ label, bytes }) => `  ${bytes.toLocaleString('en').padStart(7)}  ${label}`);

/** All that a write changes and makes public, read from its very bytes, in blocks of lines. */
export async function linesOfReview(review: Review, settings: Settings): Promise<string[][]> {
  const { handoff, claim, verdict, notes = [] } = review;
  const { authorization } = handoff;
  const write = effectOf(review.write);
  const words = WORDS_FOR_OP[handoff.op];
  const doubt = verdict.doubts.length > 0 && describeDoubts(verdict.doubts);
  return [
    [`${authorization ? words.theirs : words.own}, on ${settings.network.label}`],
    [
      ...(claim ? linesOfClaim(claim, write.kind === 'reattest') : []),
      ...(write.kind === 'revoke' ? [fact('Reason', REASON_WORDS[write.reason])] : []),
    ],
    write.kind === 'setRecords' ? write.records.flatMap(linesOfRecord) : [],
    ...('key' in write ? await linesOfKey(write, review, settings) : []),
    ...notes,
    write.kind === 'revoke' && claim?.state === 'active' ? [FOR_EVER.revoke] : [],
    marksCompromised(handoff) ? warning(`“Compromised” is for ever. ${FOR_EVER.compromised}`) : [],
    verdict.keyserverSilent ? warning(REVOCATION_UNSEEN) : [],
    doubt ? warning(`${doubt.title}, so this claim gets no green check.`, doubt.text) : [],
    authorization
      ? [
          'Its owner signed this permission. Anyone can put any name in a key, so check the address with the person who asked you.',
          `It works until ${describeDeadline(authorization)}. Anyone will be able to see that your address paid.`,
        ]
      : [],
  ];
}

function linesOfClaim(claim: CheckedClaim, isReplaced: boolean): string[] {
  const name = nameOfKey(claim.details?.key);
  return [
    `${isReplaced ? 'It replaces claim' : 'Claim'} number ${claim.index}, which is ${claim.state}`,
    fact('Address', claim.owner),
    fact('Key', groupFingerprint(claim.fingerprint)),
    ...(name ? [fact('Name', name)] : []),
  ];
}

function linesOfRecord({ name, value }: ClaimRecord): string[] {
  if (!value) return [`It clears ${name}. Its text stays in Ethereum’s history.`];
  const lines = value.split(/\r?\n/).map((line, at) => fact(at === 0 ? 'Text' : '', line));
  return ['Public for ever', fact('Record', name), ...lines];
}

async function linesOfKey(
  write: KeyWrite,
  { claim, parts: labelled }: Review,
  { keyserverUrl }: Settings,
): Promise<string[][]> {
  const { owner: address, fingerprint } = write;
  const stored = claim?.fingerprint === fingerprint ? claim.stored.key : undefined;
  const pgp = { ...openPgp, listContents };
  const review = await reviewPayload(pgp, write, stored, new Date());
  const { judgement, names, proofs, photos, texts, parts, changes } = review;
  return [
    [
      'Public for ever',
      fact('Address', address),
      fact('Key', groupFingerprint(fingerprint)),
      ...names.map((name) => fact('Name', name)),
      ...proofs.map((proof) => fact('Proof', proof)),
      ...photos.map(({ length }) => fact('Also', `A photo, of ${length} bytes`)),
      ...texts.map(({ label, text }) => fact('Also', `${label}: ${text}`)),
      'Anyone will be able to link this to the address, its balance, and all its transactions.',
    ],
    ['Stored, in bytes', ...linesOfParts(labelled ?? parts)],
    ...(changes ? linesOfChanges(changes) : []),
    judgement.verdict === 'verified' ? [] : warning(CHANGE_WORDS.revocation),
    write.kind === 'attest' ? [] : [describeEffect(write)],
    ...judgement.warnings.map((each) =>
      warning(...linesOfAdvice(adviceForWarning(each, { address, fingerprint, keyserverUrl }))),
    ),
  ];
}

function linesOfChanges(changes: readonly KeyChange[]): string[][] {
  const lines = changes.map(({ what, subject }) => `  ${what} ${subject}`);
  return [
    ['What changes', ...(lines.length > 0 ? lines : [`  ${CHANGE_WORDS.none}`])],
    changes.some(({ loss }) => loss) ? warning(CHANGE_WORDS.loss) : [],
  ];
}
