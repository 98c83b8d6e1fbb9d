import {
  type Address,
  type Hex,
  numberToHex,
  type TypedDataDefinition,
  type WalletClient,
} from 'viem';
import type { Account } from './account';
import { assertWalletIsOn } from './assertWalletIsOn';

/** Whatever can sign for an account. Its answers are outside data, for the caller to parse. */
export type Signer = {
  /** Throws unless it would sign for this account, on this chain, right now. */
  assertReady: (account: Account) => Promise<void>;
  sendTransaction: (account: Account, call: { to: Address; data: Hex }) => Promise<unknown>;
  signTypedData: (account: Account, typedData: TypedDataDefinition) => Promise<unknown>;
};

export function browserSigner(wallet: Pick<WalletClient, 'request' | 'signTypedData'>): Signer {
  return {
    assertReady: (account) => assertWalletIsOn(wallet, account),
    // Not viem's sendTransaction: after some errors it asks the wallet again under another method's name.
    sendTransaction: ({ address, chainId }, call) =>
      wallet.request(
        {
          method: 'eth_sendTransaction',
          params: [{ from: address, ...call, chainId: numberToHex(chainId) }],
        },
        { retryCount: 0 },
      ),
    signTypedData: ({ address }, typedData) =>
      wallet.signTypedData({ account: address, ...typedData }),
  };
}
