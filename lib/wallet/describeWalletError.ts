import type { Advice } from '@/lib/text/advice';

export type WalletFault = Advice & {
  /** The wallet certainly did nothing, so asking again cannot do anything twice. */
  harmless: boolean;
};

const REFUSED: WalletFault = {
  cause: 'The request was declined in your wallet.',
  cure: 'Nothing was signed or sent. Try again when you are ready.',
  harmless: true,
};

const LOCKED: WalletFault = {
  cause: 'Your wallet is locked, or no longer lets this site use that account.',
  cure: 'Unlock it, check that it is connected to this site, and try again.',
  harmless: true,
};

const DISCONNECTED: WalletFault = {
  cause: 'Your wallet has lost its connection.',
  cure: 'Open the wallet, check that it is online, and try again.',
  harmless: false,
};

const CHANGED: WalletFault = {
  cause: 'Your wallet moved to another account or network.',
  cure: 'Nothing was sent. Switch back in the wallet, and try again.',
  harmless: true,
};

const TOO_LITTLE: WalletFault = {
  cause: 'Your wallet says that this account has too little ETH for the fee.',
  cure: 'Nothing was sent. Add some ETH, and try again.',
  harmless: true,
};

// EIP-1193's codes, WalletConnect's refusal (5000), and the errors of `assertWalletIsOn`.
const KNOWN = new Map<unknown, WalletFault>([
  [4001, REFUSED],
  [5000, REFUSED],
  [4100, LOCKED],
  [4900, DISCONNECTED],
  [4901, DISCONNECTED],
  [
    -32002,
    {
      cause: 'Your wallet still has an earlier request open.',
      cure: 'Open the wallet, answer or close that request, and try again.',
      harmless: true,
    },
  ],
  [
    4200,
    {
      cause: 'Your wallet does not support this request.',
      cure: 'Update the wallet, or use the same account in another one.',
      harmless: true,
    },
  ],
  ['WalletMovedError', CHANGED],
  ['WalletLockedError', LOCKED],
]);

type Link = { code?: unknown; name?: unknown; message?: unknown; cause?: unknown };

/** Puts a wallet's error in words. Libraries wrap it, so the whole chain of causes is read. */
export function describeWalletError(error: unknown): WalletFault {
  let said = '';
  let link = error;
  for (let depth = 0; depth < 10 && typeof link === 'object' && link !== null; depth++) {
    const { code, name, message, cause }: Link = link;
    const fault = KNOWN.get(code) ?? KNOWN.get(name);
    if (fault) return fault;
    if (typeof message === 'string') said = message.split('\n', 1)[0]?.slice(0, 200) ?? '';
    link = cause;
  }
  // These come with no code of their own: a node's complaint, and a refusal in a Safe or a Ledger.
  if (/transaction was rejected|denied by the user|0x6985/i.test(said)) return REFUSED;
  if (/insufficient funds/i.test(said)) return TOO_LITTLE;
  return {
    cause: said ? `Your wallet reported an error: “${said}”` : 'Your wallet reported an error.',
    cure: 'Open the wallet to see what it needs, and try again.',
    harmless: false,
  };
}
