import { type Address, encodeFunctionData, namehash } from 'viem';
import { ENS_UNIVERSAL_RESOLVER_ADDRESS } from '@/contracts-abi/addresses';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';
import type { DevClient } from '@/sandbox/chain/startChain';
import { addressFor, sendAs } from '@/sandbox/samples/sendAs';

export type Ens = {
  /** Points the name at the address, and the address back at the name. */
  register: (name: string, address: Address) => Promise<void>;
  /** Only points the address at the name. */
  setReverseName: (address: Address, name: string) => Promise<void>;
  /** Sets a text record, such as `id.thurin`, of a name that has an address. */
  setText: (name: string, key: string, value: string) => Promise<void>;
  /** Makes the name one that is kept off chain, at `url`. */
  setGateway: (name: string, url: string) => Promise<void>;
};

/** Puts a stand-in for ENS's universal resolver at its mainnet address. */
export async function installEns(client: DevClient): Promise<Ens> {
  const { abi, deployedBytecode } = contractArtifact('UniversalResolver');
  const to = ENS_UNIVERSAL_RESOLVER_ADDRESS;
  await client.setCode({ address: to, bytecode: deployedBytecode });
  await client.mine({ blocks: 1 });
  const write = (functionName: string, ...args: string[]): Promise<void> =>
    sendAs(client, addressFor('ENS'), {
      to,
      data: encodeFunctionData({ abi, functionName, args }),
    });
  return {
    async register(name, address) {
      await write('setAddress', namehash(name), address);
      await write('setName', address, name);
    },
    setReverseName: (address, name) => write('setName', address, name),
    setText: (name, key, value) => write('setText', namehash(name), key, value),
    setGateway: (name, url) => write('setGateway', namehash(name), url),
  };
}
