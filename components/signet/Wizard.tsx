import { useEffect, type ComponentType, type ReactNode } from 'react';
import { startPgp } from '@/components/key/pgp';
import { loadedLater } from '@/components/ui/loadedLater';
import { Notice } from '@/components/ui/Notice';
import { Connected } from '@/components/wallet/Connected';
import { WriteGate } from '@/components/write/WriteGate';
import type { Account } from '@/lib/wallet/account';
import type { Step } from '@/lib/wizard/draft';
import { ConnectStep } from './ConnectStep';
import { FingerprintStep } from './FingerprintStep';
import { Replacing } from './Replacing';
import { StepList } from './StepList';
import { useDraft, type StepProps } from './useDraft';

const LaterStep = loadedLater(
  async () => (await import('./LaterStep')).LaterStep,
  <Notice tone="busy" title="Loading…" />,
);

const SCREENS: Record<Step, ComponentType<StepProps>> = {
  connect: ConnectStep,
  fingerprint: FingerprintStep,
  signature: LaterStep,
  review: LaterStep,
  done: LaterStep,
};

export function Wizard(): ReactNode {
  useEffect(() => {
    // In the order of their use. A failure to download shows then.
    import('@/lib/registry/signatureActions').catch(() => undefined);
    LaterStep.preload();
    startPgp();
  }, []);
  return <Connected>{(account) => <Steps account={account} />}</Connected>;
}

function Steps({ account }: { account: Account }): ReactNode {
  const { damaged, lasts, ...props } = useDraft(account);
  const Screen = SCREENS[props.draft.step];
  return (
    <>
      <StepList current={props.draft.step} />
      {damaged && (
        <Notice tone="warn" title="The draft saved in this browser could not be read.">
          <p>You start afresh. Claims that are already published are not affected.</p>
        </Notice>
      )}
      {!lasts && (
        <Notice
          tone="warn"
          title="This browser’s storage is full or turned off, so your draft is not saved."
        >
          <p>You can carry on, as long as you do not reload or close this page.</p>
        </Notice>
      )}
      {props.draft.replaces && <Replacing {...props} replaces={props.draft.replaces} />}
      <WriteGate
        payer={account}
        onLanded={(write, hash) => {
          if ('key' in write && write.owner === account.address) {
            props.dispatch({ type: 'published', fingerprint: write.fingerprint, hash });
          }
        }}
      >
        <Screen {...props} />
      </WriteGate>
    </>
  );
}
