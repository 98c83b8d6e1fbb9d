import { useMemo } from 'react';
import { browserStore, useSaved } from '@/components/ui/browserStore';
import { isPermission, type Permission } from '@/lib/sponsor/handoff';
import { toFragment } from '@/lib/sponsor/handoffFormat';
import { parseHandoff } from '@/lib/sponsor/parseHandoff';
import { type Account, storageKey } from '@/lib/wallet/account';

/** Where the permission that was signed last is kept, so that it outlasts a reload. */
export type LinkSlot = { permission?: Permission; keep: (permission?: Permission) => void };

/** A slot over text that is saved elsewhere, as a link's fragment. */
export function useSlotIn(link: string | undefined, save: (link?: string) => void): LinkSlot {
  const permission = useMemo(() => {
    const parsed = parseHandoff(link ?? '');
    return 'handoff' in parsed && isPermission(parsed.handoff) ? parsed.handoff : undefined;
  }, [link]);
  return { permission, keep: (next) => save(next && toFragment(next)) };
}

/** The account's slot for every write but the wizard's, which its draft keeps. */
export function useLinkSlot(account: Account): LinkSlot {
  const key = storageKey('link', account);
  return useSlotIn(useSaved(key) ?? undefined, (link) => browserStore.set(key, link ?? null));
}
