'use client';

import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import { useSettings } from '@/components/ui/SettingsProvider';
import type { Check } from '@/lib/guide/check';
import { EXAMPLE_FINGERPRINT, guideSteps } from '@/lib/guide/guideSteps';
import { pitfalls } from '@/lib/guide/pitfalls';
import type { ProviderSetup } from '@/lib/guide/providerSetups';
import { Topics } from './Passages';
import { StepSection } from './StepSection';

const KeyCheck = lazy(async () => ({ default: (await import('./KeyCheck')).KeyCheck }));

/** The key that was pasted, and its checks once they are in. */
export type CheckedSteps = { fingerprint?: string; checks?: Check[] };

export function Guide({ providers }: { providers: ProviderSetup[] }): ReactNode {
  const settings = useSettings();
  const [listing, setListing] = useState('');
  const [{ fingerprint = EXAMPLE_FINGERPRINT, checks }, setProgress] = useState<CheckedSteps>({});
  const steps = guideSteps(fingerprint, settings);
  const setups = providers.map((each) => ({
    ...each,
    text: each.text.replace(EXAMPLE_FINGERPRINT, fingerprint),
  }));
  return (
    <div className="stack loose">
      <PageHeading title="Getting ready">
        Five steps to a PGP key that is tied to your Ethereum address and your accounts. Once you
        have a key, paste its fingerprint here: the steps tick themselves off, and the commands are
        filled in.
      </PageHeading>
      <PasteField
        label="Your key’s fingerprint"
        placeholder="40 letters and digits. Step 2 shows where to find them."
        value={listing}
        rows={2}
        onChange={setListing}
      >
        {listing.trim() && (
          <Suspense fallback={<Notice tone="busy" title="Checking…" />}>
            <KeyCheck listing={listing} steps={steps} onProgress={setProgress} />
          </Suspense>
        )}
      </PasteField>
      <ol className="stack plain-list">
        {steps.map((step, at) => (
          <StepSection
            key={step.id}
            step={step}
            number={at + 1}
            check={checks?.[at]}
            providers={setups}
          />
        ))}
      </ol>
      <section id="pitfalls" className="stack">
        <h2>If something goes wrong</h2>
        <Topics topics={pitfalls(fingerprint, settings)} />
      </section>
      <p className="muted small">
        In a terminal, <code>signet doctor</code> runs these checks against your own gpg. If an AI
        agent is helping you, give it <a href="/llms.txt">llms.txt</a>.
      </p>
    </div>
  );
}
