import { useSources } from '@/components/key/useSources';
import { browserStore } from '@/components/ui/browserStore';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useStillShown } from '@/components/ui/useStillShown';
import { useTask } from '@/components/ui/useTask';
import { loadWallet } from '@/components/wallet/loadWallet';
import { useWalletAction, type WalletAction } from '@/components/wallet/useWalletAction';
import type { Advice } from '@/lib/text/advice';
import { browserSigner } from '@/lib/wallet/signer';
import { CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import type { WriteRequest } from '@/lib/write/checkWrite';
import { type QuoteRequest, quoteWrite } from '@/lib/write/quoteWrite';
import { submitWrite } from '@/lib/write/submitWrite';

// Web Locks need https or loopback, and are denied along with storage.
async function exclusive<Result>(task: () => Promise<Result>): Promise<Result> {
  let started = false;
  try {
    return await navigator.locks.request('signet:write', () => ((started = true), task()));
  } catch (error) {
    if (started) throw error;
    return task();
  }
}

export function useSubmit(request: WriteRequest, confirmed: boolean): WalletAction {
  const settings = useSettings();
  const sources = useSources();
  const stillShown = useStillShown(confirmed && JSON.stringify(request.write));
  return useWalletAction(async () => {
    const { client: wallet } = await loadWallet(settings);
    const now = (): Date => new Date();
    const tools = {
      ...sources,
      signer: browserSigner(wallet),
      store: browserStore,
      exclusive,
      now,
      stillWanted: stillShown,
    };
    return submitWrite(tools, request);
  });
}

/** Tries the true bytes once the person has consented, and says early what would stop the write. */
export function useSimulation(request: QuoteRequest, consented: boolean): Advice | undefined {
  const { client } = useSources();
  const { data } = useTask({
    queryKey: ['chain', 'simulation', request],
    queryFn: () => quoteWrite(client, request),
    enabled: consented,
    gcTime: 0,
  });
  const advice = consented && data && 'advice' in data ? data.advice : undefined;
  return advice === CHAIN_UNREACHABLE ? undefined : advice;
}
