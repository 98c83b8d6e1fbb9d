import type { Advice } from '@/lib/text/advice';
import { formatEth } from '@/lib/text/format';

export const CHAIN_UNREACHABLE: Advice = {
  cause: 'Ethereum could not be reached: none of the nodes that Signet asks gave an answer.',
  cure: 'Nothing is lost. Check your connection, and try again in a moment.',
};

export const REVOCATION_UNSEEN =
  'The keyserver could not be asked, so Signet cannot see whether this key was revoked there. If it was, the claim will not verify.';

export const PGP_FAILED: Advice = {
  cause: 'The part of Signet that checks keys did not load.',
  cure: 'Nothing is lost. Check your connection, and try again.',
};

export const CHANGED_MEANWHILE: Advice = {
  cause: 'You changed something while Signet was checking, so your wallet was not asked.',
  cure: 'Look it over, and press the button again.',
};

export const ALREADY_UNDER_WAY: Advice = {
  cause: 'This account already has a transaction under way, perhaps from another tab.',
  cure: 'Nothing was sent a second time. Wait for that one to finish.',
};

export const ALREADY_DONE: Advice = {
  cause: 'The registry already holds exactly this.',
  cure: 'There is nothing to send, and nothing to pay. Reload the page to see it.',
};

export function wrongRegistry(fault: string): Advice {
  return {
    cause: `Signet will not publish here: ${fault}.`,
    cure: 'Nothing was sent. This site is set up with the wrong Ethereum node; tell whoever runs it.',
  };
}

/** A warning and no refusal: only the wallet knows how it pays. */
export function tooLittleEth(
  { fee, balance }: { fee: bigint; balance: bigint },
  canBeSponsored = false,
): Advice {
  return {
    cause: `This account has too little ETH: it holds ${formatEth(balance)}, and the fee is about ${formatEth(fee)}.`,
    cure: `If your wallet can pay fees in other tokens, go on. Otherwise add some ETH${canBeSponsored ? ', or have someone else pay, below' : ''}. Nothing here is lost meanwhile.`,
  };
}

export const NEW_DOUBT: Advice = {
  cause:
    'Something speaks against this key that you have not accepted, so your wallet was not asked.',
  cure: 'Read the warning, and tick its box if you still want to go on.',
};
