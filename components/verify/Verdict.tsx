import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { visibleText } from '@/lib/text/visibleText';
import type { Wording } from '@/lib/verify/describeSignature';

export function Verdict({ tone, title, text }: Wording): ReactNode {
  return (
    <Notice tone={tone} title={title}>
      <p>{visibleText(text)}</p>
    </Notice>
  );
}

export function KeyserverSilent(): ReactNode {
  return (
    <Verdict
      tone="warn"
      title="The keyserver gave no answer"
      text="If this key has been revoked there, that would not show here. Verify again later."
    />
  );
}
