import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { useSettings } from '@/components/ui/SettingsProvider';

/** Where to go after a write. An app that a command serves stops with it, so its links would be dead. */
export function OnwardLink({ href, children }: { href: string; children: string }): ReactNode {
  return useSettings().forOneWrite ? (
    <p>You can close this tab, and go back to your terminal.</p>
  ) : (
    <ButtonLink variant="primary" href={href}>
      {children}
    </ButtonLink>
  );
}
