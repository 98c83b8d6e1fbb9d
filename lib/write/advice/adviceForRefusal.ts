import { adviceFor } from '@/lib/claim/advice/adviceFor';
import type { Advice } from '@/lib/text/advice';
import type { WriteRefusal } from '../judgeWrite';
import { CHAIN_UNREACHABLE, PGP_FAILED } from './refusals';

export const KEY_BARRED: Advice = {
  cause: 'This address marked this key as compromised, so it can never claim it again.',
  cure: 'Make a new key, and claim that one.',
};

const OUTLIVED: Advice = {
  cause:
    'Its owner ended their claim on this key after signing this permission. Paying would bring that claim back.',
  cure: 'Do not pay for it. If they do want the claim again, ask them for a new link.',
};

const REFUSALS = {
  'chain-unreachable': CHAIN_UNREACHABLE,
  'pgp-failed': PGP_FAILED,
  barred: KEY_BARRED,
  outlived: OUTLIVED,
};

export function adviceForRefusal(refusal: WriteRefusal, keyserverUrl?: string): Advice {
  if (refusal.reason !== 'verdict') return REFUSALS[refusal.reason];
  const { judgement, address, fingerprint } = refusal;
  return adviceFor(judgement, { address, fingerprint, keyserverUrl });
}
