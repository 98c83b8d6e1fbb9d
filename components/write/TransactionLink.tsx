import type { ReactNode } from 'react';
import type { Address, Hex } from 'viem';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { useSettings } from '@/components/ui/SettingsProvider';

/** With no `hash` known to be real, the account's page stands in: a Safe's hash makes a dead link. */
export function TransactionLink({ hash, address }: { hash?: Hex; address: Address }): ReactNode {
  const { explorerUrl } = useSettings().network;
  if (!explorerUrl) {
    return (
      hash && (
        <p className="muted small">
          Transaction <code>{hash}</code>
        </p>
      )
    );
  }
  return (
    <p>
      <ExternalLink href={hash ? `${explorerUrl}/tx/${hash}` : `${explorerUrl}/address/${address}`}>
        {hash ? 'See the transaction on Etherscan' : 'See this account on Etherscan'}
      </ExternalLink>
    </p>
  );
}
