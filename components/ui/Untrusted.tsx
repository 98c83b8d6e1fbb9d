import type { ReactNode } from 'react';
import { visibleText } from '@/lib/text/visibleText';

/** Text from a key, the chain or a service. It can neither hide nor turn its neighbours round. */
export function Untrusted({ text }: { text: string }): ReactNode {
  return <bdi>{visibleText(text)}</bdi>;
}
