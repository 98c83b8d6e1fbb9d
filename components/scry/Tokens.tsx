import type { ReactNode } from 'react';
import { AddressText } from '@/components/ui/Fingerprint';
import { Notice } from '@/components/ui/Notice';
import { Sentence } from '@/components/ui/Sentence';
import type { Identity } from '@/lib/identity/identity';
import { describeToken, TOKEN_UNREAD } from '@/lib/token/advice';

/** Outside every claim's card, since a claim's verdict does not cover them. */
export function Tokens({ tokens }: { tokens: Identity['licences'] }): ReactNode {
  if (tokens === null) return <p className="muted small">{TOKEN_UNREAD}</p>;
  return tokens?.map((token) => {
    const { tone, title, text } = describeToken(token);
    return (
      <Notice key={token.owner} tone={tone} title={title}>
        <p>
          <AddressText address={token.owner} />
        </p>
        <p>
          <Sentence text={text} />
        </p>
      </Notice>
    );
  });
}
