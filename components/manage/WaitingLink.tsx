import { use, type ReactNode } from 'react';
import { useLinkSlot } from '@/components/write/linkSlot';
import { SignedPermission } from '@/components/write/SignedPermission';
import { ReportLanded } from '@/components/write/WriteGate';
import { WORDS_FOR_OP } from '@/lib/sponsor/advice';
import { writeOf } from '@/lib/sponsor/handoff';
import type { Account } from '@/lib/wallet/account';

/** The link that was signed last, for an owner who has left the screen that made it. */
export function WaitingLink({ account }: { account: Account }): ReactNode {
  const { permission, keep } = useLinkSlot(account);
  const reportLanded = use(ReportLanded);
  if (!permission) return null;
  return (
    <section className="card stack">
      <h2>You asked a sponsor to {WORDS_FOR_OP[permission.op].own.toLowerCase()}</h2>
      <SignedPermission
        permission={permission}
        onDiscard={() => keep(undefined)}
        onUsed={() => {
          keep(undefined);
          reportLanded(writeOf(permission));
        }}
      />
    </section>
  );
}
