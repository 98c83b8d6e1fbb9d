import type { UseQueryResult } from '@tanstack/react-query';
import type { Address } from 'viem';
import { useSources } from '@/components/key/useSources';
import { useTask } from '@/components/ui/useTask';
import type { CheckedClaim } from '@/lib/identity/identity';
import { lookUpOwner } from '@/lib/identity/lookUp';

/** An address's claims, oldest first, judged as Scry judges them. `again` keeps them being read. */
export function useOwnClaims(
  owner: Address,
  again?: (claims: CheckedClaim[] | undefined) => boolean,
): UseQueryResult<CheckedClaim[]> {
  const sources = useSources();
  return useTask({
    queryKey: ['chain', 'claims', owner],
    queryFn: () => lookUpOwner(owner, sources),
    refetchInterval: ({ state }) => (again?.(state.data) ? 4000 : false),
    gcTime: 0,
  });
}
