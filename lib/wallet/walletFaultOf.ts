/** Why a wallet did not do what it was asked. */
export type WalletFault =
  | 'refused'
  | 'locked'
  | 'busy'
  | 'silent'
  | 'moved'
  | 'fixed-chain'
  | 'unsupported'
  | 'too-little'
  | 'blind-signing'
  | 'device-not-ready'
  | 'disconnected'
  | 'unknown';

/** A fault that Signet found by itself, before the wallet was asked to do anything. */
export class WalletError extends Error {
  override name = 'WalletError';

  constructor(readonly fault: WalletFault) {
    super(`The wallet cannot be used: ${fault}.`);
  }
}

// EIP-1193's codes, and WalletConnect's refusal (5000).
const CODES = new Map<unknown, WalletFault>([
  [4001, 'refused'],
  [5000, 'refused'],
  [4100, 'locked'],
  [4200, 'unsupported'],
  [4900, 'disconnected'],
  [4901, 'disconnected'],
  [-32002, 'busy'],
]);

// These come with no code of their own, from a device, a Safe or a node. The hex is Ledger's status.
// Each must mean that nothing was signed or taken: a bare "cancelled" or "timed out" does not.
const TEXTS: [WalletFault, RegExp][] = [
  ['blind-signing', /blind.?sign|enable.?contract.?data|\b0x6a80\b/i],
  ['refused', /user (rejected|denied|refused|cancell?ed action)|transaction was rejected/i],
  ['refused', /(rejected|denied|refused) by (the )?user|action.?cancell?ed|\b0x(6985|5501)\b/i],
  ['refused', /permissions? not granted/i],
  ['device-not-ready', /device (is )?(locked|unresponsive)|locked.?device|ethereum app\b/i],
  ['device-not-ready', /\b0x(5515|6b0c|650f|6511|6d00|6e00)\b/i],
  ['device-not-ready', /\b(ledger|trezor|dmk) (device|pin|popup|transport|iframe)\b/i],
  ['too-little', /insufficient funds/i],
];

/** Reads a wallet's error. `said` is the innermost message, for a fault that is `unknown`. */
export function walletFaultOf(error: unknown): { fault: WalletFault; said: string } {
  const links = linksOf(error);
  const texts = links.flatMap(({ message }) =>
    typeof message === 'string' && message ? [message.split('\n', 1)[0]?.slice(0, 200) ?? ''] : [],
  );
  const own = links.find((link) => link instanceof WalletError)?.fault;
  const coded = links.map(({ code }) => CODES.get(code)).find(Boolean);
  const worded = TEXTS.find(([, pattern]) => texts.some((text) => pattern.test(text)))?.[0];
  // Some wallets report whatever stops a device as a refusal, and the words then give the cure.
  const fault = own ?? (coded === 'refused' ? (worded ?? coded) : (coded ?? worded));
  return { fault: fault ?? 'unknown', said: texts.at(-1) ?? '' };
}

type Link = Partial<Record<'code' | 'message' | 'cause' | 'data' | 'originalError', unknown>>;

/** Libraries wrap an error in `cause`, and MetaMask in `data`. The outermost comes first. */
function linksOf(error: unknown, depth = 0): Link[] {
  if (typeof error === 'string') return depth === 0 ? [{ message: error }] : [];
  if (typeof error !== 'object' || error === null || depth > 10) return [];
  const link: Link = error;
  return [link, ...linksOf(link.cause ?? link.originalError ?? link.data, depth + 1)];
}
