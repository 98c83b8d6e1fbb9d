import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { ReadBack } from '@/components/write/ReadBack';
import type { StepProps } from './useDraft';

export function DoneStep({ draft, dispatch }: StepProps): ReactNode {
  const { address, fingerprint = '', published } = draft;
  return (
    <div className="stack loose">
      <ReadBack address={address} fingerprint={fingerprint} hash={published?.hash} />
      <div className="row">
        <ButtonLink variant="primary" href={`/eth/${address}`}>
          See it in Scry
        </ButtonLink>
        <ButtonLink href={`/proofs#${fingerprint}`}>Add a proof</ButtonLink>
      </div>
      <div className="row">
        <Button variant="link" onClick={() => dispatch({ type: 'moved', step: 'review' })}>
          Get the attestation file
        </Button>
        <Button variant="link" onClick={() => dispatch({ type: 'restarted' })}>
          Start another claim
        </Button>
      </div>
    </div>
  );
}
