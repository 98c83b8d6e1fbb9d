import { useState, type ReactNode } from 'react';
import { pgp } from '@/components/key/pgp';
import { Button } from '@/components/ui/Button';
import { Live, Status } from '@/components/ui/Notice';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useStillShown } from '@/components/ui/useStillShown';
import { groupFingerprint } from '@/lib/text/format';
import { keyStatement } from '@/lib/text/statements';
import type { StepProps } from './useDraft';

const PERSON = { name: 'Sample Person', email: 'sample@example.org' };

/** Does gpg's part of a claim with a throwaway key. On any network but the sandbox it shows nothing. */
export function SampleKeyOffer({ draft, dispatch }: StepProps): ReactNode {
  const { network } = useSettings();
  const [state, setState] = useState<'idle' | 'busy' | 'failed'>('idle');
  // What the person pastes in the meantime must not be overwritten.
  const isUntouched = useStillShown(draft.listing);

  async function fillIn(): Promise<void> {
    setState('busy');
    const made = await pgp
      .signWithNewKey(PERSON, keyStatement(draft.address))
      .catch(() => undefined);
    setState(made ? 'idle' : 'failed');
    if (!made || !isUntouched()) return;
    const { fingerprint, signedMessage, publicKey } = made;
    const listing = [
      'sec   ed25519 [SC]',
      `      ${groupFingerprint(fingerprint)}`,
      `uid   ${PERSON.name} <${PERSON.email}>`,
    ].join('\n');
    dispatch({ type: 'sampled', listing, signedMessage, publicKey });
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
        {state === 'failed' && <PgpFailed onRetry={fillIn} />}
        {draft.isSample && (
          <Status tone="info">
            A throwaway key was made in this page, and has filled in this step and the next.
          </Status>
        )}
      </Live>
    </div>
  );
}
