import { createWalletMiddleware } from '@metamask/eth-json-rpc-middleware';
import { personalSign, signTypedData, SignTypedDataVersion } from '@metamask/eth-sig-util';
import {
  createAsyncMiddleware,
  createScaffoldMiddleware,
  JsonRpcEngine,
} from '@metamask/json-rpc-engine';
import { rpcErrors } from '@metamask/rpc-errors';
import { numberToHex, type Address, type Hex } from 'viem';

export type Transaction = { from: Address; to: Address; data: Hex; chainId: Hex };
export type Call = { method: string; params: unknown[] };

/** What an extension's controllers and its owner decide. */
export type Controls = {
  readonly account: { privateKey: Hex };
  readonly chainId: number;
  readonly knownChains: Set<number>;
  /** The accounts that the site may see, in lower case. */
  permitted: () => string[];
  permit: (permitted: boolean) => Promise<void>;
  useChain: (chainId: number) => Promise<void>;
  broadcast: (transaction: Transaction) => Promise<Hex>;
  /** Lets the test answer in place of `approve`. */
  prompt: <Result>(call: Call, approve: () => Promise<Result>) => Promise<Result>;
};

export const walletError = (code: number, message = 'Wallet error') =>
  Object.assign(new Error(message), { code });

export const networkState = (chainId: number) => ({
  chainId: numberToHex(chainId),
  networkVersion: String(chainId),
  isConnected: true,
});

const callOf = ({ method, params = [] }: { method: string; params?: unknown }): Call => ({
  method,
  params: params as unknown[],
});

/** MetaMask's engine and wallet middleware, which check each request and shape each error. */
export function createEngine(wallet: Controls): JsonRpcEngine {
  const privateKey = () => Buffer.from(wallet.account.privateKey.slice(2), 'hex');
  const engine = new JsonRpcEngine();
  engine.push(siteMethods(wallet));
  engine.push(
    createWalletMiddleware({
      // The middleware also calls this to check the sender of other requests.
      getAccounts: async (request) =>
        request.method === 'eth_accounts'
          ? wallet.prompt(callOf(request), async () => wallet.permitted())
          : wallet.permitted(),
      processPersonalMessage: ({ data }, request) =>
        wallet.prompt(callOf(request), async () =>
          personalSign({ privateKey: privateKey(), data }),
        ),
      processTypedMessageV4: ({ data }, request) =>
        wallet.prompt(callOf(request), async () =>
          signTypedData({
            privateKey: privateKey(),
            data: JSON.parse(data),
            version: SignTypedDataVersion.V4,
          }),
        ),
      processTransaction: (transaction, request) => {
        const { chainId } = transaction as Transaction;
        if (chainId && Number(chainId) !== wallet.chainId)
          throw rpcErrors.invalidParams('The chainId must match the connected chainId.');
        return wallet.prompt(callOf(request), () => wallet.broadcast(transaction as Transaction));
      },
    }),
  );
  engine.push((_request, _response, _next, end) => end(rpcErrors.methodNotFound()));
  return engine;
}

/** The methods that live in the extension itself, and in no package that runs on Node 20. */
function siteMethods(wallet: Controls) {
  let asking = false;
  async function askToConnect(): Promise<string[]> {
    if (asking)
      throw rpcErrors.resourceUnavailable(
        "Request of type 'wallet_requestPermissions' already pending. Please wait.",
      );
    asking = true;
    // Both ways to connect show one prompt, which tests know by this name.
    return wallet
      .prompt({ method: 'eth_requestAccounts', params: [] }, async () => {
        await wallet.permit(true);
        return wallet.permitted();
      })
      .finally(() => (asking = false));
  }

  const changeChain = (call: Call) =>
    wallet.prompt(call, async () => {
      const chainId = Number((call.params[0] as { chainId: Hex }).chainId);
      if (call.method === 'wallet_addEthereumChain') wallet.knownChains.add(chainId);
      if (!wallet.knownChains.has(chainId)) throw walletError(4902, 'Unrecognized chain ID');
      await wallet.useChain(chainId);
      return null;
    });

  const methods: Record<string, (call: Call) => unknown> = {
    metamask_getProviderState: () => ({
      ...networkState(wallet.chainId),
      accounts: wallet.permitted(),
    }),
    eth_chainId: (call) => wallet.prompt(call, async () => numberToHex(wallet.chainId)),
    eth_requestAccounts: () =>
      wallet.permitted().length > 0 ? wallet.permitted() : askToConnect(),
    wallet_requestPermissions: async () => [
      {
        parentCapability: 'eth_accounts',
        caveats: [{ type: 'restrictReturnedAccounts', value: await askToConnect() }],
      },
    ],
    wallet_revokePermissions: (call) =>
      wallet.prompt(call, () => wallet.permit(false).then(() => null)),
    wallet_addEthereumChain: changeChain,
    wallet_switchEthereumChain: changeChain,
  };
  return createScaffoldMiddleware(
    Object.fromEntries(
      Object.entries(methods).map(([name, answer]) => [
        name,
        createAsyncMiddleware(async (request, response) => {
          response.result = (await answer(callOf(request))) as never;
        }),
      ]),
    ),
  );
}
