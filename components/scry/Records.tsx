import type { ReactNode } from 'react';
import { RecordList } from '@/components/claim/RecordList';
import { CardPart, UncheckedPart } from '@/components/ui/VerdictCard';
import type { CheckedClaim } from '@/lib/identity/identity';
import { isSignedCanary } from '@/lib/records/readRecord';

export function Records({ claim }: { claim: CheckedClaim }): ReactNode {
  const records = claim.details?.records;
  if (!records)
    return <CardPart title="Records" about="They could not be read. Reload to try again." />;
  if (records.length === 0) return null;
  const list = <RecordList records={records} claim={claim} />;
  const about = 'Notes that the owner added to the claim.';
  return records.some(isSignedCanary) ? (
    <CardPart title="Records" about={`${about} Only the canary’s signature is checked.`}>
      {list}
    </CardPart>
  ) : (
    <UncheckedPart title="Records" about={about}>
      {list}
    </UncheckedPart>
  );
}
