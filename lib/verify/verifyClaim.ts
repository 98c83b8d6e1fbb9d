import { adviceFor, adviceForWarning } from '@/lib/claim/advice/adviceFor';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import type { ClaimToJudge, Judgement, Verdict } from '@/lib/claim/judgement';
import { adviceForDoubts } from '@/lib/identity/advice';
import { type Assessment, type ClaimStatus, statusOfDraft } from '@/lib/identity/status';
import { readCertificates } from '@/lib/pgp/readCertificates';
import { type Advice, adviceInLines, type Shell } from '@/lib/text/advice';
import { visibleText } from '@/lib/text/visibleText';

/** The verdict on a claim that was given whole. An attestation file has more verdicts. */
export type ClaimReport<AnyVerdict = Verdict> = Pick<Assessment, 'status'> &
  Partial<Assessment> & {
    verdict: AnyVerdict;
    address?: string;
    judgement?: Judgement;
    advice?: Advice;
  };

/** The JSON of `signet verify`. Other programs rely on it, so fields are only ever added. */
export type ClaimReportJson<AnyVerdict = Verdict> = {
  status: ClaimStatus;
  verdict: AnyVerdict;
  fingerprint: string | null;
  message: string;
  warnings: string[];
};

/** With no network, so no other copy of the key and no other claim on it is seen. */
export async function verifyClaim(
  claim: Pick<ClaimToJudge, 'address' | 'signature' | 'key' | 'now'>,
): Promise<ClaimReport> {
  const { address, key } = claim;
  const judgement = await judgeClaim(claim);
  const { verdict } = judgement;
  const report = { ...statusOfDraft(judgement, address, []), verdict, address, judgement };
  if (verdict === 'verified') return report;
  // With an unreadable message no key was judged, but the command that signs should name one.
  const given = verdict === 'unreadable' ? (await readCertificates(key)).certificates : [];
  const fingerprint = given.length === 1 ? given[0]?.primary.fingerprint : undefined;
  return { ...report, advice: adviceFor(judgement, { address, fingerprint }) };
}

export function toClaimReportJson<AnyVerdict>(
  { status, doubts = [], verdict, address = '', judgement, advice }: ClaimReport<AnyVerdict>,
  shell?: Shell,
): ClaimReportJson<AnyVerdict> {
  const fingerprint = judgement?.fingerprint;
  const textOf = (each: Advice): string => adviceInLines(each, shell).map(visibleText).join('\n');
  const warnings = [
    ...(status === 'doubtful' ? [adviceForDoubts(doubts)] : []),
    ...(advice ? [] : (judgement?.warnings ?? [])).map((warning) =>
      adviceForWarning(warning, { address, fingerprint }),
    ),
  ];
  return {
    status,
    verdict,
    fingerprint: fingerprint ?? null,
    message: advice
      ? textOf(advice)
      : `The key ${fingerprint} signed the statement for ${address}.`,
    warnings: warnings.map(textOf),
  };
}
