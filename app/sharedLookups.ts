import { createFind } from '@/lib/server/createFind';
import { SharedLookups } from '@/lib/server/SharedLookups';
import { parseServerSettings } from '@/lib/settings/parseSettings';

// Next bundles each route apart, so a variable of this module might exist once for each.
const shared = globalThis as { signetLookups?: SharedLookups };

/** The process's one cache and one cap on lookups. */
export function sharedLookups(): SharedLookups {
  return (shared.signetLookups ??= new SharedLookups(
    createFind(parseServerSettings(process.env), console.error),
  ));
}
