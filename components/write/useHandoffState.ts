import { skipToken, type UseQueryResult } from '@tanstack/react-query';
import { useSources } from '@/components/key/useSources';
import { tasks, useTask } from '@/components/ui/useTask';
import { checkHandoff, type HandoffState } from '@/lib/sponsor/checkHandoff';
import type { Handoff } from '@/lib/sponsor/handoff';

/** Checked again while it is on screen, since anyone may use it or its owner cancel it. */
export function useHandoffState(handoff: Handoff | undefined): UseQueryResult<HandoffState> {
  const sources = useSources();
  const queryKey = ['chain', 'handoff', handoff];

  async function check(given: Handoff): Promise<HandoffState> {
    const checked = await checkHandoff(sources, given, new Date());
    const earlier = tasks.getQueryData<HandoffState>(queryKey);
    // One missed look must not close a review that is half done. Sending checks all again.
    if (checked.state === 'unreachable' && earlier?.state === 'good') return earlier;
    // An outage must not erase a revocation that was seen.
    const isUnsure = checked.state === 'good' && checked.keyserverSilent;
    return isUnsure && earlier?.state === 'refused' ? earlier : checked;
  }

  return useTask({
    queryKey,
    queryFn: handoff ? () => check(handoff) : skipToken,
    refetchInterval: 12_000,
    refetchOnWindowFocus: true,
    gcTime: 0,
  });
}
