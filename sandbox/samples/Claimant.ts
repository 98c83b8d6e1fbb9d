import { type Address, bytesToHex, type Hex } from 'viem';
import { type RegistryCalls, registryCalls } from '@/sandbox/chain/registryCalls';
import type { DevClient } from '@/sandbox/chain/startChain';
import { actAs, addressFor } from './actAs';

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

  async attest(payload: Payload): Promise<void> {
    await (await this.registry()).write('attest', ...toArgs(payload));
  }

  async reattest(index: number, payload: Payload): Promise<void> {
    await (await this.registry()).write('reattest', BigInt(index), ...toArgs(payload), true);
  }

  async revoke(index: number, reason: string): Promise<void> {
    await (await this.registry()).write('revoke', BigInt(index), reason);
  }

  async setRecord(index: number, name: string, value: string): Promise<void> {
    await (await this.registry()).write('setRecord', BigInt(index), name, value);
  }

  private async registry(): Promise<RegistryCalls> {
    await actAs(this.client, this.address);
    return registryCalls(this.client, this.address);
  }
}

function toArgs({ fingerprint, signature, key }: Payload): [Hex, Hex, Hex] {
  return [`0x${fingerprint}`, bytesToHex(signature), bytesToHex(key)];
}
