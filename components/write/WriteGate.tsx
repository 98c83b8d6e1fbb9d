import {
  createContext,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import type { Hex } from 'viem';
import { browserStore, useSaved } from '@/components/ui/browserStore';
import { useChainClient } from '@/components/ui/useChainClient';
import { tasks } from '@/components/ui/useTask';
import type { Account } from '@/lib/wallet/account';
import { followWrite, type Progress } from '@/lib/write/followWrite';
import {
  clearPending,
  parsePending,
  pendingKey,
  type PendingWrite,
} from '@/lib/write/pendingWrite';
import type { Write } from '@/lib/write/write';
import { WriteProgress } from './WriteProgress';

type Props = { payer: Account; onLanded: (write: Write, hash?: Hex) => void; children: ReactNode };

/** Counts the writes that have landed or been given up on. */
export const WriteRound = createContext(0);

/** Tells the screen of a write that the registry shows, and that someone else sent. */
export const ReportLanded = createContext<(write: Write) => void>(() => undefined);

/**
 * While the account has a write under way, from this tab or another, shows its progress in place of
 * `children`. They stay mounted, so that a write that comes to nothing returns to them as they were.
 */
export function WriteGate({ payer, onLanded, children }: Props): ReactNode {
  const client = useChainClient();
  const saved = useSaved(pendingKey(payer));
  const pending = useMemo(() => parsePending(saved), [saved]);
  const [round, setRound] = useState(0);
  const unfinished = useRef<PendingWrite>(undefined);
  const screen = useRef<HTMLDivElement>(null);

  function land(write: Write, hash?: Hex): void {
    // What was read before the write must not show again, even for a moment.
    void tasks.resetQueries({ queryKey: ['chain'] });
    onLanded(write, hash);
  }

  function finish(ended: PendingWrite, progress?: Progress): void {
    unfinished.current = undefined;
    if (progress?.state === 'landed') land(ended.write, progress.hash);
    else void tasks.invalidateQueries({ queryKey: ['chain'] });
    clearPending(browserStore, ended);
    setRound((count) => count + 1);
  }

  // The first tab to see a write land clears its note, so the others must look for themselves.
  const catchUp = useEffectEvent(async (ended: PendingWrite) => {
    const progress = await followWrite(client, ended).catch(() => undefined);
    if (progress?.state === 'landed') finish(ended, progress);
  });
  useEffect(() => {
    if (!pending && unfinished.current) void catchUp(unfinished.current);
    unfinished.current = pending;
  }, [pending]);

  // The progress screen held the focus, and has gone.
  useEffect(() => {
    if (round > 0 && document.activeElement === document.body)
      screen.current?.querySelector('h1')?.focus();
  }, [round]);

  return (
    <WriteRound value={round}>
      {pending && (
        <WriteProgress
          key={pending.askedAt}
          pending={pending}
          onEnd={(progress) => finish(pending, progress)}
        />
      )}
      <div ref={screen} hidden={pending !== undefined}>
        <ReportLanded value={land}>{children}</ReportLanded>
      </div>
    </WriteRound>
  );
}
