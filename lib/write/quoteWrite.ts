import type { ChainClient } from '@/lib/registry/createChainClient';
import type { Advice } from '@/lib/text/advice';
import type { Account } from '@/lib/wallet/account';
import { adviceForFailedCall } from './advice/adviceForFailedCall';
import { ALREADY_DONE, ALREADY_UNDER_WAY } from './advice/refusals';
import { checkRegistry } from './checkRegistry';
import { encodeWrite } from './encodeWrite';
import { withFiller } from './filler';
import { hasLanded } from './hasLanded';
import { targetOf, type Write } from './write';

export type Quote = {
  gas: bigint;
  gasPrice: bigint;
  fee: bigint;
  balance: bigint;
  /** It is no contract, so its wallet sends with the account's own nonce and ETH, unless it relays. */
  plainAccount: boolean;
  /** A plain account holds less than the fee. Its wallet may still have a way to pay. */
  short: boolean;
  blockNumber: bigint;
};

export type QuoteRequest = {
  write: Write;
  payer: Account;
  /** It signed as a contract, so it may have no code yet, and someone else may pay its fees. */
  smartWallet?: boolean;
};

/** EIP-7702: code with this prefix belongs to a plain account. */
const DELEGATION = '0xef0100';

export type Quoted = { quote: Quote } | { advice: Advice };

/** Checks the registry, simulates the write and prices it. The node sees every byte. */
export function quoteWrite(client: ChainClient, request: QuoteRequest): Promise<Quoted> {
  return quoteAs(client, request, request.write);
}

/** The same before consent: the node learns the write's size, and not what it says. */
export function quoteOnFiller(client: ChainClient, request: QuoteRequest): Promise<Quoted> {
  return quoteAs(client, request, withFiller(request.write));
}

async function quoteAs(
  client: ChainClient,
  { write, payer, smartWallet }: QuoteRequest,
  shown: Write,
): Promise<Quoted> {
  const { address } = payer;
  const call = { account: address, to: targetOf(write), data: encodeWrite(shown) } as const;
  let token: typeof import('./tokenWrite') | undefined;
  try {
    let wrong = await checkRegistry(client, payer.chainId);
    if (write.kind === 'token') {
      token = await import('./tokenWrite');
      wrong ??= await token.checkToken(client, write);
    }
    if (wrong) return { advice: wrong };
    const [landed, queued] = await Promise.all([
      hasLanded(client, write, { blockTag: 'latest' }),
      // Catches a send that this browser has no note of. Not every node has a pending block.
      hasLanded(client, write, { blockTag: 'pending' }).catch(() => false),
    ]);
    if (landed || queued) return { advice: landed ? ALREADY_DONE : ALREADY_UNDER_WAY };

    await client.call(call);
    const [gas, gasPrice, balance, code, blockNumber] = await Promise.all([
      client.estimateGas({ ...call, prepare: false }),
      client.getGasPrice(),
      client.getBalance({ address }),
      client.getCode({ address }),
      client.getBlockNumber(),
    ]);
    const fee = gas * gasPrice;
    const plainAccount = !smartWallet && (!code || code.startsWith(DELEGATION));
    const short = plainAccount && balance < fee;
    return { quote: { gas, gasPrice, fee, balance, plainAccount, short, blockNumber } };
  } catch (error) {
    return { advice: token?.describeTokenRevert(error) ?? adviceForFailedCall(error, write) };
  }
}
