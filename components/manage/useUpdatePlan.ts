import { keepPreviousData, skipToken, type UseQueryResult } from '@tanstack/react-query';
import { pgp } from '@/components/key/pgp';
import { useKeyserverCopy } from '@/components/key/useKeyserverCopy';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import type { KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import { planUpdate, type UpdatePlan, type UpdateRequest } from '@/lib/publish/planUpdate';
import { readPayload } from '@/lib/registry/readPayload';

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
