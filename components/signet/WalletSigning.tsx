import { useRef, type ReactNode } from 'react';
import { useKnownKey } from '@/components/key/useKnownKey';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Live, Notice } from '@/components/ui/Notice';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useChainClient } from '@/components/ui/useChainClient';
import { tasks, useTask } from '@/components/ui/useTask';
import { loadWallet } from '@/components/wallet/loadWallet';
import { useWalletAction } from '@/components/wallet/useWalletAction';
import { adviceForDoubts } from '@/lib/identity/advice';
import { statusOfKey } from '@/lib/identity/status';
import type { Advice } from '@/lib/text/advice';
import { walletStatement } from '@/lib/text/statements';
import { assertWalletIsOn } from '@/lib/wallet/assertWalletIsOn';
import { isContractAccount, NO_SIGNATURE } from '@/lib/wallet/checkWalletSignature';
import { hexSchema } from '@/lib/wallet/hexSchemas';
import { KEY_BARRED } from '@/lib/write/advice/adviceForRefusal';
import { Back } from './StepButtons';
import type { StepProps } from './useDraft';
import { useWalletSignature } from './useWalletSignature';

const INVALID: Advice = {
  cause: 'The signature that your wallet gave is not this account’s signature of that message.',
  cure: 'Check that the wallet, and any hardware device behind it, is on the account shown above. Then sign again.',
};

export function WalletSigning({
  account,
  draft,
  dispatch,
  fingerprint,
}: StepProps & { fingerprint: string }): ReactNode {
  const settings = useSettings();
  const message = walletStatement(fingerprint);
  const { data: check, isPending, refetch } = useWalletSignature(draft);
  // An early word only: the same check comes again before the wallet is asked to send.
  const known = useKnownKey(fingerprint).known.data;
  const { doubts = [], barred = false } = known ? statusOfKey(known, account.address) : {};

  const chain = useChainClient();
  const { data: isContract } = useTask({
    queryKey: ['chain', 'isContract', account.address],
    queryFn: () => isContractAccount(chain, account.address),
  });
  const wentOn = useRef(false);

  function goOnUnsigned(): void {
    wentOn.current = true;
    const { address } = account;
    dispatch({ type: 'walletSigned', address, fingerprint, signature: NO_SIGNATURE });
    dispatch({ type: 'moved', step: 'signature' });
  }

  const signing = useWalletAction(async () => {
    const { client } = await loadWallet(settings);
    await assertWalletIsOn(client, account);
    const signature = hexSchema.safeParse(
      await client.signMessage({ account: account.address, message }),
    ).data;
    if (!signature) return INVALID;
    // A co-signer may answer hours later, and must not change a claim that is under review.
    if (wentOn.current) return undefined;
    dispatch({ type: 'walletSigned', address: account.address, fingerprint, signature });
    // The same signature may pass now where it failed before, once a smart wallet is deployed.
    await tasks.invalidateQueries({ queryKey: ['walletSignature'] });
    return undefined;
  });

  const verified = check === 'plain' || check === 'contract';
  const signed = verified || check === 'absent';
  return (
    <div className="stack">
      <div className="stack tight">
        <h2>Sign for it with your wallet</h2>
        <p className="muted">
          Your wallet will show this message. Signing it is free, and publishes nothing.
        </p>
      </div>
      <CodeBlock label="Message" text={message} />
      <Live>
        {barred && <AdviceNotice advice={KEY_BARRED} />}
        {!barred && doubts.length > 0 && (
          <AdviceNotice tone="warn" advice={adviceForDoubts(doubts)} />
        )}
        {signing.busy && <Notice tone="busy" title="Confirm the message in your wallet." />}
        {signing.advice && <AdviceNotice advice={signing.advice} />}
        {!signing.busy && !signing.advice && check === 'invalid' && (
          <AdviceNotice advice={INVALID} />
        )}
        {check === 'unreachable' && <ChainFailed onRetry={refetch} />}
        {verified && <Notice tone="ok" title="Your wallet’s signature checks out." />}
        {check === 'absent' && (
          <Notice
            tone="info"
            title="There is no wallet signature, as is usual for a Safe or other shared wallet."
          >
            <p>
              You can go on: publishing from this address proves that it is yours.{' '}
              <Button variant="link" busy={signing.busy} onClick={signing.run}>
                Ask the wallet again
              </Button>
            </p>
          </Notice>
        )}
      </Live>
      <div className="row">
        {/* One button for both, so that the focus stays on it. */}
        <Button
          variant="primary"
          disabled={barred}
          busy={!signed && (signing.busy || isPending)}
          onClick={signed ? () => dispatch({ type: 'moved', step: 'signature' }) : signing.run}
        >
          {signed ? 'Continue' : 'Sign with Wallet'}
        </Button>
        <Back to="connect" dispatch={dispatch} />
      </div>
      {isContract && !signed && !barred && (
        <p className="muted small">
          Is a co-signer away? This signature only goes in your attestation file: publishing proves
          the address without it.{' '}
          <Button variant="link" onClick={goOnUnsigned}>
            Go on without a signature
          </Button>
        </p>
      )}
    </div>
  );
}
