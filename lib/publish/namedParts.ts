import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { hasPassed } from '@/lib/pgp/selfSignatures';
import type { SubkeyPicks } from '@/lib/pgp/trimmedKey';

// The parts of a key that someone asks for in words, where there is no list to tick.

/** In full, or by an email that only it has. Never by a part: a name must not publish the email beside it. */
export function findUserId({ userIds }: KeyFacts, typed: string): string | undefined {
  const live = userIds.filter(({ revoked }) => !revoked);
  const wanted = typed.trim().normalize();
  const email = wanted.replace(/^<(.*)>$/, '$1').toLowerCase();
  const exact = live.filter(({ text }) => text.trim().normalize() === wanted);
  const [only, second] =
    exact.length > 0 ? exact : live.filter((each) => each.email?.toLowerCase() === email);
  return second ? undefined : only?.text;
}

/** Picks every valid authentication subkey. Gives nothing when no part of the key can log in. */
export function pickLoginSubkeys(key: KeyFacts, now: Date): SubkeyPicks | undefined {
  const valid = key.subkeys.filter(
    ({ usage, revoked, expiresAt }) =>
      usage.includes('authenticate') && !revoked && !hasPassed(expiresAt, now),
  );
  if (valid.length === 0 && !key.usage.includes('authenticate')) return undefined;
  return Object.fromEntries(valid.map(({ fingerprint }) => [fingerprint, true]));
}
