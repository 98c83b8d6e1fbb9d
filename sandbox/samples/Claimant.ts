import { type Address, bytesToHex, encodeFunctionData, type Hex } from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi as abi } from '@/contracts-abi/registryAbi';
import type { DevClient } from '@/sandbox/chain/startChain';
import { addressFor, sendAs } from './sendAs';

export type Payload = { fingerprint: string; signature: Uint8Array; key: Uint8Array };

/** An address, drawn from a label, that stores whatever it is given, as anyone can. */
export class Claimant {
  readonly address: Address;

  constructor(
    private readonly client: DevClient,
    label: string = crypto.randomUUID(),
  ) {
    this.address = addressFor(label);
  }

  attest(payload: Payload): Promise<void> {
    return this.send(encodeFunctionData({ abi, functionName: 'attest', args: toArgs(payload) }));
  }

  reattest(index: number, payload: Payload): Promise<void> {
    const args = [BigInt(index), ...toArgs(payload), true] as const;
    return this.send(encodeFunctionData({ abi, functionName: 'reattest', args }));
  }

  revoke(index: number, reason: string): Promise<void> {
    const args = [BigInt(index), reason] as const;
    return this.send(encodeFunctionData({ abi, functionName: 'revoke', args }));
  }

  setRecord(index: number, name: string, value: string): Promise<void> {
    const args = [BigInt(index), name, value] as const;
    return this.send(encodeFunctionData({ abi, functionName: 'setRecord', args }));
  }

  private send(data: Hex): Promise<void> {
    return sendAs(this.client, this.address, { to: REGISTRY_ADDRESS, data });
  }
}

function toArgs({ fingerprint, signature, key }: Payload): [Hex, Hex, Hex] {
  return [`0x${fingerprint}`, bytesToHex(signature), bytesToHex(key)];
}
