import type { UseQueryResult } from '@tanstack/react-query';
import type { Address } from 'viem';
import { useChainClient } from '@/components/settings/useChainClient';
import { useTask } from '@/components/ui/useTask';
import type { Claim } from '@/lib/registry/claim';
import { readClaims } from '@/lib/registry/readClaims';

export function useClaims(owner: Address): UseQueryResult<Claim[]> {
  const client = useChainClient();
  return useTask({
    queryKey: ['chain', 'claims', owner],
    queryFn: () => readClaims(client, owner),
  });
}
