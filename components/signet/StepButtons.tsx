import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import type { Step } from '@/lib/wizard/draft';
import type { StepProps } from './useDraft';

type Props = { to: Step; dispatch: StepProps['dispatch']; disabled?: boolean };

export function Continue({ to, dispatch, disabled }: Props): ReactNode {
  return (
    <Button
      variant="primary"
      disabled={disabled}
      onClick={() => dispatch({ type: 'moved', step: to })}
    >
      Continue
    </Button>
  );
}

export function Back({ to, dispatch }: Props): ReactNode {
  return <Button onClick={() => dispatch({ type: 'moved', step: to })}>Back</Button>;
}
