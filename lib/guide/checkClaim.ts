import { describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { isMarkedCompromised } from '@/lib/verify/advice/describeSignature';
import { ok, PAGES, todo, unknown, type StepResult } from './check';

/** `claims` are those that the key really made, or nothing when the registry could not be read. */
export function checkClaim(claims: readonly CheckedClaim[] | undefined): StepResult {
  if (!claims) return unknown('The registry could not be read. Try again later.');
  const verified = claims.filter((claim) => claim.verified);
  const doubted = verified.map(describeClaim).find(({ tone }) => tone !== 'ok');
  if (doubted) return unknown(doubted.text);
  if (verified.length > 0) {
    const owners = verified.map(({ owner }) => owner).join(' and ');
    const note = verified.some(({ details }) => details?.storedCopyBehind)
      ? ' The copy stored on chain is behind the keyserver’s: update it on the Manage page.'
      : '';
    return ok(
      `${owners} ${verified.length > 1 ? 'each have' : 'has'} a verified claim on this key.${note}`,
    );
  }
  const active = claims.find(({ state }) => state === 'active');
  const last = active ?? claims.at(-1);
  if (!last) {
    const message = 'No address has a verified claim on this key. Make one with your wallet.';
    return { ...todo(message), page: PAGES.wizard };
  }
  const message = `The claim by ${last.owner} no longer holds. ${describeClaim(last).text}`;
  if (isMarkedCompromised(claims) || claims.some(({ details }) => details?.key.revoked)) {
    return todo(`${message} No claim on this key can verify again: claim a new key.`);
  }
  return { ...todo(message), page: active ? PAGES.manage : PAGES.wizard };
}
