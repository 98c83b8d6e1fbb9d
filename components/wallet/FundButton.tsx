import type { ReactNode } from 'react';
import { numberToHex, parseEther, type Address, type Hex } from 'viem';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useChainClient } from '@/components/ui/useChainClient';
import { tasks } from '@/components/ui/useTask';
import { CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import { useWalletAction } from './useWalletAction';

type SetBalance = { Method: 'anvil_setBalance'; Parameters: [Address, Hex]; ReturnType: null };

/** Practice ETH from the sandbox's node. On any other network it shows nothing. */
export function FundButton({ address }: { address: Address }): ReactNode {
  const { network } = useSettings();
  const client = useChainClient();
  const funding = useWalletAction(async () => {
    try {
      await client.request<SetBalance>({
        method: 'anvil_setBalance',
        params: [address, numberToHex(parseEther('10'))],
      });
    } catch {
      return CHAIN_UNREACHABLE;
    }
    await tasks.invalidateQueries({ queryKey: ['chain'] });
    return undefined;
  });
  if (network.name !== 'sandbox') return null;
  return (
    <>
      <Button variant="small" busy={funding.busy} onClick={funding.run}>
        Fund with 10 sandbox ETH
      </Button>
      {funding.advice && <AdviceNotice advice={funding.advice} />}
    </>
  );
}
