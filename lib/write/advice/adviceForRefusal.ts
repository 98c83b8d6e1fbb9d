import { adviceFor } from '@/lib/claim/advice/adviceFor';
import type { Advice } from '@/lib/text/advice';
import type { Revival } from '../findRevival';
import type { WriteRefusal } from '../judgeWrite';
import { CHAIN_UNREACHABLE, PGP_FAILED } from './refusals';

export const KEY_BARRED: Advice = {
  cause: 'This address marked this key as compromised, so it can never claim it again.',
  cure: 'Make a new key, and claim that one.',
};

const OUTLIVED: Record<Revival, Advice> = {
  claim: {
    cause:
      'Its owner ended their claim on this key, and this permission may be from before that. Paying would bring that claim back.',
    cure: 'Do not pay for it. If they do want the claim again, ask them to make it afresh, and for a new link.',
  },
  part: {
    cause:
      'Its owner has stored a newer copy of this key. Paying would bring back a name, a subkey or a proof that they ended.',
    cure: 'Do not pay for it. If they still want a change, ask them for a new link.',
  },
};

const REFUSALS = {
  'chain-unreachable': CHAIN_UNREACHABLE,
  'pgp-failed': PGP_FAILED,
  barred: KEY_BARRED,
};

export function adviceForRefusal(refusal: WriteRefusal, keyserverUrl?: string): Advice {
  if (refusal.reason === 'outlived') return OUTLIVED[refusal.revives];
  if (refusal.reason !== 'verdict') return REFUSALS[refusal.reason];
  const { judgement, address, fingerprint } = refusal;
  return adviceFor(judgement, { address, fingerprint, keyserverUrl });
}
