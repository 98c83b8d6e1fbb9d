import { useState, type ReactNode } from 'react';
import * as z from 'zod/mini';
import { useCanaryCheck } from '@/components/claim/Canary';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { RecordList } from '@/components/claim/RecordList';
import { Button } from '@/components/ui/Button';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { SendWrite } from '@/components/write/SendWrite';
import { checkRows, recordChanges } from '@/lib/manage/recordChanges';
import { recordRowSchema } from '@/lib/manage/writeRecord';
import { isSignedCanary } from '@/lib/records/readRecord';
import { readOne } from '@/lib/registry/readTogether';
import { recordsOf, type ClaimRecord } from '@/lib/registry/views';
import { faultInCanary } from '@/lib/verify/advice/describeCanary';
import { BackToClaims, type TaskProps } from './claimTask';
import { RecordRows } from './RecordRows';
import { useKept } from './useKept';

const rowsSchema = z.array(recordRowSchema);

export function EditRecords({ account, claim }: TaskProps): ReactNode {
  const client = useChainClient();
  // Read here, since a lookup leaves out the records of a claim that does not verify.
  const stored = useTask({
    queryKey: ['chain', 'records', claim.owner, claim.index],
    queryFn: () => readOne(client, recordsOf(claim)),
    gcTime: 0,
  });
  return (
    <>
      <PageHeading title="Records" takesFocus>
        Short public notes on your claim, such as a security contact. You can clear one later, but
        it stays in Ethereum’s history for ever.
      </PageHeading>
      <ClaimLine claim={claim} />
      {stored.isPending && <Status tone="busy">Reading the records…</Status>}
      {stored.isError && <ChainFailed onRetry={stored.refetch} />}
      {stored.data && <Editor account={account} claim={claim} stored={stored.data} />}
    </>
  );
}

function Editor({ account, claim, stored }: TaskProps & { stored: ClaimRecord[] }): ReactNode {
  const active = claim.state === 'active';
  const [typed, setRows] = useKept(account, 'setRecords', claim.index, rowsSchema);
  const rows = typed ?? (stored.length === 0 && active ? [{ name: '', value: '' }] : stored);
  const [reviewing, setReviewing] = useState(false);
  const written = checkRows(rows, stored, claim.fingerprint);
  const records = recordChanges(stored, written);
  const canary = records.find(isSignedCanary);
  const canaryCheck = useCanaryCheck(canary?.value, claim);
  const canaryFault = canaryCheck && faultInCanary(canaryCheck);
  const checked = written.map((row) =>
    canaryFault && row.name === canary?.name
      ? { ...row, faults: { value: canaryFault, ...row.faults } }
      : row,
  );

  if (!reviewing) {
    const faulty = checked.some(({ faults }) => Object.keys(faults).length > 0);
    return (
      <>
        <RecordRows {...{ rows, checked, claim }} onChange={setRows} />
        <div className="row">
          <Button
            variant="primary"
            disabled={faulty || records.length === 0 || (canary && !canaryCheck)}
            onClick={() => setReviewing(true)}
          >
            Review the changes
          </Button>
          <BackToClaims />
        </div>
      </>
    );
  }
  return (
    <>
      <section ref={focusOnMount} tabIndex={-1} className="card stack">
        <h2>Public for ever</h2>
        <RecordList records={records} claim={claim} />
      </section>
      <SendWrite
        request={{
          write: { kind: 'setRecords', owner: account.address, index: claim.index, records },
          payer: account,
        }}
        label="Publish the changes"
        beside={<Button onClick={() => setReviewing(false)}>Edit</Button>}
      />
    </>
  );
}

function focusOnMount(element: HTMLElement | null): void {
  element?.focus();
}
