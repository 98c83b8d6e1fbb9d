import { licenceTokenAbi } from '@/contracts-abi/licenceTokenAbi';
import { findRevert } from '@/lib/registry/findRevert';
import type { Advice, Wording } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import { visibleText } from '@/lib/text/visibleText';
import type { LicenceToken } from './TokenWatch';

export const TOKEN_UNREAD = 'Licence tokens could not be read. That does not affect any claim.';

/** Never the tone `ok`: nobody but that server saw the licence. */
export function describeToken(token: Pick<LicenceToken, 'attestedBy' | 'validUntil'>): Wording {
  return {
    tone: 'info',
    title: `Licence attested by ${visibleText(token.attestedBy)}`,
    text: `That server says that one driver’s licence stands behind this address. The token is good until ${formatDate(token.validUntil)}. It does not say whose licence it is, and is no part of any claim’s check.`,
  };
}

const AGAIN = 'Start again, and present your licence once more.';

export const VOUCHER_SPENT: Advice = { cause: 'This voucher has been used already.', cure: AGAIN };

export const NO_TOKEN: Advice = {
  cause: 'This address holds no licence token.',
  cure: 'There is nothing to burn, and nothing to pay.',
};

export const HOLDS_ANOTHER: Advice = {
  cause: 'This address already holds the token of another licence.',
  cure: 'An address can hold one. Go back and burn that token first, or use another address.',
};

const REVERTS: Partial<Record<string, Advice>> = {
  VoucherForAnother: {
    cause: 'This voucher is for another address.',
    cure: 'Switch your wallet to that address, or present your licence again for this one.',
  },
  VoucherExpired: { cause: 'This voucher has run out.', cure: AGAIN },
  VoucherSpent: VOUCHER_SPENT,
  VoucherInvalid: {
    cause: 'The contract does not accept this voucher. The server’s key may have been replaced.',
    cure: `${AGAIN} If that fails too, tell whoever runs this site.`,
  },
  HoldsAnotherToken: HOLDS_ANOTHER,
  LastHolderChanged: {
    cause: 'This licence’s token has gone to another address in the meantime.',
    cure: `Going on would link the two addresses. ${AGAIN}`,
  },
  NoToken: NO_TOKEN,
};

/** One of the token contract's own errors in plain words, or undefined for any other failure. */
export function describeTokenRevert(error: unknown): Advice | undefined {
  const revert = findRevert(licenceTokenAbi, error);
  return revert && REVERTS[revert.errorName];
}
