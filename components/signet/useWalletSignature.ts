import type { UseQueryResult } from '@tanstack/react-query';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { walletStatement } from '@/lib/text/statements';
import { checkWalletSignature, type WalletSignatureCheck } from '@/lib/wallet/checkWalletSignature';
import type { Draft } from '@/lib/wizard/draft';
import { walletSignatureOf } from '@/lib/wizard/reduceDraft';

/** Checks the draft's wallet signature, whether it was just made or was read back from storage. */
export function useWalletSignature(
  draft: Draft,
): UseQueryResult<WalletSignatureCheck | 'unsigned'> {
  const client = useChainClient();
  const { address, fingerprint } = draft;
  const signature = walletSignatureOf(draft);
  return useTask({
    queryKey: ['walletSignature', address, fingerprint, signature],
    queryFn: () =>
      fingerprint && signature
        ? checkWalletSignature(client, {
            address,
            message: walletStatement(fingerprint),
            signature,
          })
        : 'unsigned',
  });
}
