import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { describeRevert } from '@/lib/registry/advice';
import type { ChainClient } from '@/lib/registry/createChainClient';
import type { Advice } from '@/lib/text/advice';
import type { Account } from '@/lib/wallet/account';
import { ALREADY_DONE, ALREADY_UNDER_WAY, CHAIN_UNREACHABLE } from './advice/refusals';
import { checkRegistry } from './checkRegistry';
import { encodeWrite } from './encodeWrite';
import { hasLanded } from './hasLanded';
import type { Write } from './write';

export type Quote = {
  gas: bigint;
  gasPrice: bigint;
  fee: bigint;
  balance: bigint;
  /** The account pays its own fees, and holds less than this one. */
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

/** Checks the registry, simulates the write and prices it. */
export async function quoteWrite(
  client: ChainClient,
  { write, payer, smartWallet }: QuoteRequest,
): Promise<{ quote: Quote } | { advice: Advice }> {
  const { address } = payer;
  const transaction = { account: address, to: REGISTRY_ADDRESS, data: encodeWrite(write) } as const;
  try {
    const wrong = await checkRegistry(client, payer.chainId);
    if (wrong) return { advice: wrong };
    const [landed, queued] = await Promise.all([
      hasLanded(client, write, { blockTag: 'latest' }),
      // Catches a send that this browser has no note of. Not every node has a pending block.
      hasLanded(client, write, { blockTag: 'pending' }).catch(() => false),
    ]);
    if (landed || queued) return { advice: landed ? ALREADY_DONE : ALREADY_UNDER_WAY };

    await client.call(transaction);
    const [gas, gasPrice, balance, code, blockNumber] = await Promise.all([
      client.estimateGas({ ...transaction, prepare: false }),
      client.getGasPrice(),
      client.getBalance({ address }),
      client.getCode({ address }),
      client.getBlockNumber(),
    ]);
    const fee = gas * gasPrice;
    const paysItself = !smartWallet && (!code || code.startsWith(DELEGATION));
    return {
      quote: { gas, gasPrice, fee, balance, short: paysItself && balance < fee, blockNumber },
    };
  } catch (error) {
    return { advice: describeRevert(error) ?? CHAIN_UNREACHABLE };
  }
}
