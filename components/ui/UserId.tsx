import type { ReactNode } from 'react';
import { Untrusted } from './Untrusted';

/** A key's "Name <email>", whole, with the name in bold. */
export function UserId({ text }: { text: string }): ReactNode {
  const email = text.indexOf(' <');
  return (
    <span>
      <strong>
        <Untrusted text={email < 0 ? text : text.slice(0, email)} />
      </strong>
      {email >= 0 && <Untrusted text={text.slice(email)} />}
    </span>
  );
}
