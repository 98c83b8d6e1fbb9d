import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { Choice } from '@/components/ui/Choice';
import { useSettings } from '@/components/ui/SettingsProvider';
import type { AskWallet } from '@/lib/licence/present';
import {
  askTestWallet,
  TEST_LICENCE_NAMES,
  TEST_LICENCES,
  type TestLicenceName,
  testWalletUrl,
} from '@/lib/licence/testWallet';

type Props = {
  ready: boolean;
  busy: boolean;
  onPresent: (ask: AskWallet) => void;
  children: ReactNode;
};

/** Does a wallet app's part. On any network but the sandbox it shows nothing. */
export function TestWallet({ ready, busy, onPresent, children }: Props): ReactNode {
  const url = testWalletUrl(useSettings());
  const [chosen, choose] = useState<TestLicenceName>('first');
  if (!url) return null;
  return (
    <section className="card stack">
      <h2>The sandbox’s test wallet app</h2>
      <fieldset className="stack tight">
        <legend className="muted">
          The sandbox takes no real licence. Tick the box above, and present one of these.
        </legend>
        {TEST_LICENCE_NAMES.map((name) => (
          <Choice
            key={name}
            group="licence"
            checked={name === chosen}
            onChange={() => choose(name)}
          >
            {TEST_LICENCES[name]}
          </Choice>
        ))}
      </fieldset>
      {children}
      <div className="row">
        <Button
          disabled={!ready && !busy}
          busy={busy}
          onClick={() => onPresent((requests) => askTestWallet(url, chosen, requests))}
        >
          Present the test licence
        </Button>
      </div>
    </section>
  );
}
