import { useRef, useState } from 'react';
import type { Advice } from '@/lib/text/advice';
import { describeWalletError } from '@/lib/wallet/describeWalletError';

export type WalletAction = { run: () => void; busy: boolean; advice?: Advice };

/** Something that asks the wallet: one run at a time, with a refusal or an error put in words. */
export function useWalletAction(action: () => Promise<Advice | undefined>): WalletAction {
  const [state, setState] = useState<Omit<WalletAction, 'run'>>({ busy: false });
  // Two clicks can come before the render that shows `busy`.
  const running = useRef(false);

  async function run(): Promise<void> {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    const advice = await action().catch(describeWalletError);
    running.current = false;
    setState({ busy: false, advice });
  }

  return { ...state, run: () => void run() };
}
