import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import type { Hex } from 'viem';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { useSettings } from '@/components/ui/SettingsProvider';
import { ConnectButton } from '@/components/wallet/ConnectButton';
import { Connected } from '@/components/wallet/Connected';
import { WalletGate } from '@/components/wallet/WalletGate';
import { Price, useQuote } from '@/components/write/Price';
import { SendWrite } from '@/components/write/SendWrite';
import { WriteGate } from '@/components/write/WriteGate';
import { adviceForHandoff, WORDS_FOR_OP } from '@/lib/sponsor/advice';
import { carries, type Handoff, isPermission } from '@/lib/sponsor/handoff';
import type { Account } from '@/lib/wallet/account';
import type { Write } from '@/lib/write/write';
import { HandoffCard } from './HandoffCard';
import { Outcome } from './Outcome';
import { SendAsOwner } from './SendAsOwner';

type Props = { handoff: Handoff };

export function Offer({ handoff }: Props): ReactNode {
  const [landed, setLanded] = useState<{ payer: Account; hash?: Hex }>();
  if (landed) return <Outcome handoff={handoff} {...landed} />;
  const welcome = isPermission(handoff) ? (
    <HandoffCard handoff={handoff}>
      {({ write }) => (
        <>
          <FeeAhead write={write} />
          <ConnectButton />
        </>
      )}
    </HandoffCard>
  ) : (
    <ForOwnerAlone handoff={handoff}>
      <ConnectButton />
    </ForOwnerAlone>
  );
  return (
    <WalletGate welcome={welcome}>
      <Connected>
        {(payer) => (
          <WriteGate
            payer={payer}
            onLanded={(write, hash) => carries(handoff, write) && setLanded({ payer, hash })}
          >
            <Sending handoff={handoff} payer={payer} />
          </WriteGate>
        )}
      </Connected>
    </WalletGate>
  );
}

function Sending({ handoff, payer }: Props & { payer: Account }): ReactNode {
  const isOwner = payer.address.toLowerCase() === handoff.owner.toLowerCase();
  if (isPermission(handoff)) {
    return (
      <HandoffCard handoff={handoff}>
        {({ write }) => (
          <>
            <SendWrite request={{ write, payer }} label={WORDS_FOR_OP[handoff.op].pay} />
            {isOwner && (
              <p className="small">
                This is your own permission. You can{' '}
                <Link href="/manage#cancel" prefetch={false}>
                  cancel it
                </Link>
                .
              </p>
            )}
          </>
        )}
      </HandoffCard>
    );
  }
  return isOwner ? (
    <HandoffCard handoff={handoff}>
      {(reviewed) => <SendAsOwner {...reviewed} handoff={handoff} payer={payer} />}
    </HandoffCard>
  ) : (
    <ForOwnerAlone handoff={handoff}>
      <Notice tone="warn" title="Your wallet is on another account.">
        <p>
          If that address is yours, switch to it in your wallet. To pay for someone else, ask them
          for a link with a signed permission.
        </p>
      </Notice>
    </ForOwnerAlone>
  );
}

/** Nothing vouches for a hand-off with no permission, so nobody but its owner is shown it. */
function ForOwnerAlone({ handoff, children }: Props & { children: ReactNode }): ReactNode {
  const { network } = useSettings();
  return (
    <div className="stack loose">
      <PageHeading title={WORDS_FOR_OP[handoff.op].own} takesFocus>
        This link holds no permission, so only the wallet of <code>{handoff.owner}</code> can review
        and send it.
      </PageHeading>
      {handoff.network === network.name ? (
        children
      ) : (
        <AdviceNotice advice={adviceForHandoff({ state: 'other-chain' }, handoff, network)} />
      )}
    </div>
  );
}

/** The fee before any wallet is connected. It is the same whoever pays, so the owner stands in. */
function FeeAhead({ write }: { write: Write }): ReactNode {
  const { chainId } = useSettings().network;
  const quoted = useQuote({ write, payer: { address: write.owner, chainId } }).data;
  if (quoted && 'advice' in quoted) return <AdviceNotice advice={quoted.advice} />;
  return <Price quote={quoted?.quote} />;
}
