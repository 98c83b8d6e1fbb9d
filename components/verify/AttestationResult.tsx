import type { ReactNode } from 'react';
import { ClaimsLink } from '@/components/claim/ClaimsLink';
import { KeyNames } from '@/components/claim/KeyNames';
import { useSettings } from '@/components/ui/SettingsProvider';
import { AddressEnd, KeyEnd, Tie } from '@/components/ui/Tie';
import { CardPart, VerdictCard, VerdictNotice } from '@/components/ui/VerdictCard';
import { describeAttestation, describePublication } from '@/lib/verify/advice/describeAttestation';
import { KEYSERVER_SILENT } from '@/lib/verify/advice/describeSigners';
import type { AttestationReport } from '@/lib/verify/checkAttestation';

export function AttestationResult({ report }: { report: AttestationReport }): ReactNode {
  const { network } = useSettings();
  const { address, fingerprint, judgement, keyserver } = report;
  const verdict = describeAttestation(report);
  const link = (
    <p className="small">
      <ClaimsLink address={address} />
    </p>
  );
  // A file that is shown to be false must not borrow a name, or a true claim's green check.
  const mayHold = ['verified', 'could-not-check'].includes(report.verdict);
  return (
    <section className="stack">
      <h2>The attestation file</h2>
      {mayHold ? (
        <>
          <VerdictCard
            verdict={verdict}
            doubt={keyserver === 'unreachable' && <VerdictNotice {...KEYSERVER_SILENT} />}
          >
            <CardPart>
              <Tie holds={report.status === 'good'}>
                <KeyEnd fingerprint={fingerprint} />
                <AddressEnd address={address}>{link}</AddressEnd>
              </Tie>
            </CardPart>
            <KeyNames userIds={judgement.key?.userIds ?? []} />
          </VerdictCard>
          <VerdictNotice {...describePublication(report, network)} />
        </>
      ) : (
        <VerdictCard verdict={verdict}>
          <CardPart>{link}</CardPart>
        </VerdictCard>
      )}
    </section>
  );
}
