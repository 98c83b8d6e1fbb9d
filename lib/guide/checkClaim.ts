import type { CheckedClaim } from '@/lib/identity/identity';
import { standingOf } from '@/lib/identity/wording';
import { ok, PAGES, todo, unknown, type Finding } from './check';

/** `claims` are those that the key really made, or nothing when the registry could not be read. */
export function checkClaim(claims: readonly CheckedClaim[] | undefined): Finding {
  if (!claims) return unknown('The registry could not be read. Try again later.');
  const verified = claims.filter((claim) => claim.verified);
  if (verified.length > 0) {
    const owners = verified.map(({ owner }) => owner).join(' and ');
    const note = verified.some(({ details }) => details?.storedCopyBehind)
      ? ` The copy stored on chain is behind the keyserver’s: update it at ${PAGES.manage.path}.`
      : '';
    return ok(`${owners} has a verified claim on this key.${note}`);
  }
  const active = claims.find(({ state }) => state === 'active');
  const last = active ?? claims.at(-1);
  if (!last) {
    const message = 'No address has a verified claim on this key. Make one with your wallet.';
    return { ...todo(message), page: PAGES.wizard };
  }
  const message = `The claim by ${last.owner} no longer holds. ${standingOf(last).text}`;
  return { ...todo(message), page: active ? PAGES.manage : PAGES.wizard };
}
