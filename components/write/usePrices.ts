import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { readEthPrice } from '@/lib/write/readEthPrice';
import { readGasPerByte } from '@/lib/write/readGasPerByte';

export const REQUOTE_MS = 15_000;
const SLOW_MS = 5 * 60_000;

/** Dollars for one ETH, while the feed gives a price to go by. */
export function useEthPrice(): number | undefined {
  const client = useChainClient();
  const { data } = useTask({
    queryKey: ['chain', 'ethPrice'],
    queryFn: () => readEthPrice(client),
    refetchInterval: 4 * REQUOTE_MS,
    staleTime: REQUOTE_MS,
  });
  return data ?? undefined;
}

/** What one more stored byte costs, once the node has said. It needs no write to price. */
export function useBytePrice(): { gas: number; wei: bigint } | undefined {
  const client = useChainClient();
  const { data: gas } = useTask({
    queryKey: ['chain', 'gasPerByte'],
    queryFn: () => readGasPerByte(client),
    refetchInterval: ({ state }) => (state.data ? SLOW_MS : REQUOTE_MS),
    staleTime: SLOW_MS,
  });
  const { data: gasPrice } = useTask({
    queryKey: ['chain', 'gasPrice'],
    queryFn: () => client.getGasPrice(),
    refetchInterval: REQUOTE_MS,
  });
  return gas && gasPrice !== undefined ? { gas, wei: BigInt(gas) * gasPrice } : undefined;
}
