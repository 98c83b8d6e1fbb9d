import { createContext, useMemo, useState, type ReactNode } from 'react';
import type { Hex } from 'viem';
import { browserStore, useSaved } from '@/components/ui/browserStore';
import { tasks } from '@/components/ui/useTask';
import type { Account } from '@/lib/wallet/account';
import { clearPending, parsePending, pendingKey } from '@/lib/write/pendingWrite';
import type { Write } from '@/lib/write/write';
import { WriteProgress } from './WriteProgress';

type Props = { payer: Account; onLanded: (write: Write, hash?: Hex) => void; children: ReactNode };

/** Counts the writes that have ended, whichever way. */
export const WriteRound = createContext(0);

/**
 * While the account has a write under way, from this tab or another, shows its progress in place of
 * `children`. They stay mounted, so that a write that comes to nothing returns to them as they were.
 */
export function WriteGate({ payer, onLanded, children }: Props): ReactNode {
  const saved = useSaved(pendingKey(payer));
  const pending = useMemo(() => parsePending(saved), [saved]);
  const [round, setRound] = useState(0);

  function finish(): void {
    if (pending) clearPending(browserStore, pending);
    setRound(round + 1);
  }

  return (
    <WriteRound value={round}>
      {pending && (
        <WriteProgress
          pending={pending}
          onExit={() => {
            void tasks.invalidateQueries({ queryKey: ['chain'] });
            finish();
          }}
          onLanded={(hash) => {
            // What was read before the write must not show again, even for a moment.
            void tasks.resetQueries({ queryKey: ['chain'] });
            onLanded(pending.write, hash);
            finish();
          }}
        />
      )}
      <div hidden={pending !== undefined}>{children}</div>
    </WriteRound>
  );
}
