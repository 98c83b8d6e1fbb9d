import type { ReactNode } from 'react';
import type { Address } from 'viem';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { Status } from '@/components/ui/Notice';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useWalletState } from '@/components/wallet/walletState';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { KeyOptions } from './KeyOptions';

export function ClaimedKeys(): ReactNode {
  const wallet = useWalletState();
  return wallet.status === 'connected' && <KeysOf owner={wallet.address} />;
}

function KeysOf({ owner }: { owner: Address }): ReactNode {
  const { data: claims, isError, refetch } = useOwnClaims(owner);
  if (!claims)
    return isError ? (
      <ChainFailed onRetry={refetch} />
    ) : (
      <Status tone="busy">Reading your claims…</Status>
    );
  const keys = claims
    .filter(({ state }) => state === 'active')
    .map(({ fingerprint, details }) => ({ fingerprint, name: nameOfKey(details?.key) }));
  return keys.length > 0 ? (
    <KeyOptions keys={keys} />
  ) : (
    <p className="muted">The connected address has no active claim.</p>
  );
}
