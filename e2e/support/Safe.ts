import type { Frame, Page } from '@playwright/test';
import { getSDKVersion, MessageFormatter, Methods } from '@safe-global/safe-apps-sdk';
import { createRequire } from 'node:module';
import {
  concat,
  encodeFunctionData,
  getAddress,
  hashMessage,
  hashTypedData,
  parseEther,
  zeroAddress,
  type Abi,
  type Address,
  type Hex,
} from 'viem';
import { mined } from '@/sandbox/chain/mined';
import type { DevClient } from '@/sandbox/chain/startChain';
import { newAccount } from './HeadlessWallet';

const ORIGIN = 'https://app.safe.global';
/** As in Safe's own `SafeAppIframe`. */
const FRAME_SANDBOX =
  'allow-scripts allow-same-origin allow-popups allow-popups-to-escape-sandbox allow-forms allow-downloads allow-orientation-lock';

const artifact = (path: string): { abi: Abi; bytecode: Hex } =>
  createRequire(import.meta.url)(
    `@safe-global/safe-smart-account/build/artifacts/contracts/${path}.sol/${path.split('/').at(-1)}.json`,
  );
const SAFE = artifact('Safe');
const FACTORY = artifact('proxies/SafeProxyFactory');
const HANDLER = artifact('handler/CompatibilityFallbackHandler');

type Proposal = { to: Address; data: Hex };
type Owner = ReturnType<typeof newAccount>;
type Request = {
  id: string;
  method: Methods;
  params: { message: Hex; txs: Proposal[] };
};

/** A 2-of-2 Safe on Safe's own contracts, and the part of its web app that frames a Safe App. */
export class Safe {
  /** Transactions that the first owner has proposed. They wait until `execute` is called. */
  readonly queue: Proposal[] = [];
  /** Safe answers a request for a signature only once enough owners have signed. */
  coSigner: Promise<unknown> = Promise.resolve();
  /** Its web app answers nothing until it has loaded the Safe. */
  loaded: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly client: DevClient,
    private readonly owners: Owner[],
    readonly address: Address,
  ) {}

  static async deploy(client: DevClient): Promise<Safe> {
    // Safe wants signatures in the order of their owners' addresses.
    const owners = [newAccount(), newAccount()].sort((a, b) =>
      BigInt(a.address) < BigInt(b.address) ? -1 : 1,
    );
    const account = owners[0]!;
    await client.setBalance({ address: account.address, value: parseEther('10') });
    const deploy = async ({ bytecode }: { bytecode: Hex }) =>
      (await mined(client, await client.sendTransaction({ account, data: bytecode })))
        .contractAddress!;
    const [singleton, factory, handler] = [
      await deploy(SAFE),
      await deploy(FACTORY),
      await deploy(HANDLER),
    ];
    const addresses = owners.map(({ address }) => address);
    const setup = encodeFunctionData({
      abi: SAFE.abi,
      functionName: 'setup',
      args: [addresses, 2n, zeroAddress, '0x', handler, zeroAddress, 0n, zeroAddress],
    });
    const { request, result } = await client.simulateContract({
      account,
      address: factory,
      abi: FACTORY.abi,
      functionName: 'createProxyWithNonce',
      args: [singleton, setup, 0n],
    });
    await mined(client, await client.writeContract(request));
    return new Safe(client, owners, getAddress(result as Address));
  }

  /** Opens the app in a frame, which gets what its manifest asks for unless the owner `declines`. */
  async open(
    page: Page,
    app: string,
    { declines = false, chainId = this.client.chain.id } = {},
  ): Promise<Frame> {
    const manifest = await (await fetch(`${app}/manifest.json`)).json();
    const allow: string[] = declines ? [] : (manifest.safe_apps_permissions ?? []);
    await page.context().grantPermissions(['local-network-access']);
    await page.exposeFunction('askSafe', async (request: Request) =>
      MessageFormatter.makeResponse(
        request.id,
        (await this.answer(request, chainId)) as never,
        getSDKVersion(),
      ),
    );
    // Like Safe's own page, this ignores messages that are not the SDK's.
    const body = `<html lang="en"><title>Safe</title><body style="margin: 0"><script>
      addEventListener('message', async ({ data, source }) => {
        if (source === frames[0] && data.method) source.postMessage(await askSafe(data), '*');
      });
    </script><iframe name="app" title="Safe App" src="${app}" sandbox="${FRAME_SANDBOX}" allow="${allow.join('; ')}"
      style="display: block; width: 100%; height: 100vh; border: 0"></iframe>`;
    await page.route(`${ORIGIN}/`, (route) => route.fulfill({ contentType: 'text/html', body }));
    await page.goto(ORIGIN);
    return page.frame('app')!;
  }

  /** The second owner signs the oldest proposal, and it is sent. */
  async execute() {
    const proposal = this.queue.shift()!;
    const args = [...fieldsOf(proposal), await this.sign(await this.hashOf(proposal))];
    const call = { address: this.address, abi: SAFE.abi, functionName: 'execTransaction', args };
    const hash = await this.client.writeContract({ ...call, account: this.owners[0]! });
    return mined(this.client, hash);
  }

  private async answer({ method, params }: Request, chainId: number) {
    await this.loaded;
    switch (method) {
      case Methods.getSafeInfo: {
        const owners = this.owners.map(({ address }) => address);
        return { safeAddress: this.address, chainId, threshold: 2, owners, isReadOnly: false };
      }
      case Methods.signMessage:
        return this.signMessage(hashMessage({ raw: params.message }));
      case Methods.sendTransactions:
        this.queue.push(params.txs[0]!);
        return { safeTxHash: await this.hashOf(params.txs[0]!) };
      default:
        throw new Error(`The app asked the Safe for ${method}.`);
    }
  }

  private async signMessage(message: Hex) {
    const messageHash = hashTypedData({
      domain: { chainId: this.client.chain.id, verifyingContract: this.address },
      types: { SafeMessage: [{ name: 'message', type: 'bytes' }] },
      primaryType: 'SafeMessage',
      message: { message },
    });
    await this.coSigner;
    return { messageHash, signature: await this.sign(messageHash) };
  }

  private async sign(hash: Hex): Promise<Hex> {
    return concat(await Promise.all(this.owners.map((owner) => owner.sign({ hash }))));
  }

  private async hashOf(proposal: Proposal): Promise<Hex> {
    const read = (functionName: string, args: unknown[] = []) =>
      this.client.readContract({ address: this.address, abi: SAFE.abi, functionName, args });
    return (await read('getTransactionHash', [...fieldsOf(proposal), await read('nonce')])) as Hex;
  }
}

/** A plain call with no value, and no refund of its gas. */
function fieldsOf({ to, data }: Proposal) {
  return [to, 0n, data, 0, 0n, 0n, 0n, zeroAddress, zeroAddress];
}
