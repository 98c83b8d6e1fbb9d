import type { ReactNode } from 'react';
import { useSettings } from '@/components/settings/SettingsProvider';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { Fact, Facts } from '@/components/ui/Facts';
import { KeyLine } from '@/components/ui/KeyLine';
import type { AttestationReport } from '@/lib/verify/checkAttestation';
import { describeAttestation, describePublication } from '@/lib/verify/describeAttestation';
import { KeyserverSilent, Verdict } from './Verdict';

export function AttestationResult({ report }: { report: AttestationReport }): ReactNode {
  const { network } = useSettings();
  const { address, fingerprint, judgement, verdict, keyserver } = report;
  // A file that is shown to be false must not borrow a name, or a true claim's green check.
  const mayHold = verdict === 'verified' || verdict === 'could-not-check';
  return (
    <section className="stack">
      <h2>The attestation file</h2>
      <Verdict {...describeAttestation(report)} />
      {mayHold && (
        <>
          {keyserver === 'unreachable' && <KeyserverSilent />}
          <div className="card stack">
            <KeyLine
              fingerprint={fingerprint}
              name={judgement.key?.userIds.find(({ primary }) => primary)?.text}
            />
            <Facts>
              <Fact label="Address">
                <code>{address}</code>
              </Fact>
            </Facts>
          </div>
          <Verdict {...describePublication(report, network)} />
        </>
      )}
      <div className="row">
        <ButtonLink href={`/eth/${address}`}>See the address in Scry</ButtonLink>
      </div>
    </section>
  );
}
