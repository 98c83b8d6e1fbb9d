import type { UseQueryResult } from '@tanstack/react-query';
import { useSources } from '@/components/key/useSources';
import { tasks, useTask } from '@/components/ui/useTask';
import { checkPermission, type PermissionState } from '@/lib/sponsor/checkPermission';
import type { Permission } from '@/lib/sponsor/permission';

/** Checked again while it is on screen, since anyone may use it or its owner cancel it. */
export function usePermissionState(permission: Permission): UseQueryResult<PermissionState> {
  const sources = useSources();
  return useTask({
    queryKey: ['chain', 'permission', permission],
    async queryFn({ queryKey }) {
      const checked = await checkPermission(sources, permission, new Date());
      // An outage must not erase a revocation that was seen.
      const earlier = tasks.getQueryData<PermissionState>(queryKey);
      return checked.state === 'good' &&
        checked.keyserverSilent &&
        earlier?.state === 'unverifiable'
        ? earlier
        : checked;
    },
    refetchInterval: 12_000,
    refetchOnWindowFocus: true,
    gcTime: 0,
  });
}
