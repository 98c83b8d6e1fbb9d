import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useSettings } from '@/components/settings/SettingsProvider';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { browserStore } from '@/components/ui/browserStore';
import { Button } from '@/components/ui/Button';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { Fact, Facts } from '@/components/ui/Facts';
import { Untrusted } from '@/components/ui/Untrusted';
import { setHash } from '@/components/ui/useHash';
import { healthOf } from '@/lib/manage/healthOf';
import { formatDate } from '@/lib/text/formatDate';
import { visibleText } from '@/lib/text/visibleText';
import { updateDraft } from '@/lib/wizard/savedDraft';
import { ClaimLine } from './ClaimLine';
import type { TaskProps } from './claimTask';

export function ActiveClaim({ account, claim }: TaskProps): ReactNode {
  const router = useRouter();
  const { index, fingerprint, details } = claim;
  const ailments = healthOf(claim, useSettings().keyserverUrl);

  function replace(): void {
    updateDraft(browserStore, account, { type: 'replacing', claim: { index, fingerprint } });
    router.push('/');
  }

  return (
    <section className="card stack">
      <ClaimLine claim={claim} />
      {ailments.map(({ tone, advice }) => (
        <AdviceNotice key={advice.cause} tone={tone} advice={advice} />
      ))}
      {details && (
        <Facts>
          <Fact label="Key expires">
            {details.key.expiresAt ? formatDate(details.key.expiresAt) : 'Never'}
          </Fact>
          <Fact label="Proofs">{details.proofs.length || 'None'}</Fact>
          {details.records?.map(({ name, value }) => (
            <Fact key={name} label={visibleText(name)}>
              <Untrusted text={value} />
            </Fact>
          ))}
        </Facts>
      )}
      <div className="row">
        <Button variant="small" onClick={() => setHash(`update/${index}`)}>
          Update the stored key
        </Button>
        <ButtonLink variant="small" href={`/proofs#${fingerprint}`}>
          Proofs
        </ButtonLink>
        <Button variant="small" onClick={() => setHash(`records/${index}`)}>
          Records
        </Button>
        <Button variant="small" onClick={replace}>
          Replace the key
        </Button>
        <Button variant="small" onClick={() => setHash(`revoke/${index}`)}>
          Revoke
        </Button>
      </div>
    </section>
  );
}
