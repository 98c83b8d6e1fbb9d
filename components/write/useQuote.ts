import type { UseQueryResult } from '@tanstack/react-query';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { quoteWrite, type QuoteRequest } from '@/lib/write/quoteWrite';

/** Simulates and prices a write, and keeps the price and the balance fresh. */
export function useQuote(
  request: QuoteRequest,
): UseQueryResult<Awaited<ReturnType<typeof quoteWrite>>> {
  const client = useChainClient();
  return useTask({
    queryKey: ['chain', 'quote', request],
    queryFn: () => quoteWrite(client, request),
    refetchInterval: 15_000,
    gcTime: 0,
  });
}
