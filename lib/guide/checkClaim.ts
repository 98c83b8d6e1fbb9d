import { describeLapse } from '@/lib/identity/advice';
import type { KnownKey } from '@/lib/identity/readKey';
import { ok, PAGES, todo, unknown, type StepResult } from './check';
import { claimKey } from './guideSteps';

export function checkClaim(known: KnownKey): StepResult {
  const claims = known.claims?.filter(({ details }) => details);
  if (!claims) return unknown('The registry could not be read. Try again later.');
  const verified = claims.filter(({ status }) => status === 'good');
  if (verified.length > 0) {
    const owners = verified.map(({ owner }) => owner).join(' and ');
    const note = verified.some(({ details }) => details?.storedCopyBehind)
      ? ' The copy stored on chain is behind the keyserver’s: update it on the Manage page, or with "signet claim".'
      : '';
    return ok(
      `${owners} ${verified.length > 1 ? 'each have' : 'has'} a verified claim on this key.${note}`,
    );
  }
  const active = claims.find(({ state }) => state === 'active');
  const last = active ?? claims.at(-1);
  const orInTerminal = claimKey(known.fingerprint, active?.owner);
  if (!last) {
    const message = 'No address has a verified claim on this key. Make one with your wallet.';
    return { ...todo(message), page: PAGES.wizard, orInTerminal };
  }
  const message = describeLapse(last);
  if (last.status === 'doubtful' && !last.marked) return unknown(message);
  if (last.marked || last.details?.key.revoked) {
    return todo(`${message} No new claim on this key can get a green check: claim a new key.`);
  }
  return { ...todo(message), page: active ? PAGES.manage : PAGES.wizard, orInTerminal };
}
