import type { ReactNode } from 'react';
import { Action, Actions } from '@/components/ui/Actions';
import { ReadBack } from '@/components/write/ReadBack';
import { TokenAction } from '@/components/write/TokenAction';
import { DownloadAttestation } from './AttestationFile';
import type { StepProps } from './useDraft';

export function DoneStep({ draft, dispatch }: StepProps): ReactNode {
  const { address, fingerprint = '', published } = draft;
  return (
    <div className="stack loose">
      <ReadBack address={address} fingerprint={fingerprint} hash={published?.hash} />
      <Actions>
        {!draft.isSample && (
          <Action name="Add a proof" href={`/proofs#${fingerprint}`}>
            Show that a domain or an account elsewhere is yours too.
          </Action>
        )}
        <TokenAction />
        <DownloadAttestation draft={draft} />
        <Action name="Start another claim" onClick={() => dispatch({ type: 'restarted' })}>
          Tie one more key to this address.
        </Action>
      </Actions>
    </div>
  );
}
