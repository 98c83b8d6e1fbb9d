import { lazy, useMemo, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { PasteField } from '@/components/ui/PasteField';
import { ConnectButton } from '@/components/wallet/ConnectButton';
import { WalletGate } from '@/components/wallet/WalletGate';
import { listFingerprints } from '@/lib/commands/gpgCommands';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { KeyOptions } from './KeyOptions';

const ClaimedKeys = lazy(async () => ({ default: (await import('./ClaimedKeys')).ClaimedKeys }));

export function WhichKey(): ReactNode {
  const [listing, setListing] = useState('');
  const { keys, advice } = useMemo(() => findFingerprints(listing), [listing]);
  const problem = listing.trim() ? advice : undefined;
  return (
    <>
      <section className="stack">
        <h2>Pick a key that you have claimed</h2>
        <WalletGate welcome={<ConnectButton />}>
          <ClaimedKeys />
        </WalletGate>
      </section>
      <section className="stack">
        <h2>Or name any key of yours</h2>
        <p>Run this in a terminal, and paste what it prints. You need no wallet for this.</p>
        <CommandBlock command={listFingerprints()} />
        <PasteField
          label="gpg --fingerprint output"
          value={listing}
          rows={4}
          invalid={problem !== undefined}
          onChange={setListing}
        >
          {problem && <AdviceNotice advice={problem} />}
          {keys.length > 0 && (
            <KeyOptions
              keys={keys.map(({ fingerprint, userIds }) => ({ fingerprint, name: userIds[0] }))}
            />
          )}
        </PasteField>
      </section>
    </>
  );
}
