import Link from 'next/link';
import { useMemo, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { KeyLine } from '@/components/ui/KeyLine';
import { PageHeading } from '@/components/ui/PageHeading';
import { PasteField } from '@/components/ui/PasteField';
import { listFingerprints } from '@/lib/commands/gpgCommands';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { KeyPicker } from './KeyPicker';
import { SampleKeyOffer } from './SampleKeyOffer';
import { Back } from './StepButtons';
import type { StepProps } from './useDraft';
import { WalletSigning } from './WalletSigning';

const EXAMPLE = `sec   ed25519 …
      XXXX XXXX XXXX XXXX …
uid   Your Name <you@example.org>`;

export function FingerprintStep(props: StepProps): ReactNode {
  const { draft, dispatch } = props;
  const { keys, advice } = useMemo(() => findFingerprints(draft.listing), [draft.listing]);
  const problem = draft.listing.trim() ? advice : undefined;
  const [only] = keys.length === 1 ? keys : [];
  return (
    <div className="stack loose">
      <PageHeading title="Name your key by its fingerprint" takesFocus>
        A fingerprint is a key’s unique ID. Run this command in a terminal to list your own keys,
        and paste all that it prints.
      </PageHeading>
      <div className="stack tight">
        <CommandBlock command={listFingerprints()} />
        <p className="muted small">
          It prints no secret. If it prints nothing at all, this computer holds no key of yours.{' '}
          <Link href="/guide" prefetch={false}>
            The guide
          </Link>{' '}
          helps you make one.
        </p>
      </div>
      <SampleKeyOffer {...props} />
      <PasteField
        label="gpg --fingerprint output"
        value={draft.listing}
        placeholder={EXAMPLE}
        rows={6}
        invalid={problem !== undefined}
        onChange={(text) => dispatch({ type: 'typed', field: 'listing', text })}
      >
        {problem && <AdviceNotice advice={problem} />}
        {only && (
          <div className="card">
            <KeyLine fingerprint={only.fingerprint} name={only.userIds[0]} />
          </div>
        )}
      </PasteField>
      {keys.length > 1 && (
        <KeyPicker
          keys={keys}
          chosen={draft.fingerprint}
          onChoose={(fingerprint) => dispatch({ type: 'keyChosen', fingerprint })}
        />
      )}
      {draft.fingerprint ? (
        <WalletSigning key={draft.fingerprint} {...props} fingerprint={draft.fingerprint} />
      ) : (
        <div className="row">
          <Button variant="primary" disabled>
            Sign with Wallet
          </Button>
          <Back to="connect" dispatch={dispatch} />
        </div>
      )}
    </div>
  );
}
