import { useState, type ReactNode } from 'react';
import type { Address } from 'viem';
import * as z from 'zod/mini';
import { Button } from '@/components/ui/Button';
import { Live, Status } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useStillShown } from '@/components/ui/useStillShown';
import type { StepProps } from './useDraft';

const sampleSchema = z.object({
  listing: z.string(),
  signedMessage: z.string(),
  publicKey: z.string(),
});

async function fetchSample(address: Address): Promise<z.infer<typeof sampleSchema>> {
  return sampleSchema.parse(await (await fetch(`/api/sample-key?address=${address}`)).json());
}

/** Does gpg's part of a claim with a throwaway key. On any network but the sandbox it shows nothing. */
export function SampleKeyOffer({ draft, dispatch }: StepProps): ReactNode {
  const { network } = useSettings();
  const [state, setState] = useState<'idle' | 'busy' | 'failed'>('idle');
  // What the person pastes in the meantime must not be overwritten.
  const isUntouched = useStillShown(draft.listing);

  async function fillIn(): Promise<void> {
    setState('busy');
    const sample = await fetchSample(draft.address).catch(() => undefined);
    setState(sample ? 'idle' : 'failed');
    if (sample && isUntouched()) dispatch({ type: 'sampled', ...sample });
  }

  if (network.name !== 'sandbox') return null;
  return (
    <div className="stack tight">
      <div className="row">
        <Button variant="small" busy={state === 'busy'} onClick={() => void fillIn()}>
          Use a sample key
        </Button>
        <span className="muted small">In the sandbox, you can go on with no gpg.</span>
      </div>
      <Live>
        {state === 'failed' && (
          <Status tone="error">
            The sandbox made no key. Check that it is still running, and try again.
          </Status>
        )}
        {draft.isSample && (
          <Status tone="info">A throwaway key has filled in this step and the next.</Status>
        )}
      </Live>
    </div>
  );
}
