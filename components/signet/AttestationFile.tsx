import { useState, type ReactNode } from 'react';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { buildAttestation } from '@/lib/claim/attestationFile';
import type { Draft } from '@/lib/wizard/draft';
import { walletSignatureOf } from '@/lib/wizard/reduceDraft';
import { useWalletSignature } from './useWalletSignature';

export function AttestationFile({
  draft,
  armored,
}: {
  draft: Draft;
  armored: { signature: string; key: string };
}): ReactNode {
  const { address, chainId, fingerprint = '' } = draft;
  const [createdAt] = useState(() => new Date());
  const check = useWalletSignature(draft).data;
  const attestation = buildAttestation({
    address,
    chainId,
    fingerprint,
    walletSignature: walletSignatureOf(draft) ?? null,
    contractWallet: check && check !== 'plain',
    armored,
    createdAt,
  });
  return (
    <section className="stack tight">
      <h2>Your copy</h2>
      <p className="muted small">
        {check === 'plain'
          ? 'This file holds both signatures, so it proves the claim with no network. Keeping it is optional.'
          : 'This file proves your key’s side of the claim with no network. Your wallet’s side needs the chain.'}
      </p>
      <CodeBlock
        label="Attestation file"
        text={`${JSON.stringify(attestation, null, 2)}\n`}
        fileName={`signet-${fingerprint.slice(-16)}.json`}
      />
    </section>
  );
}
