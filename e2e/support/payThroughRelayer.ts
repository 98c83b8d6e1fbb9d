import { DelegationManager, EIP7702StatelessDeleGator } from '@metamask/delegation-abis';
import * as bytecodes from '@metamask/delegation-abis/bytecode';
import { encodeAbiParameters, encodePacked, parseAbiParameters, zeroHash, type Hex } from 'viem';
import { entryPoint07Address } from 'viem/account-abstraction';
import { mined } from '@/sandbox/chain/mined';
import type { SandboxChain } from '@/sandbox/chain/startChain';
import { newAccount, type HeadlessWallet } from './HeadlessWallet';

const ROOT_AUTHORITY: Hex = `0x${'f'.repeat(64)}`;
/** ERC-7579's mode for one call that must succeed. */
const SINGLE_CALL = zeroHash;

const DELEGATIONS = parseAbiParameters([
  'Delegation[]',
  'struct Delegation { address delegate; address delegator; bytes32 authority; Caveat[] caveats; uint256 salt; bytes signature; }',
  'struct Caveat { address enforcer; bytes terms; bytes args; }',
]);

const SIGNED_TYPES = {
  Delegation: [
    { name: 'delegate', type: 'address' },
    { name: 'delegator', type: 'address' },
    { name: 'authority', type: 'bytes32' },
    { name: 'caveats', type: 'Caveat[]' },
    { name: 'salt', type: 'uint256' },
  ],
  Caveat: [
    { name: 'enforcer', type: 'address' },
    { name: 'terms', type: 'bytes' },
  ],
} as const;

/**
 * Has `wallet` send as MetaMask does when it takes the fee in tokens: the account signs a delegation
 * for the one call, and a relayer redeems it through MetaMask's contracts. The first such transaction
 * also upgrades the account (EIP-7702), unless `upgrade` has been called.
 */
export async function payThroughRelayer({ client }: SandboxChain, wallet: HeadlessWallet) {
  const relayer = newAccount();
  await client.setBalance({ address: relayer.address, value: 10n ** 20n });
  const deployed = async (sent: Promise<Hex>) => (await mined(client, await sent)).contractAddress!;
  const manager = await deployed(
    client.deployContract({
      account: relayer,
      abi: DelegationManager,
      bytecode: bytecodes.DelegationManager,
      args: [relayer.address],
    }),
  );
  const delegator = await deployed(
    client.deployContract({
      account: relayer,
      abi: EIP7702StatelessDeleGator,
      bytecode: bytecodes.EIP7702StatelessDeleGator,
      args: [manager, entryPoint07Address],
    }),
  );
  const enforcer = await deployed(
    client.sendTransaction({ account: relayer, data: bytecodes.ExactExecutionEnforcer }),
  );

  async function authorizations() {
    const { account } = wallet;
    if (await client.getCode(account)) return undefined;
    return [await client.signAuthorization({ account, contractAddress: delegator })];
  }

  wallet.broadcast = async ({ to, data }) => {
    const { account } = wallet;
    const execution = encodePacked(['address', 'uint256', 'bytes'], [to, 0n, data]);
    const delegation = {
      delegate: relayer.address,
      delegator: account.address,
      authority: ROOT_AUTHORITY,
      caveats: [{ enforcer, terms: execution, args: '0x' as const }],
      salt: BigInt(wallet.transactions.length),
    };
    const signature = await account.signTypedData({
      domain: {
        name: 'DelegationManager',
        version: '1',
        chainId: client.chain.id,
        verifyingContract: manager,
      },
      types: SIGNED_TYPES,
      primaryType: 'Delegation',
      message: delegation,
    });
    const context = encodeAbiParameters(DELEGATIONS, [[{ ...delegation, signature }]]);
    return client.writeContract({
      account: relayer,
      address: manager,
      abi: DelegationManager,
      functionName: 'redeemDelegations',
      args: [[context], [SINGLE_CALL], [execution]],
      authorizationList: await authorizations(),
    });
  };

  async function upgrade(): Promise<void> {
    const authorizationList = await authorizations();
    const sent = { account: relayer, to: relayer.address, authorizationList };
    await mined(client, await client.sendTransaction(sent));
  }

  return { relayer: relayer.address, manager, delegator, upgrade };
}
