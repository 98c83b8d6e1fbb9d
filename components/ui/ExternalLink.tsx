import type { ReactNode } from 'react';
import { Icon } from './Icon';

export function ExternalLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <a href={href} target="_blank" rel="noreferrer">
      {children}
      {/* Together, the joiner and the span keep the icon on the line of the last word. */}
      <span className="unbroken">
        {'\u2060'}
        <Icon name="external" />
      </span>
      <span className="visually-hidden"> (opens a new tab)</span>
    </a>
  );
}
