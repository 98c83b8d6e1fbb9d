import { useEffect, type ReactNode } from 'react';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { Button } from '@/components/ui/Button';
import { KeyLine } from '@/components/ui/KeyLine';
import { Notice } from '@/components/ui/Notice';
import type { StepProps } from './useDraft';

type Props = StepProps & { replaces: NonNullable<StepProps['draft']['replaces']> };

export function Replacing({
  account,
  dispatch,
  replaces: { index, fingerprint },
}: Props): ReactNode {
  const ended = useOwnClaims(account.address).data?.some(
    (claim) => claim.index === index && claim.state !== 'active',
  );
  // A claim that has ended since cannot be replaced, so the new one simply stands alone.
  useEffect(() => {
    if (ended) dispatch({ type: 'replacing', claim: undefined });
  }, [ended, dispatch]);
  return (
    <Notice
      tone="info"
      title="The key that you claim now will replace this one, and take over its records:"
    >
      <KeyLine fingerprint={fingerprint} />
      <p>
        <Button variant="link" onClick={() => dispatch({ type: 'replacing', claim: undefined })}>
          Keep both instead
        </Button>
      </p>
    </Notice>
  );
}
