import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { RecordList } from '@/components/claim/RecordList';
import { Action, Actions } from '@/components/ui/Actions';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { browserStore } from '@/components/ui/browserStore';
import { Fact, Facts } from '@/components/ui/Facts';
import { useSettings } from '@/components/ui/SettingsProvider';
import { setHash } from '@/components/ui/useHash';
import { healthOf } from '@/lib/manage/advice';
import { formatDate } from '@/lib/text/format';
import { updateDraft } from '@/lib/wizard/savedDraft';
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
        </Facts>
      )}
      {!!details?.records?.length && <RecordList records={details.records} claim={claim} />}
      <Actions>
        <Action name="Update the stored key" onClick={() => setHash(`update/${index}`)}>
          Publish a new expiry date, name, proof or subkey.
        </Action>
        <Action name="Proofs" href={`/proofs#${fingerprint}`}>
          Show that a domain or an account is yours too.
        </Action>
        <Action name="Records" onClick={() => setHash(`records/${index}`)}>
          Add public notes, such as a security contact.
        </Action>
        <Action name="Replace the key" onClick={replace}>
          End this claim, and move to a new key.
        </Action>
        <Action name="Revoke" onClick={() => setHash(`revoke/${index}`)}>
          End this claim for good.
        </Action>
      </Actions>
    </section>
  );
}
