import type { ReactNode } from 'react';
import { ClaimCard } from '@/components/scry/ClaimCard';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { idOf } from '@/lib/identity/Findings';
import { standingOf } from '@/lib/identity/wording';
import type { SignatureReport } from '@/lib/verify/verifyPaste';
import { Verdict } from './Verdict';

type Props = { signature: SignatureReport; fingerprint: string; retry: () => void };

/** Whom the registry ties the signing key to: another question than whether the signature is good. */
export function SignerClaims({ signature, fingerprint, retry }: Props): ReactNode {
  return (
    <section className="stack">
      <h2>The signer’s claim</h2>
      <Claims signature={signature} retry={retry} />
      {!!signature.claims?.length && (
        <div className="row">
          <ButtonLink href={`/pgp/${fingerprint}`}>See this key in Scry</ButtonLink>
        </div>
      )}
    </section>
  );
}

function Claims({ signature: { claims, finding }, retry }: Omit<Props, 'fingerprint'>): ReactNode {
  if (!claims) {
    return (
      <Verdict
        tone="unknown"
        title="Could not check for a claim"
        text="The registry could not be read. Verify again later."
      />
    );
  }
  const verified = claims.filter((claim) => claim.verified);
  if (verified.length === 0) {
    const last = claims.at(-1);
    const text = last
      ? `The claim by ${last.owner} no longer holds. ${standingOf(last).text}`
      : 'Nothing on chain ties this key to an Ethereum address.';
    return <Verdict tone={last ? 'warn' : 'info'} title="No verified claim" text={text} />;
  }
  // A green card under a signature in doubt would seem to vouch for it.
  if (finding.verdict !== 'verified') {
    const text = `${verified.map(({ owner }) => owner).join(' and ')} claimed the key. That does not mend the signature.`;
    return <Verdict tone="info" title="This key has a claim" text={text} />;
  }
  return verified.map((claim) => (
    <ClaimCard key={idOf(claim)} claim={claim} settled finished retry={retry} />
  ));
}
