import type { ReactNode } from 'react';
import { ClaimTie } from '@/components/claim/ClaimTie';
import { ProofList } from '@/components/claim/ProofList';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { VerdictCard, VerdictNotice } from '@/components/ui/VerdictCard';
import { describeLapse, describeClaim } from '@/lib/identity/advice';
import { idOf } from '@/lib/registry/claim';
import type { SignatureReport } from '@/lib/verify/verifyPaste';

/** Whom the registry ties the signing key to: another question than whether the signature is good. */
export function SignerClaims({
  signature: { claims, finding, doubts },
}: {
  signature: SignatureReport;
}): ReactNode {
  if (!claims) {
    return (
      <VerdictNotice
        tone="unknown"
        title="Could not check for a claim"
        text="Ethereum could not be read, so neither the key’s owner nor a warning that it was stolen would show here. Verify again later."
      />
    );
  }
  const last = claims.at(-1);
  if (!last) {
    return (
      <VerdictNotice
        tone="info"
        title="No verified claim"
        text="Nothing ties this key to an Ethereum address. To be sure whose it is, ask the signer for their fingerprint, and compare it with the one above."
      />
    );
  }
  const verified = claims.filter((claim) => claim.status === 'good');
  const link = (
    <ButtonLink href={`/pgp/${last.fingerprint}`} variant="small">
      See this key in Scry
    </ButtonLink>
  );
  if (verified.length === 0) {
    const text = describeLapse(claims.find(({ state }) => state === 'active') ?? last);
    return (
      <VerdictNotice tone="warn" title="No verified claim" text={text}>
        {link}
      </VerdictNotice>
    );
  }
  // A green card under a signature in doubt would seem to vouch for it.
  if (finding.verdict !== 'verified' || doubts.length > 0) {
    const text = `${verified.map(({ owner }) => owner).join(' and ')} claimed the key. That does not make the signature good.`;
    return (
      <VerdictNotice tone="info" title="This key has a claim" text={text}>
        {link}
      </VerdictNotice>
    );
  }
  return verified.map((claim) => (
    <VerdictCard key={idOf(claim)} verdict={describeClaim(claim)}>
      <ClaimTie claim={claim} />
      <ProofList claim={claim} />
    </VerdictCard>
  ));
}
