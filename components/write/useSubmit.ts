import { useSources } from '@/components/key/useSources';
import { browserStore } from '@/components/ui/browserStore';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useStillShown } from '@/components/ui/useStillShown';
import { loadWallet } from '@/components/wallet/loadWallet';
import { useWalletAction, type WalletAction } from '@/components/wallet/useWalletAction';
import { browserSigner } from '@/lib/wallet/signer';
import { submitWrite, type WriteRequest } from '@/lib/write/submitWrite';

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
