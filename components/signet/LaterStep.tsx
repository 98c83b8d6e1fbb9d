import type { ReactNode } from 'react';
import { DoneStep } from './DoneStep';
import { ReviewStep } from './ReviewStep';
import { SignatureStep } from './SignatureStep';
import type { StepProps } from './useDraft';

/** The steps after the wallet has signed. Their code is fetched while the person takes the first two. */
export function LaterStep(props: StepProps): ReactNode {
  if (props.draft.step === 'signature') return <SignatureStep {...props} />;
  return props.draft.step === 'review' ? <ReviewStep {...props} /> : <DoneStep {...props} />;
}
