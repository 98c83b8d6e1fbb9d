import { useState, type ReactNode } from 'react';
import * as z from 'zod/mini';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { Button } from '@/components/ui/Button';
import { Fact, Facts } from '@/components/ui/Facts';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { Untrusted } from '@/components/ui/Untrusted';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { SendWrite } from '@/components/write/SendWrite';
import { faultInRecord, recordChanges } from '@/lib/manage/recordChanges';
import { readOne } from '@/lib/registry/readTogether';
import { recordsOf, type ClaimRecord } from '@/lib/registry/views';
import { BackToClaims, type TaskProps } from './claimTask';
import { RecordRows } from './RecordRows';
import { useKept } from './useKept';

const rowsSchema = z.array(z.object({ name: z.string(), value: z.string() }));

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
  const records = recordChanges(stored, rows);

  if (!reviewing) {
    const faulty = rows.some((row) => faultInRecord(row, rows));
    return (
      <>
        <RecordRows rows={rows} onChange={setRows} clearOnly={!active} />
        <div className="row">
          <Button
            variant="primary"
            disabled={faulty || records.length === 0}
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
        <Facts>
          {records.map(({ name, value }) => (
            <Fact key={name} label={name}>
              {value ? <Untrusted text={value} /> : <em className="muted">cleared</em>}
            </Fact>
          ))}
        </Facts>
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
