import type { UseQueryResult } from '@tanstack/react-query';
import type { Address } from 'viem';
import { pgp } from '@/components/pgp/pgp';
import { useChainClient } from '@/components/settings/useChainClient';
import { useTask } from '@/components/ui/useTask';
import type { Judgement } from '@/lib/claim/judgement';
import { readStoredClaim } from '@/lib/wizard/readStoredClaim';

/** The verdict on the bytes that the chain now holds; `null` where it holds no active claim. */
export function useReadBack(
  address: Address,
  fingerprint: string,
): UseQueryResult<Judgement | null> {
  const client = useChainClient();
  return useTask({
    queryKey: ['chain', 'readBack', address, fingerprint],
    async queryFn() {
      const stored = await readStoredClaim(client, address, fingerprint);
      if (!stored) return null;
      const { signature, key } = stored;
      return pgp.judgeClaim({
        address,
        fingerprint,
        signature,
        key,
        stored: true,
        now: new Date(),
      });
    },
    // The node that answers may be a block behind the one that showed the claim.
    refetchInterval: ({ state }) => (state.data?.verdict === 'verified' ? false : 4000),
    gcTime: 0,
  });
}
