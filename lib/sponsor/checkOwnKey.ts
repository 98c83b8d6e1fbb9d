import { findFingerprints } from '@/lib/paste/findFingerprints';
import type { Advice } from '@/lib/text/advice';
import { NOT_OWN } from './advice';

/** `named` when the fingerprint was given alone, which does not show where the person read it. */
export type OwnKeyCheck = { is: 'own' | 'named' } | { advice: Advice };

/** Whether what a person's gpg listed shows that a key is theirs, and not only that they hold a copy. */
export function checkOwnKey(listing: string, fingerprint: string): OwnKeyCheck {
  if (listing.replace(/\s/g, '').toUpperCase() === fingerprint) return { is: 'named' };
  const { keys, advice } = findFingerprints(listing);
  if (advice) return { advice };
  const listed = keys.find((key) => key.fingerprint === fingerprint);
  if (!listed) return { advice: NOT_OWN.missing };
  return listed.own ? { is: 'own' } : { advice: NOT_OWN.public };
}
