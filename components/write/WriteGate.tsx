import { useMemo, useState, type ReactNode } from 'react';
import type { Hex } from 'viem';
import { browserStore, useSaved } from '@/components/ui/browserStore';
import { tasks } from '@/components/ui/useTask';
import type { Account } from '@/lib/wallet/account';
import { clearPending, parsePending, pendingKey } from '@/lib/write/pendingWrite';
import type { Write } from '@/lib/write/write';
import { WriteProgress } from './WriteProgress';

type Props = { payer: Account; onLanded: (write: Write, hash?: Hex) => void; children: ReactNode };

/**
 * While the account has a write under way, from this tab or another, shows its progress in place of
 * `children`. They stay mounted, so that a refusal in the wallet returns to them as they were.
 */
export function WriteGate({ payer, onLanded, children }: Props): ReactNode {
  const saved = useSaved(pendingKey(payer));
  const pending = useMemo(() => parsePending(saved), [saved]);
  const [round, setRound] = useState(0);

  // Whatever was read from the chain is stale now, whichever way the write ended.
  function finish(): void {
    if (pending) clearPending(browserStore, pending);
    tasks.removeQueries({ queryKey: ['chain'] });
    setRound(round + 1);
  }

  return (
    <>
      {pending && (
        <WriteProgress
          pending={pending}
          onExit={finish}
          onLanded={(hash) => {
            onLanded(pending.write, hash);
            finish();
          }}
        />
      )}
      <div key={round} hidden={pending !== undefined}>
        {children}
      </div>
    </>
  );
}
