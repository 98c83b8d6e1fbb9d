import { keccak256 } from 'viem';
import type { PrivateKeyAccount } from 'viem/accounts';
import { COMMON_GAS_CAP } from '@/contracts-abi/limits';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { refusalIn } from '@/lib/registry/isGasCap';
import type { Signer } from '@/lib/wallet/signer';
import type { Quote } from '@/lib/write/quoteWrite';

/**
 * `nonce` was read before the write was planned, and no other is used. So an earlier run's transaction
 * either showed in the registry, or has this same nonce and cannot be mined beside this one. That is
 * why no run pays twice, with no note on disk and from any machine.
 */
export type Unlocked = { account: PrivateKeyAccount; nonce: number };

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

/** The most that a transaction may use and pay, which the review shows and the yes covers. */
export function ceilingOf({ gas, gasPrice, balance }: Quote): { gas: bigint; price: bigint } {
  const roomy = (gas * 11n) / 10n;
  const limit = gas > COMMON_GAS_CAP ? roomy : least(roomy, COMMON_GAS_CAP);
  // A node takes no transaction whose ceiling the account could not pay.
  return { gas: limit, price: least(gasPrice * 2n, balance / limit) };
}

export function keystoreSigner(client: ChainClient, key: Unlocked, quote: Quote): Signer {
  const { account, nonce } = key;
  const ceiling = ceilingOf(quote);
  return {
    assertReady: () => Promise.resolve(),
    signTypedData: (_account, typedData) => account.signTypedData(typedData),
    async sendTransaction({ address, chainId }, call) {
      const [next, gasPrice, { baseFeePerGas }] = await Promise.all([
        client.getTransactionCount({ address, blockTag: 'pending' }).catch(() => nonce),
        client.getGasPrice(),
        client.getBlock(),
      ]);
      // With the same nonce, this one might push that other transaction out.
      if (next > nonce) throw new Error('The account has sent another transaction meanwhile.');
      if (gasPrice > ceiling.price) throw new Error('Fees have risen past what you agreed to.');
      const tip = gasPrice - (baseFeePerGas ?? 0n);
      const signed = await account.signTransaction({
        ...call,
        chainId,
        nonce,
        gas: ceiling.gas,
        maxFeePerGas: ceiling.price,
        maxPriorityFeePerGas: tip > 0n ? tip : gasPrice / 10n,
      });
      const hash = keccak256(signed);
      try {
        await client.request({ method: 'eth_sendRawTransaction', params: [signed] });
      } catch (error) {
        // A node that took it and failed to say so refuses it when it is asked again.
        if (await client.getTransaction({ hash }).catch(() => undefined)) return hash;
        const said = refusalIn(error)?.details;
        // eslint-disable-next-line preserve-caught-error -- The innermost message is the one shown.
        throw new Error(said ? `The node refused it: ${said}.` : 'No node answered.');
      }
      return hash;
    },
  };
}
