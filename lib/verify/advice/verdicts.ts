import type { Wording } from '@/lib/text/advice';
import type { Report, SignatureReport, SignedReport } from '../verifyPaste';
import { describeAttestation } from './describeAttestation';
import { describeSignature } from './describeSignature';

/** A warning if the text that was signed is not all, or not exactly, what was pasted. */
export function mismatchOf({ match }: SignatureReport, report: SignedReport): Wording | undefined {
  if (!match || !(report.hasUnsignedText || match.repaired)) return undefined;
  return {
    tone: 'warn',
    title: report.hasUnsignedText
      ? 'Part of what you pasted is not signed'
      : 'What you pasted is not exactly what was signed',
    text: 'The signature matches only the signed text below. Anyone could have added or changed the rest.',
  };
}

/** A mismatch takes the place of a green check, which would seem to cover the whole paste. */
export function verdictOf(signature: SignatureReport, report: SignedReport): Wording {
  const verdict = describeSignature(signature, report.kind);
  return (verdict.tone === 'ok' && mismatchOf(signature, report)) || verdict;
}

/** The result in a few words, for screen readers. */
export function headlineOf(report: Report | 'failed'): string {
  if (report === 'failed') return 'Could not check';
  if (report.kind === 'unusable') return report.advice.cause;
  if (report.kind === 'attestation') return describeAttestation(report).title;
  return report.signatures.map((signature) => verdictOf(signature, report).title).join('. ');
}
