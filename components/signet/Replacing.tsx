import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { Fingerprint } from '@/components/ui/Fingerprint';
import { Notice } from '@/components/ui/Notice';
import type { StepProps } from './useDraft';

export function Replacing({
  fingerprint,
  dispatch,
}: Pick<StepProps, 'dispatch'> & { fingerprint: string }): ReactNode {
  return (
    <Notice
      tone="info"
      title="The key that you claim now will replace this one, and take over its records:"
    >
      <Fingerprint fingerprint={fingerprint} />
      <p>
        <Button variant="link" onClick={() => dispatch({ type: 'replacing', claim: undefined })}>
          Keep both instead
        </Button>
      </p>
    </Notice>
  );
}
