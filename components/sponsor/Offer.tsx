import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import type { Hex } from 'viem';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { ConnectButton } from '@/components/wallet/ConnectButton';
import { Connected } from '@/components/wallet/Connected';
import { WalletGate } from '@/components/wallet/WalletGate';
import { Price, useQuote } from '@/components/write/Price';
import { ReadBack } from '@/components/write/ReadBack';
import { SendWrite } from '@/components/write/SendWrite';
import { WriteGate } from '@/components/write/WriteGate';
import { writeOf, type Permission } from '@/lib/sponsor/permission';
import { PermissionCard } from './PermissionCard';

export function Offer({ permission }: { permission: Permission }): ReactNode {
  const { owner, fingerprint } = permission;
  const write = writeOf(permission);
  const [paid, setPaid] = useState<{ hash?: Hex }>();

  if (paid) return <ReadBack address={owner} fingerprint={fingerprint} hash={paid.hash} />;
  return (
    <WalletGate
      welcome={
        <PermissionCard permission={permission}>
          <FeeAhead permission={permission} />
          <ConnectButton />
        </PermissionCard>
      }
    >
      <Connected>
        {(payer) => (
          <WriteGate
            payer={payer}
            onLanded={(landed, hash) =>
              'key' in landed &&
              landed.owner === owner &&
              landed.key === write.key &&
              setPaid({ hash })
            }
          >
            <PermissionCard permission={permission}>
              <SendWrite request={{ write, payer }} label="Pay and publish" />
              {payer.address === owner && (
                <p className="small">
                  This is your own permission. You can{' '}
                  <Link href="/manage#cancel" prefetch={false}>
                    cancel it
                  </Link>
                  .
                </p>
              )}
            </PermissionCard>
          </WriteGate>
        )}
      </Connected>
    </WalletGate>
  );
}

/** The fee before any wallet is connected. It is the same whoever pays, so the owner stands in. */
function FeeAhead({ permission }: { permission: Permission }): ReactNode {
  const { owner: address, chainId } = permission;
  const quoted = useQuote({ write: writeOf(permission), payer: { address, chainId } }).data;
  if (quoted && 'advice' in quoted) return <AdviceNotice advice={quoted.advice} />;
  return <Price quote={quoted?.quote} />;
}
