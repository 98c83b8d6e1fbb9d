import type { Advice } from '@/lib/text/advice';
import { walletFaultOf, type WalletFault } from './walletFaultOf';

export type WalletAdvice = Advice & {
  /** The wallet certainly did nothing, so asking again cannot do anything twice. */
  harmless: boolean;
};

export const WALLET_LOST: Advice = {
  cause: 'Your wallet has locked or disconnected.',
  cure: 'Unlock it and connect again. What you entered is kept for that account.',
};

export const WALLET_SILENT: Advice = {
  cause: 'Your wallet did not answer.',
  cure: 'Nothing was sent. Open the wallet and unlock it, or restart your browser. You can also connect another wallet.',
};

const ADVICE: Record<Exclude<WalletFault, 'unknown'>, Advice> = {
  refused: {
    cause: 'The request was declined in your wallet.',
    cure: 'Nothing was signed or sent. Try again when you are ready.',
  },
  locked: {
    cause: 'Your wallet is locked, or no longer lets this site use that account.',
    cure: 'Unlock it, check that it is connected to this site, and try again.',
  },
  busy: {
    cause: 'Your wallet still has an earlier request open.',
    cure: 'Open the wallet, answer or close that request, and try again.',
  },
  silent: WALLET_SILENT,
  moved: {
    cause: 'Your wallet moved to another account or network.',
    cure: 'Nothing was sent. Switch back in the wallet, and try again.',
  },
  'fixed-chain': {
    cause: 'This wallet cannot change its network from here.',
    cure: 'A Safe lives on one network. Open Signet from a Safe on this site’s network.',
  },
  unsupported: {
    cause: 'Your wallet does not support this request.',
    cure: 'Update the wallet, or use the same account in another one.',
  },
  'too-little': {
    cause: 'Your wallet says that this account has too little ETH for the fee.',
    cure: 'Nothing was sent. Add some ETH, and try again.',
  },
  'blind-signing': {
    cause: 'Your hardware wallet signs this only with blind signing turned on.',
    cure: 'Nothing was sent. On the device, open the Ethereum app’s settings and turn on Blind signing. Then try again, and turn it off afterwards.',
  },
  'device-not-ready': {
    cause: 'Your hardware wallet is not ready to sign.',
    cure: 'Nothing was sent. Plug it in, unlock it, and close other programs that use it. On a Ledger, open the Ethereum app, and update it if asked. Then try again.',
  },
  disconnected: {
    cause: 'Your wallet has lost its connection.',
    cure: 'Open the wallet, check that it is online, and try again.',
  },
};

/** Puts a wallet's error in words. */
export function describeWalletError(error: unknown): WalletAdvice {
  const { fault, said } = walletFaultOf(error);
  if (fault !== 'unknown') return { ...ADVICE[fault], harmless: fault !== 'disconnected' };
  return {
    cause: said ? `Your wallet reported an error: “${said}”` : 'Your wallet reported an error.',
    cure: 'Open the wallet to see what it needs, and try again.',
    harmless: false,
  };
}
