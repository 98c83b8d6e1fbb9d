import { skipToken } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { pgp } from '@/components/key/pgp';
import { Action } from '@/components/ui/Actions';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { download } from '@/components/ui/DownloadButton';
import { useTask } from '@/components/ui/useTask';
import { type AttestationFacts, buildAttestation } from '@/lib/attestation/attestationFile';
import { armor } from '@/lib/packets/armor';
import { activeClaim } from '@/lib/registry/claim';
import type { WalletSignatureCheck } from '@/lib/wallet/checkWalletSignature';
import type { Draft } from '@/lib/wizard/draft';
import { walletSignatureOf } from '@/lib/wizard/reduceDraft';
import { useWalletSignature } from './useWalletSignature';

type Armored = AttestationFacts['armored'];
type Check = WalletSignatureCheck | 'unsigned' | undefined;

function fileOf(
  draft: Draft,
  { armored, check, createdAt }: { armored: Armored; check: Check; createdAt: Date },
): { fileName: string; text: string } {
  const { address, chainId, fingerprint = '' } = draft;
  const attestation = buildAttestation({
    address,
    chainId,
    fingerprint,
    walletSignature: walletSignatureOf(draft) ?? null,
    contractWallet: check && check !== 'plain',
    armored,
    createdAt,
  });
  return {
    fileName: `signet-${fingerprint.slice(-16)}.json`,
    text: `${JSON.stringify(attestation, null, 2)}\n`,
  };
}

function purposeOf(check: Check): string {
  return check === 'plain'
    ? 'This file holds both signatures, so anyone you give it to can check them, even offline.'
    : 'With this file, anyone can check your key’s signature, even offline. Your wallet’s side can only be checked on Ethereum.';
}

/** The file for a claim that is still to be published. */
export function AttestationFile({ draft, armored }: { draft: Draft; armored: Armored }): ReactNode {
  const [createdAt] = useState(() => new Date());
  const check = useWalletSignature(draft).data;
  return (
    <section className="stack tight">
      <h2>A copy to keep, if you like</h2>
      <p className="muted small">{purposeOf(check)}</p>
      <CodeBlock label="Attestation file" {...fileOf(draft, { armored, check, createdAt })} />
    </section>
  );
}

/** The file for a published claim. It is made from the stored bytes, so it holds nothing that was kept back. */
export function DownloadAttestation({ draft }: { draft: Draft }): ReactNode {
  const { address, fingerprint = '' } = draft;
  const check = useWalletSignature(draft).data;
  const claim = activeClaim(useOwnClaims(address).data, address, fingerprint);
  const { data: signature } = useTask({
    queryKey: ['clearsigned', address, claim?.index],
    queryFn: claim?.details
      ? async () => (await pgp.toClearsigned(claim.stored.signature, address)) ?? null
      : skipToken,
    gcTime: 0,
  });
  if (!claim?.details || !signature) return null;

  const key = armor('PUBLIC KEY BLOCK', claim.stored.key, claim.details.key.version);
  function save(armored: Armored): void {
    const { fileName, text } = fileOf(draft, { armored, check, createdAt: new Date() });
    download(fileName, text);
  }
  return (
    <Action name="Download the attestation file" onClick={() => save({ signature, key })}>
      {purposeOf(check)}
    </Action>
  );
}
