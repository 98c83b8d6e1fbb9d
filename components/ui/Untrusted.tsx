import { Fragment, type ReactNode } from 'react';
import { visibleText } from '@/lib/text/visibleText';

/** Text from a key, the chain or a service. It can neither hide nor turn its neighbours round. */
export function Untrusted({ text }: { text: string }): ReactNode {
  return <bdi>{visibleText(text)}</bdi>;
}

/** A key's "Name <email>", whole, with the name in bold. */
export function UserIdText({ text }: { text: string }): ReactNode {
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

/** The same, with its line breaks. */
export function UntrustedLines({ text }: { text: string }): ReactNode {
  return text.split(/\r?\n/).map((line, at) => (
    <Fragment key={at}>
      {at > 0 && <br />}
      <Untrusted text={line} />
    </Fragment>
  ));
}
