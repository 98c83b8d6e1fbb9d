import { useState, type ReactNode } from 'react';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { buildAttestation } from '@/lib/attestation/attestationFile';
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
      <h2>A copy to keep, if you like</h2>
      <p className="muted small">
        {check === 'plain'
          ? 'This file holds both signatures, so anyone you give it to can check them, even offline.'
          : 'With this file, anyone can check your key’s signature, even offline. Your wallet’s side can only be checked on Ethereum.'}
      </p>
      <CodeBlock
        label="Attestation file"
        text={`${JSON.stringify(attestation, null, 2)}\n`}
        fileName={`signet-${fingerprint.slice(-16)}.json`}
      />
    </section>
  );
}
