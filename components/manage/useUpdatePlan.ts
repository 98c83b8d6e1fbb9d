import { keepPreviousData, skipToken, type UseQueryResult } from '@tanstack/react-query';
import { pgp } from '@/components/pgp/pgp';
import { useChainClient } from '@/components/settings/useChainClient';
import { useKeyserverCopy } from '@/components/signet/useKeyserverCopy';
import { useTask } from '@/components/ui/useTask';
import { planUpdate, type UpdatePlan, type UpdateRequest } from '@/lib/manage/planUpdate';
import { readPayload } from '@/lib/registry/readPayload';
import type { KeyserverCopy } from '@/lib/keyserver/keyserverCopy';

type Planning = {
  keyserver: UseQueryResult<KeyserverCopy>;
  stored: UseQueryResult<UpdateRequest['stored']>;
  plan: UseQueryResult<UpdatePlan>;
};

export function useUpdatePlan({
  claim,
  pasted,
  userIds,
}: Pick<UpdateRequest, 'claim' | 'pasted' | 'userIds'>): Planning {
  const { owner, index, fingerprint } = claim;
  const client = useChainClient();
  const keyserver = useKeyserverCopy(fingerprint);
  const stored = useTask({
    queryKey: ['chain', 'payload', owner, index],
    queryFn: () => readPayload(client, owner, index),
    gcTime: 0,
  });
  const request = stored.data &&
    keyserver.data && {
      claim,
      pasted,
      userIds,
      stored: stored.data,
      keyserverKey: keyserver.data.key,
    };
  const plan = useTask({
    queryKey: ['update', owner, index, pasted, userIds, keyserver.data?.id, stored.dataUpdatedAt],
    queryFn: request ? () => planUpdate(pgp, { ...request, now: new Date() }) : skipToken,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { keyserver, stored, plan };
}
